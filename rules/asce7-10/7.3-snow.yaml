# No page of chapter 7 was read. "Corroborated" rests on independent programs, and on the commentary's examples as they quote them.
title: Roof snow load
since: "0.2"
procedures: [elf, damped-response-spectrum, damped-elf, snow]
switched_on_by: [snow, roof_steps]
clause: "7.3"
results: [snow.p_f, snow.p_s, snow.p_m, snow.p_uniform]

summary:
  - title: Roof snow load data (IBC 1603.1.3)
    symbols: [snow.p_g, snow.C_e, snow.I_s, snow.C_t, snow.p_f, snow.C_s, snow.p_s, snow.p_uniform]

not_covered:
  - {clause: "7", text: "Snow: partial loading, ice at eaves, sliding snow, ponding, and drifts that intersect or come from a separate building."}

offers:
  snow:
    title: Snow loads on roofs
    clause: "7"
    heading: Snow load calculations
    sections: [7.3-snow]
    results: [snow.p_f, snow.p_s, snow.p_uniform]
    summary:
      - title: Roof snow load data (IBC 1603.1.3)
        symbols: [snow.p_g, snow.C_e, snow.I_s, snow.C_t, snow.p_f, snow.C_s, snow.p_s, snow.p_uniform]
    starter: |
      inputs:
        risk_category: II        # I, II, III or IV
        snow:
          p_g: 30 psf            # ground snow load, from the map or the building department
          map: asce7-10          # the edition that p_g was looked up for
          C_e: 1.0               # or give `terrain` and `exposure`
          thermal: heated        # or cold, unheated, freezer, greenhouse; or give C_t
          slope: 2 deg           # or `pitch`, the rise in 12
          W: 30 ft               # from eave to ridge, in plan
      roof_steps:                # optional. For a parapet, l_upper is 0 ft.
        - {name: Low roof, height: 10 ft, l_upper: 100 ft, l_lower: 40 ft}

given:
  higher_is_safe: [snow.I_s, snow.p_f, snow.C_s, snow.p_s, snow.p_m, snow.p_rain, snow.p_uniform]
  same_in_every_direction: [snow.p_g, snow.C_e, snow.C_t]

