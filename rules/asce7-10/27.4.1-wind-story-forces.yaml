# The standard gives pressures only. Gathering them at the levels is statics. Internal pressure cancels.
title: "Wind: story forces"
since: "0.2"
procedures: [elf, wind]
switched_on_by: [wind, cladding]
results: [wind.F, wind.F_min, wind.V_base]
show: [wind.V_story, wind.M_story, wind.M_base, wind.F_0, wind.V_min, wind.V_base_min, wind.M_base_min]

symbols:
  wind.h_t: {name: tributary height, unit: ft, per: level}
  wind.h_a: {name: half the story above, unit: ft, per: level, range: not negative}
  wind.A_roof: {name: roof area in elevation, unit: ft^2, print: A_r, range: not negative}
  wind.gable_end:
    name: gable end that faces the wind
    type: yes/no
    internal: true
    says: [a gable end faces the wind, no gable end faces the wind]
  wind.has_parapet: {name: there is a parapet, type: yes/no, internal: true}
  wind.F_parapet: {name: force on both parapets, unit: kip, print: F_p, range: not negative}
  wind.F_roof: {name: force above the eave, unit: kip, print: F_r, range: not negative}
  wind.F: {name: "wind force, case 1", unit: kip, per: level, print: F_w}
  wind.V_story: {name: wind story shear, unit: kip, per: level, print: V_w}
  wind.V_base: {name: wind base shear, unit: kip, digits: 4}
  wind.M_story: {name: wind overturning at the foot of the story, unit: {US: kip*ft, SI: kN*m}, per: level, print: M_w}
  wind.M_base: {name: wind overturning at the base, unit: {US: kip*ft, SI: kN*m}, digits: 4, print: M_w_base}
  wind.F_0: {name: "force on the lowest half story, straight to the foundation", unit: kip}
  wind.F_roof_min: {name: minimum above the eave, unit: kip, print: F_r_min, range: not negative}
  wind.F_min: {name: minimum wind force, unit: kip, per: level}
  wind.V_min: {name: minimum story shear, unit: kip, per: level}
  wind.V_base_min: {name: minimum base shear, unit: kip, digits: 4}
  wind.M_base_min: {name: overturning under the minimum load, unit: {US: kip*ft, SI: kN*m}, digits: 4}

