# h_n stays at the top level unless it is given, which is cautious for the period and for a least height.
# It is not cautious for a greatest height, so those limits read `h_top if roof_above else h_n`.
# Plain h_top has the same value, but would add a line to a flat roof's package.
title: Height of a sloped roof
since: "0.2"
procedures: [elf, damped-response-spectrum, damped-elf]

symbols:
  h_top: {name: structural height for the height limits, unit: ft, print: h_n_top, internal: true}
  roof_above:
    name: mean roof height above the top level
    type: yes/no
    internal: true
    says: [the roof slopes above the top level, no sloped roof is known above the top level]
  roof_slope: {name: slope of a roof whose height is not known, unit: deg, range: not negative, internal: true}
  h_reach: {name: height that the middle of the roof may reach, unit: ft, internal: true}

given:
  may_not_clear: [h_top]

rules:
  - id: 11.2-roof-above
    clause: "11.2"
    procedures: [elf]
    defines: roof_above
    formula: given(wind.roof) and wind.roof in ["gable", "hip"] and not given(h_n) and wind.eave + wind.rise / 2 > h_n
    basis: derived
    examples:
      - {given: {h: [62], wind.roof: gable, wind.rise: 15}, expect: true}
      - {given: {h: [62], wind.roof: hip, wind.eave: 54.5, wind.rise: 15}, expect: false}
      - {given: {h: [62], h_n: 64, wind.roof: gable, wind.rise: 15}, expect: false}

  - id: 11.2-roof-above-damped
    clause: "11.2"
    procedures: [damped-response-spectrum, damped-elf]
    defines: roof_above
    formula: "false"
    basis: derived
    examples:
      - {given: {}, expect: false}

  - id: 11.2-top
    clause: "11.2"
    defines: h_top
    formula: h_n
    basis: derived
    examples:
      - {given: {h_n: 62.5}, expect: 62.50}

  - id: 11.2-top-sloped
    clause: "11.2"
    procedures: [elf]
    defines: h_top
    excepts: [11.2-top]
    when: roof_above
    summary: Under a sloped roof, the height is taken halfway from the eave to the ridge.
    formula: wind.eave + wind.rise / 2
    reading: The wind inputs are taken to describe the structure's roof. Half the rise counts at any slope, though wind leaves it out up to 10°.
    basis: corroborated
    source: lateral-load-path-qaqc, for ASCE 7-22 (github.com/alinazaki1/lateral-load-path-qaqc)
    examples:
      - {given: {h: [62], wind.roof: gable, wind.rise: 15}, expect: 69.50}

  # A slope alone does not say where the eave is, so it draws a warning and fails nothing.
  - id: 11.2-roof-slope
    clause: "11.2"
    procedures: [elf]
    defines: roof_slope
    formula: >-
      0 deg if given(wind.roof) and wind.roof in ["gable", "hip"] else max(snow.slope, wind.slope if given(wind.slope) else 0 deg)
    basis: derived
    examples:
      - {given: {snow.pitch: 6}, expect: 26.565}
      - {given: {snow.slope: 2, wind.slope: 4.5}, expect: 4.500}
      - {given: {snow.slope: 30, wind.roof: hip}, expect: 0}

  - id: 11.2-roof-slope-damped
    clause: "11.2"
    procedures: [damped-response-spectrum, damped-elf]
    defines: roof_slope
    formula: snow.slope
    basis: derived
    examples:
      - {given: {snow.pitch: 6}, expect: 26.565}

  - id: 11.2-reach
    clause: "11.2"
    defines: h_reach
    summary: The top level may be the eave. The roof runs from there to the ridge; failing that, across the plan; failing that, for 100 ft.
    formula: >-
      h_top if given(h_n) or roof_slope == 0 deg else
      h_top + (snow.W if given(snow.W) else last(L) if last(given(L)) else 100 ft) * tan(min(roof_slope, 89 deg)) / 2
    basis: derived
    examples:
      - {given: {h: [62], snow.pitch: 6, snow.W: 30}, expect: 69.50}
      - {given: {h: [30, 62], snow.pitch: 6, L: [90, 40]}, expect: 72.00}
      - {given: {h: [62], snow.pitch: 6}, expect: 87.00}
      - {given: {h: [62], h_n: 64.5, snow.pitch: 6}, expect: 64.50}

  - id: 11.2-reach-system
    warns: h_reach > h_top and chapter_12 and height_limited and h_top <= h_limit < h_reach
    summary: The roof slopes, and its mean height may be over the system's height limit, which was checked at the top level. Give h_n.
    basis: derived
    examples:
      - {given: {h_top: 65, h_reach: 65.1, SDC: D, system: A1, h_limit: 65}, expect: true}
      - {given: {h_top: 62, h_reach: 65, SDC: D, system: A1, h_limit: 65}, expect: false}

  - id: 11.2-reach-lower-system
    procedures: [elf]
    warns: >-
      h_reach > h_top and chapter_12 and given(lower.system) and not elected("12.2.3.2") and lower.height_limited
      and h_top <= lower.h_limit < h_reach
    summary: The roof slopes, and its mean height may be over the lower system's height limit, which was checked at the top level. Give h_n.
    basis: derived
    examples:
      - {given: {h_top: 160, h_reach: 160.1, SDC: D, lower.system: A1}, expect: true}
      - {given: {h_top: 150, h_reach: 160, SDC: D, lower.system: A1}, expect: false}

  - id: 11.2-reach-wall-load
    warns: >-
      h_top <= 35 ft < h_reach and given(wall_dead_load) and wall_dead_load > 20 psf and SDC in ["D", "E"]
      and system in ["steel-ordinary-moment-frame", "steel-intermediate-moment-frame"] and height_limited and h_limit > 35 ft
    summary: The roof slopes, and its mean height may be over 35 ft, above which the allowance limits the weight of the walls. Give h_n.
    basis: derived
    examples:
      - {given: {h_top: 35, h_reach: 35.1, SDC: D, system: C4, N: 1, roof_dead_load: 20, wall_dead_load: 21}, elect: [12.2.5.6], expect: true}
      - {given: {h_top: 35, h_reach: 35.1, SDC: D, system: C4, N: 1, roof_dead_load: 20, wall_dead_load: 20}, elect: [12.2.5.6], expect: false}

  - id: 11.2-reach-weak-story
    warns: h_top <= (9 m if unit_system == "SI" else 30 ft) < h_reach and SDC in ["B", "C"] and extreme_weak_story
    summary: The roof slopes, and its mean height may be over the limit for an extreme weak story, which was checked at the top level. Give h_n.
    basis: derived
    examples:
      - {given: {h_top: 30, h_reach: 30.1, SDC: C, extreme_weak_story: true}, expect: true}
      - {given: {h_top: 25, h_reach: 30, SDC: C, extreme_weak_story: true}, expect: false}

  - id: 11.2-reach-procedure
    procedures: [elf]
    warns: >-
      h_reach > h_n and h_reach > 160 ft and SDC in ["D", "E", "F"] and not elected("12.9") and not small_or_light
      and not (T * h_reach / h_n < 3.5 * T_S and known(regular) and regular)
    summary: The roof slopes. At its mean height, Table 12.6-1 may not permit this procedure. Give h_n.
    basis: derived
    examples:
      - {given: {h_n: 160, h_reach: 160.1, SDC: D, small_or_light: false, T: 1, T_S: 0.6, regular: false}, expect: true}
      - {given: {h_n: 170, h_reach: 180, SDC: D, small_or_light: false, T: 2, T_S: 0.6, regular: true}, expect: true}
      - {given: {h_n: 160, h_reach: 170, SDC: D, small_or_light: false, T: 1, T_S: 0.6, regular: true}, expect: false}

  - id: 11.2-reach-damped
    procedures: [damped-elf]
    warns: h_top <= (30 m if unit_system == "SI" else 100 ft) < h_reach
    summary: The roof slopes, and its mean height may be over this procedure's height limit, which was checked at the top level. Give h_n.
    basis: derived
    examples:
      - {given: {h_top: 100, h_reach: 100.1}, expect: true}
      - {given: {h_top: 90, h_reach: 100}, expect: false}

  # No period grows faster than the height does.
  - id: 11.2-reach-period
    procedures: [elf]
    warns: >-
      h_reach > h_n and ((elected("12.8.1.3") and T * h_reach / h_n > 0.5 s)
      or (elected("11.6") and (T_a * h_reach / h_n >= 0.8 * T_S or T * h_reach / h_n >= T_S)))
    summary: The roof slopes. At its mean height, the period may be too long for an option that you elected. Give h_n.
    basis: derived
    examples:
      - {given: {h_n: 60, h_reach: 66, T: 0.46}, elect: [12.8.1.3], expect: true}
      - {given: {h_n: 60, h_reach: 66, T: 0.45}, elect: [12.8.1.3], expect: false}
      - {given: {h_n: 60, h_reach: 66, T: 0.46}, expect: false}
