title: Snow drifts at steps and parapets
since: "0.2"
procedures: [elf, damped-response-spectrum, damped-elf, snow]
switched_on_by: [roof_steps]
clause: 7.7.1
results: [roof_step.p_d, roof_step.w, roof_step.p_peak, roof_step.p_edge]
show: [roof_step.sketched]

summary:
  - title: Snow drifts (IBC 1603.1.3)
    symbols: [roof_step.p_d, roof_step.w]

given:
  higher_is_safe: [roof_step.p_d, roof_step.w]

indexes:
  roof_step: {list: roof_steps, title: Step, most: 200}

symbols:
  roof_step.height: {name: height of the step or parapet, unit: ft, per: roof_step, input: true, print: h_step}
  roof_step.l_upper: {name: length of the upper roof, unit: ft, per: roof_step, input: true, range: not negative, help: Give 0 ft for a parapet.}
  roof_step.l_lower: {name: length of the lower roof, unit: ft, per: roof_step, input: true}
  roof_step.p_s: {name: balanced load on the lower roof, unit: psf, per: roof_step, input: true, range: not negative, print: p_s_lower}
  roof_step.h_b: {name: balanced depth, unit: ft, per: roof_step, range: not negative}
  roof_step.h_c: {name: clear height, unit: ft, per: roof_step, range: any}
  roof_step.drifts:
    name: need for a drift load
    type: yes/no
    per: roof_step
    internal: true
    says: [the step stands clear of the snow, the step is too low to gather a drift]
  roof_step.h_d_upper: {name: height from the upper fetch, per: roof_step, print: h_d_upper, exists_when: roof_step.l_upper > 0}
  roof_step.h_d_lower: {name: height from the lower fetch, per: roof_step, print: h_d_lower}
  roof_step.h_lee: {name: leeward drift height, unit: ft, per: roof_step, range: not negative}
  roof_step.h_wind: {name: windward drift height, unit: ft, per: roof_step, range: not negative}
  roof_step.p_d: {name: drift surcharge, unit: psf, per: roof_step, range: not negative}
  roof_step.w: {name: drift width, unit: ft, per: roof_step, range: not negative}
  roof_step.p_peak: {name: total load at the step, unit: psf, per: roof_step, range: not negative}
  roof_step.p_edge: {name: surcharge at the far edge, unit: psf, per: roof_step, range: not negative, exists_when: roof_step.w > roof_step.l_lower}
  roof_step.sketched: {name: step that the sketch shows, type: yes/no, per: roof_step, internal: true}

applies:
  upper_fetch:
    clause: 7.7.1
    rules: [7.6-drift-height]
    with: {snow.W: roof_step.l_upper}
    as: {snow.h_d: roof_step.h_d_upper}
  lower_fetch:
    clause: 7.7.1
    rules: [7.6-drift-height]
    with: {snow.W: roof_step.l_lower}
    as: {snow.h_d: roof_step.h_d_lower}
  # A parapet's drift is found as a step's is, on the order of §7.8. Nothing differs: `with` only picks the rules.
  parapet:
    clause: "7.8"
    when: roof_step.l_upper <= 0
    rules: [7.7.1-windward, 7.7.1-p_wind, 7.7.1-w_wind, 7.7.1-p_d, 7.7.1-w]
    with: {roof_step.h_d_lower: roof_step.h_d_lower, roof_step.drifts: roof_step.drifts, roof_step.p_lee: roof_step.p_lee}
    as:
      roof_step.h_wind: roof_step.h_wind
      roof_step.p_wind: roof_step.p_wind
      roof_step.w_wind: roof_step.w_wind
      roof_step.p_d: roof_step.p_d
      roof_step.w: roof_step.w