rules:
  - id: wind-band
    clause: 27.4.1
    defines: wind.h_t
    when: wind.enclosure != "open"
    summary: Half the story below and half the story above.
    formula: (above(wind.z, wind.eave) - below(wind.z, 0)) / 2
    basis: derived
    examples:
      - {given: {h: [13, 26, 40], wind.enclosure: enclosed}, expect: [13.00, 13.50, 7.00]}

  - id: wind-band-above
    clause: 27.4.1
    defines: wind.h_a
    formula: (above(wind.z, wind.eave) - wind.z) / 2
    basis: derived
    examples:
      - {given: {h: [13, 26, 40]}, expect: [6.50, 7.00, 0]}

  - id: wind-open-building
    clause: 27.4.3
    stops: wind.h_t
    when: wind.enclosure == "open"
    summary: An open building takes the net pressures for free roofs, which these rules do not cover.
    basis: unconfirmed
    numbering: unconfirmed
    examples:
      - {given: {h: [12], wind.enclosure: open}, applies: true}

  - id: wind-parapet-force
    clause: 27.4.5
    defines: wind.F_parapet
    when: wind.parapet > 0
    formula: (wind.p_pw - wind.p_pl) * last(wind.B) * wind.parapet
    basis: corroborated
    source: &arc anderson-rohr-calcs, for ASCE 7-16 and 7-22 (github.com/rohreng/anderson-rohr-calcs)
    examples:
      - {given: {wind.parapet: 0.5, wind.p_pw: 33, wind.p_pl: -22, wind.B: [150, 120]}, expect: 3.300}

  - id: wind-no-parapet
    clause: 27.4.5
    defines: wind.F_parapet
    when: wind.parapet <= 0
    formula: 0 kip
    basis: derived
    examples:
      - {given: {wind.parapet: 0}, expect: 0}

  - id: wind-gable-end
    clause: 27.4.1
    defines: wind.gable_end
    formula: wind.roof == "gable" and wind.along_ridge
    basis: derived
    examples:
      - {given: {wind.roof: gable, wind.along_ridge: true}, expect: true}

  - id: wind-roof-area
    clause: 27.4.1
    defines: wind.A_roof
    when: wind.roof != "hip" and not wind.gable_end
    formula: last(wind.B) * wind.rise
    basis: derived
    examples:
      - {given: {wind.roof: gable, wind.along_ridge: false, wind.B: [100, 90], wind.rise: 6.25}, expect: 562.5}

  - id: wind-roof-area-tapered
    clause: 27.4.1
    defines: wind.A_roof
    when: wind.roof == "hip" or wind.gable_end
    summary: A triangle, or a trapezoid on the long side of a hip roof.
    formula: (last(wind.B) - wind.span / 2) * wind.rise
    basis: derived
    examples:
      - {given: {wind.roof: hip, wind.B: [100, 90], wind.span: 50, wind.rise: 6.25}, expect: 406.25}

  - id: wind-roof-force
    clause: 27.4.1
    defines: wind.F_roof
    when: wind.slopes
    summary: The roof never lowers the shear below that of the walls alone.
    formula: wind.q_h * wind.G * max(wind.C_pw2 - wind.C_pr, 0) * wind.A_roof
    basis: corroborated
    source: *arc
    jumps: Below 10° the roof's suctions give no force with the wind.
    examples:
      - {given: {wind.slopes: true, wind.q_h: 30, wind.G: 0.85, wind.C_pw2: 0.1, wind.C_pr: -0.6, wind.A_roof: 500}, expect: 8.925}

  - id: wind-gable-force
    clause: 27.4.1
    defines: wind.F_roof
    when: not wind.slopes and wind.gable_end
    summary: The gable ends are wall, under the velocity pressure at the mean roof height.
    formula: wind.q_h * wind.G * (0.8 - last(wind.C_pl)) * wind.A_roof
    basis: corroborated
    source: ASCE7-Wind-Load-Calculator (github.com/iggalot/ASCE7-Wind-Load-Calculator)
    examples:
      - {given: {wind.slopes: false, wind.gable_end: true, wind.q_h: 29.65, wind.G: 0.85, wind.C_pl: [-0.5, -0.34], wind.A_roof: 156.25}, expect: 4.489}

  - id: wind-no-roof-force
    clause: 27.4.1
    defines: wind.F_roof
    when: not wind.slopes and not wind.gable_end
    formula: 0 kip
    basis: derived
    examples:
      - {given: {wind.slopes: false, wind.gable_end: false}, expect: 0}

  - id: wind-has-parapet
    clause: 27.4.1
    defines: wind.has_parapet
    formula: wind.parapet > 0
    basis: derived
    examples:
      - {given: {wind.parapet: 0.001}, expect: true}
      - {given: {wind.parapet: 0}, expect: false}

  - id: wind-F
    clause: 27.4.1
    defines: wind.F
    formula: (wind.p_w - wind.p_l) * wind.B * wind.h_t
    reading: The windward pressure at a level acts on all the wall that the level takes.
    basis: derived
    examples:
      - {given: {wind.p_w: [13], wind.p_l: [-9], wind.B: [120], wind.h_t: [13]}, expect: [34.32]}

  - id: wind-F-step
    clause: 27.4.1
    defines: wind.F
    excepts: [wind-F]
    when: position(level) < count(level) and (wind.p_w - above(wind.p_l, 0)) * above(wind.B, 0) > (wind.p_w - wind.p_l) * wind.B
    summary: The story above takes more load per unit of height, so its half is taken at its own width and leeward pressure.
    formula: (wind.p_w - wind.p_l) * wind.B * (wind.h_t - wind.h_a) + (wind.p_w - above(wind.p_l, 0)) * above(wind.B, 0) * wind.h_a
    reading: A level's plan dimensions are those of the story below it. A story above that takes less load does not lower the level's force.
    basis: derived
    examples:
      - {given: {h: [12, 30], wind.p_w: [17, 20], wind.p_l: [-5, -13], wind.B: [60, 60], wind.h_t: [15, 9]}, expect: [24.12, ~]}

  - id: wind-F-parapet
    clause: 27.4.1
    defines: wind.F
    excepts: [wind-F]
    when: position(level) == count(level) and wind.roof == "flat" and wind.has_parapet
    formula: (wind.p_w - wind.p_l) * wind.B * wind.h_t + wind.F_parapet
    basis: derived
    examples:
      - {given: {wind.parapet: 0.5, wind.p_w: [15], wind.p_l: [-9], wind.B: [120], wind.h_t: [7], wind.F_parapet: 20}, expect: [40.16]}

  - id: wind-F-roof
    clause: 27.4.1
    defines: wind.F
    excepts: [wind-F]
    when: position(level) == count(level) and wind.roof != "flat" and not wind.has_parapet
    formula: (wind.p_w - wind.p_l) * wind.B * wind.h_t + wind.F_roof
    basis: derived
    examples:
      - {given: {wind.roof: hip, wind.p_w: [15], wind.p_l: [-9], wind.B: [120], wind.h_t: [7], wind.F_roof: 3}, expect: [23.16]}

  - id: wind-F-roof-and-parapet
    clause: 27.4.1
    defines: wind.F
    excepts: [wind-F]
    when: position(level) == count(level) and wind.roof != "flat" and wind.has_parapet
    formula: (wind.p_w - wind.p_l) * wind.B * wind.h_t + wind.F_parapet + wind.F_roof
    basis: derived
    examples:
      - {given: {wind.roof: hip, wind.parapet: 0.001, wind.p_w: [15], wind.p_l: [-9], wind.B: [120], wind.h_t: [7], wind.F_parapet: 20, wind.F_roof: 3}, expect: [43.16]}

  - id: wind-shear
    clause: 27.4.1
    defines: wind.V_story
    formula: sum_above(wind.F)
    basis: derived
    examples:
      - {given: {wind.F: [32.3, 36.4, 40.1]}, expect: [108.8, 76.5, 40.1]}

  - id: wind-base-shear
    clause: 27.4.1
    defines: wind.V_base
    formula: sum(wind.F)
    basis: derived
    examples:
      - {given: {wind.F: [32.3, 36.4, 40.1]}, expect: 108.8}

  - id: wind-foundation
    clause: 27.4.1
    defines: wind.F_0
    summary: The lower half of the first story, which is not in the base shear.
    formula: first((wind.p_w - wind.p_l) * wind.B * wind.z) / 2
    basis: derived
    examples:
      - {given: {wind.p_w: [11, 13], wind.p_l: -9, wind.B: [120, 100], h: [13, 26]}, expect: 15.60}

  - id: wind-overturning
    clause: 27.4.1
    defines: wind.M_story
    summary: The forces on the parapets and the roof act at half their heights above the eave.
    formula: sum_above(wind.V_story * (wind.z - below(wind.z, 0))) + (wind.F_parapet * wind.parapet + wind.F_roof * wind.rise) / 2
    basis: derived
    examples:
      - {given: {h: [13, 27], wind.F: [30, 40], wind.F_parapet: 20, wind.parapet: 3, wind.F_roof: 5, wind.rise: 8}, expect: [1520, 610]}

  - id: wind-base-overturning
    clause: 27.4.1
    defines: wind.M_base
    when: wind.roof == "flat"
    formula: sum(wind.F * wind.z) + 0.5 * wind.F_parapet * wind.parapet if wind.has_parapet else sum(wind.F * wind.z)
    basis: derived
    examples:
      - {given: {h: [13, 27], wind.F: [30, 40], wind.F_parapet: 20, wind.parapet: 3}, expect: 1500}
      - {given: {h: [13, 27], wind.F: [30, 40]}, expect: 1470}

  - id: wind-base-overturning-roof
    clause: 27.4.1
    defines: wind.M_base
    when: wind.roof != "flat"
    formula: sum(wind.F * wind.z) + 0.5 * (wind.F_parapet * wind.parapet + wind.F_roof * wind.rise if wind.has_parapet else wind.F_roof * wind.rise)
    basis: derived
    examples:
      - {given: {wind.roof: hip, h: [13, 27], wind.F: [30, 40], wind.F_parapet: 20, wind.parapet: 3, wind.F_roof: 5, wind.rise: 8}, expect: 1520}
      - {given: {wind.roof: hip, h: [13, 27], wind.F: [30, 40], wind.F_roof: 5, wind.rise: 8}, expect: 1490}

  - id: wind-minimum-roof
    clause: 27.1.5
    defines: wind.F_roof_min
    summary: A gable end is wall.
    formula: (16 psf if wind.gable_end else 8 psf) * wind.A_roof
    basis: corroborated
    source: *arc
    examples:
      - {given: {wind.gable_end: false, wind.A_roof: 500}, expect: 4.000}

  - id: wind-minimum
    clause: 27.1.5
    defines: wind.F_min
    summary: A load case of its own, on the whole building.
    formula: 16 psf * wind.B * wind.h_t
    basis: corroborated
    source: &strukit StruKit, for ASCE 7-22 (github.com/ThatcherEngineering/StruKit)
    examples:
      - {given: {wind.B: [120], wind.h_t: [13]}, expect: [24.96]}

  - id: wind-minimum-wider-above
    clause: 27.1.5
    defines: wind.F_min
    excepts: [wind-minimum]
    when: position(level) < count(level) and above(wind.B, 0) > wind.B
    summary: The story above is wider, so its half is taken at its own width.
    formula: 16 psf * (wind.B * (wind.h_t - wind.h_a) + above(wind.B, 0) * wind.h_a)
    basis: derived
    examples:
      - {given: {h: [12, 30], wind.B: [60, 90], wind.h_t: [15, 9]}, expect: [18.72, ~]}

  - id: wind-minimum-parapet
    clause: 27.1.5
    defines: wind.F_min
    excepts: [wind-minimum]
    when: position(level) == count(level) and wind.roof == "flat" and wind.has_parapet
    formula: 16 psf * wind.B * (wind.h_t + wind.parapet)
    reading: A parapet counts as wall.
    basis: corroborated
    source: *strukit
    examples:
      - {given: {wind.B: [120], wind.h_t: [7], wind.parapet: 0.5}, expect: [14.40]}

  - id: wind-minimum-top
    clause: 27.1.5
    defines: wind.F_min
    excepts: [wind-minimum]
    when: position(level) == count(level) and wind.roof != "flat"
    formula: 16 psf * wind.B * (wind.h_t + wind.parapet) + wind.F_roof_min
    basis: corroborated
    source: *strukit
    examples:
      - {given: {wind.roof: hip, wind.B: [120], wind.h_t: [7], wind.parapet: 3, wind.F_roof_min: 4}, expect: [23.20]}

  - id: wind-minimum-shear
    clause: 27.1.5
    defines: wind.V_min
    formula: sum_above(wind.F_min)
    basis: derived
    examples:
      - {given: {wind.F_min: [25.5, 19.2]}, expect: [44.7, 19.2]}

  - id: wind-minimum-base-shear
    clause: 27.1.5
    defines: wind.V_base_min
    formula: sum(wind.F_min)
    basis: derived
    examples:
      - {given: {wind.F_min: [25.5, 19.2]}, expect: 44.7}

  - id: wind-minimum-overturning
    clause: 27.1.5
    defines: wind.M_base_min
    formula: sum(wind.F_min * wind.z) + (16 psf * last(wind.B) * wind.parapet^2 + wind.F_roof_min * wind.rise) / 2
    basis: derived
    examples:
      - {given: {h: [13, 27], wind.F_min: [30, 40], wind.B: [150, 120], wind.parapet: 3, wind.F_roof_min: 5, wind.rise: 8}, expect: 1498.64}