symbols:
  snow.p_g: {name: ground snow load, unit: psf, input: true, range: not negative, help: Take it from this edition's map or from the building department.}
  snow.map:
    name: snow map
    print: map
    input: true
    choices:
      asce7-10: {label: ASCE 7-10}
      asce7-16: {label: ASCE 7-16, aliases: [asce7-16-s3]}
      asce7-22: {label: ASCE 7-22}
  snow.terrain:
    name: terrain
    input: true
    choices:
      B: {}
      C: {}
      D: {}
      mountain: {label: windswept mountain above the tree line}
      alaska: {label: "Alaska, with no trees within 2 miles"}
  snow.exposure:
    name: exposure of the roof
    input: true
    choices:
      full: {label: fully exposed, aliases: [fully-exposed]}
      partial: {label: partially exposed, aliases: [partially-exposed]}
      sheltered: {}
  snow.thermal:
    name: thermal condition
    input: true
    choices:
      heated: {}
      cold: {label: "just above freezing, or a cold ventilated roof"}
      unheated: {label: unheated or open}
      freezer: {label: kept below freezing}
      greenhouse: {label: continuously heated greenhouse}
  snow.C_e: {name: exposure factor, input: true, range: ">= 0.7, <= 1.3", help: Or give snow.terrain and snow.exposure.}
  snow.C_t: {name: thermal factor, input: true, range: ">= 0.85, <= 1.3", help: Or give snow.thermal.}
  snow.I_s: {name: snow importance factor}
  snow.shape: {name: roof shape, input: true, choices: [gable, hip, monoslope, flat, curved, sawtooth, dome]}
  snow.slope: {name: roof slope, unit: deg, input: true, range: ">= 0, <= 90", print: theta}
  snow.pitch: {name: roof's rise in 12, input: true, range: not negative}
  snow.W: {name: distance from eave to ridge, unit: ft, input: true}
  snow.slippery:
    name: slippery, unobstructed roof
    type: yes/no
    input: true
    says: [the roof is slippery, the roof is not slippery]
    help: Metal, slate, glass or a smooth membrane, with room for the snow to fall clear.
  snow.R_roof: {name: roof's R-value, input: true, help: "A bare number in h·ft²·°F/Btu, in an SI project too: 5.68 times the RSI."}
  snow.ventilated: {name: ventilated roof, type: yes/no, input: true}
  snow.sheds:
    name: use of the line for slippery roofs
    type: yes/no
    internal: true
    says: [on the curve for slippery roofs, on the curve for other roofs]
  snow.theta_0: {name: shedding slope, unit: deg}
  snow.p_f: {name: flat roof snow load, unit: psf, range: not negative}
  snow.C_s: {name: slope factor, range: ">= 0, <= 1"}
  snow.p_s: {name: balanced snow load, unit: psf, range: not negative}
  snow.p_m: {name: minimum snow load, unit: psf, range: not negative}
  snow.ponds_rain:
    name: slope low enough for rain on snow
    type: yes/no
    internal: true
    says: [the slope is low enough to hold rain, the slope drains rain]
  snow.p_rain: {name: rain-on-snow surcharge, unit: psf, range: not negative}
  snow.p_uniform: {name: uniform design snow load, unit: psf, range: not negative}
  snow.gamma: {name: snow density, unit: {US: pcf, SI: kN/m^3}}

tables:
  snow-importance:
    label: Table 1.5-2
    title: Snow importance factor
    rows_by: {name: risk category}
    columns: [I_s]
    rows:
      I:     [0.8]
      II:    [1.0]
      III:   [1.1]
      IV:    [1.2]

  snow-exposure:
    label: Table 7-2
    title: Exposure factor
    rows_by: {name: terrain}
    columns_by: {name: exposure of the roof}
    columns:    [full, partial, sheltered]
    rows:
      B:        [0.9,  1.0,     1.2]
      C:        [0.9,  1.0,     1.1]
      D:        [0.8,  0.9,     1.0]
      mountain: [0.7,  0.8,     ~]
      alaska:   [0.7,  0.8,     ~]
    blank: A roof in treeless terrain cannot be sheltered. Choose another terrain or exposure.

  snow-thermal:
    label: Table 7-3
    title: Thermal factor
    rows_by: {name: thermal condition}
    columns:      [C_t]
    rows:
      heated:     [1.0]
      cold:       [1.1]
      unheated:   [1.2]
      freezer:    [1.3]
      greenhouse: [0.85]

  snow-slope:
    label: Fig. 7-2
    title: Slope at which each graph leaves 1.0
    rows_by: {name: C_t, match: band}
    unit: deg
    columns:    [slippery, other]
    rows:
      "<= 1.0": [5,        30]
      "> 1.0":  [10,       37.5]
      "> 1.1":  [15,       45]

rules:
  - id: 7.8-parapet-left-out
    procedures: [elf]
    warns: >-
      given(wind.parapet) and not (given(roof_steps) and any(roof_step.l_upper <= 0))
      and snow.p_g > 0 and wind.parapet > snow.p_s / snow.gamma
    summary: The roof has a parapet, but no snow drift is worked out against it (§7.8). Add the parapet to roof_steps.
    basis: derived
    examples:
      - {given: {wind.parapet: 1.01, snow.p_g: 30, snow.p_s: 18, snow.gamma: 18}, expect: true}
      - {given: {wind.parapet: 0.99, snow.p_g: 30, snow.p_s: 18, snow.gamma: 18}, expect: false}
      - {given: {wind.parapet: 3, snow.p_g: 0}, expect: false}
      - {given: {wind.parapet: 3, snow.p_g: 30, roof_step.l_upper: [40, 0]}, expect: false}
      - {given: {wind.parapet: 3, snow.p_g: 30, snow.p_s: 18, roof_step.l_upper: [0.1]}, expect: true}

  - id: slip-snow-slope
    warns: not (given(snow.slope) or given(snow.pitch)) and given(snow.shape) and snow.shape in ["gable", "hip"]
    summary: The roof is taken as flat for snow, so it has no unbalanced load. Give snow.slope or snow.pitch.
    basis: derived
    examples:
      - {given: {snow.shape: gable}, expect: true}
      - {given: {snow.shape: hip, snow.pitch: 4}, expect: false}
      - {given: {snow.shape: hip, snow.slope: 20}, expect: false}
      - {given: {snow.shape: flat}, expect: false}

  - id: slip-two-slopes
    procedures: [elf]
    warns: given(wind.slope) and (given(snow.slope) or given(snow.pitch)) and abs(wind.slope - snow.slope) > 1 deg
    summary: The roof has one slope for wind and another for snow. A slope is an angle, and snow.pitch is the rise in 12.
    basis: derived
    examples:
      - {given: {wind.slope: 6, snow.pitch: 6}, expect: true}
      - {given: {wind.slope: 21.01, snow.slope: 20}, expect: true}
      - {given: {wind.slope: 27.5, snow.pitch: 6}, expect: false}
      - {given: {wind.slope: 20}, expect: false}
      - {given: {snow.slope: 20}, expect: false}

  - id: slip-snow-wind-slope
    procedures: [elf]
    warns: not (given(snow.slope) or given(snow.pitch) or given(snow.shape)) and given(wind.slope) and wind.slope >= 2.38 deg and snow.p_g > 0
    summary: The roof slopes for wind, but is taken as flat for snow, with no unbalanced load. Give snow.slope or snow.pitch.
    basis: derived
    examples:
      - {given: {wind.slope: 2.39, snow.p_g: 0.1}, expect: true}
      - {given: {wind.slope: 2.37, snow.p_g: 30}, expect: false}
      - {given: {wind.slope: 20, snow.p_g: 0}, expect: false}
      - {given: {wind.slope: 20, snow.p_g: 30, snow.pitch: 4}, expect: false}
      - {given: {wind.slope: 20, snow.p_g: 30, snow.slope: 20}, expect: false}

  - id: 7.2-map
    warns: given(snow.map) and snow.map != "asce7-10"
    summary: The ground snow load is another edition's, and the maps differ. Look it up again for ASCE 7-10.
    basis: derived
    examples:
      - {given: {snow.map: asce7-22}, expect: true}

  - id: 7.3-C_e
    clause: "7.3"
    defines: snow.C_e
    when: given(snow.terrain) or given(snow.exposure)
    table: snow-exposure
    row: snow.terrain
    column: snow.exposure
    basis: corroborated
    source: Kodestruct (github.com/Kodestruct/Kodestruct.Design), but for the Alaska row, which is from a program for ASCE 7-16
    examples:
      - {given: {snow.terrain: B, snow.exposure: sheltered}, expect: 1.200}

  - id: 7.3-C_t
    clause: "7.3"
    defines: snow.C_t
    when: given(snow.thermal)
    table: snow-thermal
    row: snow.thermal
    basis: corroborated
    source: asce7 (github.com/Ricyteach/asce7), for ASCE 7-16, and the commentary's Examples 1 and 3
    examples:
      - {given: {snow.thermal: unheated}, expect: 1.200}

  - id: 7.3-C_t-ventilated
    clause: "7.3"
    defines: snow.C_t
    excepts: [7.3-C_t]
    when: >-
      given(snow.thermal) and snow.thermal == "heated" and given(snow.ventilated) and snow.ventilated
      and given(snow.R_roof) and snow.R_roof > 25
    summary: A ventilated roof insulated beyond R-25 is a cold roof.
    table: snow-thermal
    row: cold
    jumps: The factor changes in full above R-25.
    basis: unconfirmed
    examples:
      - {given: {snow.thermal: heated, snow.ventilated: true, snow.R_roof: 25.1}, expect: 1.100}
      - {given: {snow.thermal: heated, snow.ventilated: true, snow.R_roof: 25}, applies: false}
      - {given: {snow.thermal: heated, snow.ventilated: false, snow.R_roof: 38}, applies: false}
      - {given: {snow.thermal: unheated, snow.ventilated: true, snow.R_roof: 38}, applies: false}

  - id: 7.3-I_s
    clause: "7.3"
    defines: snow.I_s
    table: snow-importance
    row: risk_category
    basis: corroborated
    source: the commentary's Examples 1 to 3, as quoted in public calculation templates
    examples:
      - {given: {risk_category: III}, expect: 1.100}

  - clause: "7.3"
    equation: 7.3-1
    defines: snow.p_f
    formula: 0.7 * snow.C_e * snow.C_t * snow.I_s * snow.p_g
    basis: corroborated
    source: the commentary's Examples 1 to 3, as quoted in public calculation templates
    examples:
      - {given: {snow.C_e: 0.9, snow.C_t: 1.2, snow.I_s: 1.1, snow.p_g: 25}, expect: 20.790}

  - id: 7.4-flat
    clause: "7.4"
    defines: snow.slope
    when: not given(snow.pitch)
    summary: A roof is taken as flat unless its slope is given.
    formula: 0 deg
    basis: derived
    examples:
      - {given: {snow.p_g: 30}, expect: 0}

  - id: 7.4-pitch
    clause: "7.4"
    defines: snow.slope
    when: given(snow.pitch)
    formula: atan(snow.pitch / 12)
    basis: derived
    examples:
      - {given: {snow.pitch: 6}, expect: 26.565}

  - id: 7.4-two-slopes
    warns: given(snow.slope) and given(snow.pitch)
    summary: The roof has both a slope and a pitch. The slope is used.
    basis: derived
    examples:
      - {given: {snow.slope: 10, snow.pitch: 6}, expect: true}

  - id: 7.4-flat-with-slope
    warns: given(snow.shape) and snow.shape == "flat" and snow.slope >= 2.38 deg
    summary: The roof is called flat, but slopes 1/2 in 12 or more. If it has a ridge, it needs the unbalanced load of a gable.
    basis: derived
    examples:
      - {given: {snow.shape: flat, snow.slope: 2.38}, expect: true}

  - id: 7.4-not-slippery
    clause: "7.4"
    defines: snow.slippery
    formula: "false"
    basis: derived
    examples:
      - {given: {snow.p_g: 30}, expect: false}

  - id: 7.4-sheds
    clause: "7.4"
    defines: snow.sheds
    summary: A warm roof counts as slippery only with an R-value of 30 or more, or 20 if it is ventilated.
    formula: >-
      snow.slippery and (snow.C_t > 1 or given(snow.R_roof) and
      (snow.R_roof >= 30 or given(snow.ventilated) and snow.ventilated and snow.R_roof >= 20))
    basis: unconfirmed
    examples:
      - {given: {snow.slippery: true, snow.C_t: 1, snow.R_roof: 30}, expect: true}

  - id: 7.4-slippery-line
    clause: "7.4"
    defines: snow.theta_0
    when: snow.sheds
    table: snow-slope
    row: snow.C_t
    column: slippery
    basis: corroborated
    source: public calculation templates for ASCE 7-10
    examples:
      - {given: {snow.sheds: true, snow.C_t: 1.2}, expect: 15.00}

  - id: 7.4-other-line
    clause: "7.4"
    defines: snow.theta_0
    when: not snow.sheds
    table: snow-slope
    row: snow.C_t
    column: other
    basis: corroborated
    source: the commentary's Examples 1 and 2, as quoted in public calculation templates
    examples:
      - {given: {snow.sheds: false, snow.C_t: 1.2}, expect: 45.00}

  - id: 7.4-C_s-full
    clause: "7.4"
    defines: snow.C_s
    when: snow.slope <= snow.theta_0
    formula: 1
    basis: corroborated
    source: public calculation templates for ASCE 7-10
    examples:
      - {given: {snow.slope: 30, snow.theta_0: 30}, expect: 1}

  - id: 7.4-C_s
    clause: "7.4"
    defines: snow.C_s
    when: snow.slope > snow.theta_0
    summary: The factor falls in a straight line, to nothing at 70°.
    formula: max((70 deg - snow.slope) / (70 deg - snow.theta_0), 0)
    basis: corroborated
    source: the commentary's Examples 1 and 2, as quoted in public calculation templates
    examples:
      - {given: {snow.slope: 41, snow.theta_0: 30}, expect: 0.72500}

  - clause: "7.4"
    equation: 7.4-1
    defines: snow.p_s
    formula: snow.C_s * snow.p_f
    basis: corroborated
    source: the commentary's Examples 1 and 2, as quoted in public calculation templates
    examples:
      - {given: {snow.C_s: 0.725, snow.p_f: 17.325}, expect: 12.561}

  - id: 7.4-other-shapes
    clause: "7.4"
    stops: snow.p_s
    excepts: [7.4-1]
    when: given(snow.shape) and snow.shape in ["curved", "sawtooth", "dome"]
    summary: Curved, sawtooth and domed roofs have their own slope factors and unbalanced loads (§7.4, §7.6), which are not encoded.
    basis: derived
    examples:
      - {given: {snow.shape: curved}, applies: true}

  - id: 7.3-minimum
    clause: 7.3.4
    defines: snow.p_m
    when: snow.slope < 15 deg
    summary: A uniform case of its own, which is not combined with drifts or unbalanced loads.
    formula: snow.I_s * min(snow.p_g, 20 psf)
    basis: corroborated
    source: the commentary's Example 3, as quoted in public calculation templates
    examples:
      - {given: {snow.slope: 14.99, snow.I_s: 0.8, snow.p_g: 40}, expect: 16.000}

  - id: 7.3-no-minimum
    clause: 7.3.4
    defines: snow.p_m
    when: snow.slope >= 15 deg
    formula: 0 psf
    jumps: Only low-slope roofs have a minimum.
    basis: corroborated
    source: the commentary's Example 1, as quoted in public calculation templates
    examples:
      - {given: {snow.slope: 15}, expect: 0}

  - id: 7.10-slope
    clause: "7.10"
    defines: snow.ponds_rain
    when: given(snow.W)
    summary: The slope in degrees is less than W/50, with W in feet.
    formula: snow.slope / 1 deg < snow.W / 50 ft
    basis: corroborated
    source: public calculation templates for ASCE 7-10
    examples:
      - {given: {snow.slope: 1.999, snow.W: 100}, expect: true}

  - id: 7.10-slope-without-W
    clause: "7.10"
    defines: snow.ponds_rain
    when: not given(snow.W)
    formula: snow.slope < 15 deg
    reading: Without the distance from eave to ridge, any roof under 15° is taken to hold rain. That is safe up to 750 ft.
    basis: derived
    examples:
      - {given: {snow.slope: 14.99}, expect: true}

  - id: 7.10-rain
    clause: "7.10"
    defines: snow.p_rain
    when: 0 < snow.p_g <= 20 psf and snow.ponds_rain
    formula: 5 psf
    jumps: The surcharge applies whole or not at all.
    basis: corroborated
    source: public calculation templates for ASCE 7-10
    examples:
      - {given: {snow.p_g: 20, snow.ponds_rain: true}, expect: 5}

  - id: 7.10-no-rain
    clause: "7.10"
    defines: snow.p_rain
    when: not (0 < snow.p_g <= 20 psf and snow.ponds_rain)
    formula: 0 psf
    basis: corroborated
    source: public calculation templates for ASCE 7-10
    examples:
      - {given: {snow.p_g: 20.01, snow.ponds_rain: true}, expect: 0}

  - id: 7.10-uniform
    clause: "7.10"
    defines: snow.p_uniform
    summary: Rain on snow adds to the balanced load, and not to the minimum.
    formula: max(snow.p_s + snow.p_rain, snow.p_m)
    basis: derived
    examples:
      - {given: {snow.p_s: 12.6, snow.p_rain: 5, snow.p_m: 16.5}, expect: 17.60}

  - clause: 7.7.1
    equation: 7.7-1
    defines: snow.gamma
    formula: min(0.13 * snow.p_g + 14, 30)
    units: {snow.p_g: psf, snow.gamma: pcf}
    basis: corroborated
    source: the commentary's Example 3, as quoted in public calculation templates
    examples:
      - {given: {snow.p_g: 40}, expect: 19.200}

sheets:
  snow:
    title: Snow
    place: 300
    content:
      - lines: [snow.p_f, snow.C_s, snow.p_s, snow.p_m, snow.p_rain, snow.p_uniform]
      - when: any(given(w)) and snow.p_f > 30 psf
        text: The weights of the levels are as given. No snow is added to them (§12.7.2).