rules:
  - id: 7.7.1-lower-roof
    clause: 7.7.1
    defines: roof_step.p_s
    summary: Unless it is given, the lower roof has the main roof's balanced load.
    formula: snow.p_s
    basis: derived
    examples:
      - {given: {roof_step.height: [10], snow.p_s: 26.88}, expect: [26.88]}

  - id: 7.7.1-lower-roof-slope
    warns: not given(roof_step.p_s) and roof_step.l_upper > 0 and snow.p_s < snow.p_f
    summary: The lower roof takes the main roof's balanced load, which its slope reduces. If the lower roof is flatter, give p_s for this step.
    basis: derived
    examples:
      - {given: {roof_step.l_upper: [20, 0, 20], roof_step.p_s: [~, ~, 30], snow.p_s: 29.9, snow.p_f: 30}, expect: [true, false, false]}
      - {given: {roof_step.l_upper: [20], snow.p_s: 30, snow.p_f: 30}, expect: [false]}

  - id: 7.7.1-h_b
    clause: 7.7.1
    defines: roof_step.h_b
    formula: roof_step.p_s / snow.gamma
    basis: corroborated
    source: the commentary's Example 3, as quoted in public calculation templates
    examples:
      - {given: {roof_step.p_s: [26.88], snow.gamma: 19.2}, expect: [1.4000]}

  - id: 7.7.1-h_c
    clause: 7.7.1
    defines: roof_step.h_c
    formula: roof_step.height - roof_step.p_s / snow.gamma
    basis: corroborated
    source: the commentary's Example 3, as quoted in public calculation templates
    examples:
      - {given: {roof_step.height: [10], roof_step.p_s: [26.88], snow.gamma: 19.2}, expect: [8.600]}

  - id: 7.7.1-scope
    clause: 7.7.1
    defines: roof_step.drifts
    summary: No drift is needed where the clear height is under a fifth of the balanced depth.
    formula: roof_step.h_c >= 0.2 * roof_step.h_b and snow.p_g > 0
    basis: corroborated
    source: public calculation templates for ASCE 7-10
    examples:
      - {given: {roof_step.h_c: [0.4, 0.399], roof_step.h_b: [2, 2], snow.p_g: 0.5}, expect: [true, false]}

  - id: 7.7.1-leeward
    clause: 7.7.1
    defines: roof_step.h_lee
    when: roof_step.l_upper > 0
    formula: roof_step.h_d_upper
    basis: corroborated
    source: the commentary's Example 3, as quoted in public calculation templates
    examples:
      - {given: {roof_step.l_upper: [0.5], roof_step.h_d_upper: [3.81]}, expect: [3.810]}

  - id: 7.8-parapet
    clause: "7.8"
    defines: roof_step.h_lee
    when: roof_step.l_upper <= 0
    summary: A parapet takes the windward drift only.
    formula: 0 ft
    jumps: A parapet has no upper roof.
    basis: corroborated
    source: public calculation templates for ASCE 7-10
    examples:
      - {given: {roof_step.l_upper: [0]}, expect: [0]}

  - id: 7.7.1-windward
    clause: 7.7.1
    defines: roof_step.h_wind
    formula: 0.75 * roof_step.h_d_lower
    basis: corroborated
    source: the commentary's Example 3, as quoted in public calculation templates
    examples:
      - {given: {roof_step.h_d_lower: [4.8]}, expect: [3.600]}

  - id: 7.7.1-p_d
    clause: 7.7.1
    defines: roof_step.p_d
    formula: max(roof_step.p_lee, roof_step.p_wind)
    basis: corroborated
    source: the commentary's Example 3, as quoted in public calculation templates
    examples:
      - {given: {roof_step.p_lee: [73.1, 20], roof_step.p_wind: [69.6, 30.5]}, expect: [73.10, 30.50]}

  - id: 7.7.1-w
    clause: 7.7.1
    defines: roof_step.w
    summary: The width goes with the larger surcharge. Where the two are equal, the wider is taken.
    formula: >-
      roof_step.w_lee if roof_step.p_lee > roof_step.p_wind else
      roof_step.w_wind if roof_step.p_wind > roof_step.p_lee else max(roof_step.w_lee, roof_step.w_wind)
    basis: derived
    examples:
      - given: {roof_step.p_lee: [51, 50, 50, 50], roof_step.p_wind: [50, 51, 50, 50], roof_step.w_lee: [11, 13, 15, 18], roof_step.w_wind: [12, 12, 16, 17]}
        expect: [11, 12, 16, 18]

  - id: 7.7.1-peak
    clause: 7.7.1
    defines: roof_step.p_peak
    summary: The surcharge is a triangle on top of the balanced load.
    formula: roof_step.p_s + roof_step.p_d
    basis: derived
    examples:
      - {given: {roof_step.p_s: [17.5], roof_step.p_d: [35.8]}, expect: [53.30]}

  - id: 7.7.1-edge
    clause: 7.7.1
    defines: roof_step.p_edge
    summary: A drift wider than the lower roof is cut off at its edge, not tapered to nothing there.
    formula: roof_step.p_d * (1 - roof_step.l_lower / roof_step.w)
    basis: corroborated
    source: public calculation templates for ASCE 7-10
    examples:
      - {given: {roof_step.p_d: [60], roof_step.l_lower: [10], roof_step.w: [16]}, expect: [22.500]}

  - id: 7.7.1-sketch
    clause: 7.7.1
    defines: roof_step.sketched
    summary: The sketch shows the first of the heaviest drifts.
    formula: roof_step.drifts and roof_step.p_d >= largest(roof_step.p_d) and sum_below(1 if roof_step.p_d >= largest(roof_step.p_d) else 0) == 1
    basis: derived
    examples:
      - {given: {roof_step.drifts: [true, true, true, true], roof_step.p_d: [20, 60, 60, 30]}, expect: [false, true, false, false]}
      - {given: {roof_step.drifts: [false], roof_step.p_d: [0]}, expect: [false]}

groups:
  - each: {unit: psf, per: roof_step, range: not negative}
    symbols:
      roof_step.p_lee: {name: leeward surcharge, values: {side: lee}}
      roof_step.p_wind: {name: windward surcharge, values: {side: wind}}
    rules:
      - id: 7.7.1-p_$side
        clause: 7.7.1
        defines: $symbol
        when: roof_step.drifts
        summary: A drift is no higher than the step.
        formula: snow.gamma * min(roof_step.h_$side, roof_step.h_c)
        basis: corroborated
        source: the commentary's Example 3, as quoted in public calculation templates
        examples:
          - {given: {roof_step.drifts: [true, true], snow.gamma: 19.2, roof_step.h_$side: [3.8, 3.8], roof_step.h_c: [8.6, 2]}, expect: [72.96, 38.40]}
      - id: 7.7.1-no-p_$side
        clause: 7.7.1
        defines: $symbol
        when: not roof_step.drifts
        formula: 0 psf
        basis: corroborated
        source: public calculation templates for ASCE 7-10
        examples:
          - {given: {roof_step.drifts: [false]}, expect: [0]}

  - each: {unit: ft, per: roof_step, range: not negative}
    symbols:
      roof_step.w_lee: {name: leeward drift width, values: {side: lee}}
      roof_step.w_wind: {name: windward drift width, values: {side: wind}}
    rules:
      - id: 7.7.1-w_$side
        clause: 7.7.1
        defines: $symbol
        when: roof_step.drifts and roof_step.h_$side <= roof_step.h_c
        formula: 4 * roof_step.h_$side
        basis: corroborated
        source: the commentary's Example 3, as quoted in public calculation templates
        examples:
          - {given: {roof_step.drifts: [true], roof_step.h_$side: [3.8], roof_step.h_c: [3.8]}, expect: [15.20]}
          - {given: {roof_step.drifts: [true], roof_step.h_$side: [3.81], roof_step.h_c: [3.8]}, applies: false}
      - id: 7.7.1-full-w_$side
        clause: 7.7.1
        defines: $symbol
        when: roof_step.drifts and roof_step.h_$side > roof_step.h_c
        summary: A drift that fills the step spreads wider.
        formula: min(4 * roof_step.h_$side^2 / roof_step.h_c, 8 * roof_step.h_c)
        basis: corroborated
        source: public calculation templates for ASCE 7-10
        examples:
          - {given: {roof_step.drifts: [true, true], roof_step.h_$side: [3, 3], roof_step.h_c: [2.5, 1.5]}, expect: [14.400, 12.000]}
          - {given: {roof_step.drifts: [true], roof_step.h_$side: [3], roof_step.h_c: [3]}, applies: false}
      - id: 7.7.1-no-w_$side
        clause: 7.7.1
        defines: $symbol
        when: not roof_step.drifts
        formula: 0 ft
        basis: corroborated
        source: public calculation templates for ASCE 7-10
        examples:
          - {given: {roof_step.drifts: [false]}, expect: [0]}

sheets:
  snow-drifts:
    title: Snow
    place: 320
    omit: [roof_step.p_peak]
    content:
      - table:
          title: Drifts at steps and parapets
          columns: [roof_step.height, roof_step.l_upper, roof_step.l_lower, roof_step.h_c, roof_step.h_lee, roof_step.h_wind,
                    roof_step.p_d, roof_step.w, roof_step.p_edge]
          bold: [roof_step.p_d, roof_step.w]
          worked_at: roof_step.p_d
      - {when: any(roof_step.sketched), drawing: snow-drift}

drawings:
  snow-drift:
    title: The heaviest drift, not to scale
    height: 38
    width: 330
    shapes:
      - {when: roof_step.sketched and roof_step.l_upper > 0, box: [-3, 0, 0, 4], style: heavy, text: "{roof_step}"}
      - {when: roof_step.sketched and roof_step.l_upper <= 0, box: [-0.3, 0, 0, 4], style: heavy}
      - {when: roof_step.sketched and roof_step.l_upper <= 0, at: [-0.3, 2], text: "{roof_step}", side: left}
      - {when: roof_step.sketched, box: [0, 0, 9, 1.6], text: "balanced, {roof_step.p_s}"}
      - {when: roof_step.sketched, polygon: [0, 1.6, 0, 3.6, 6, 1.6], style: shaded}
      - {when: roof_step.sketched, at: [3, 3.4], text: "surcharge {roof_step.p_d}, over a width of {roof_step.w}", side: right}
