# The wind rules have ids in words, because one number means different things in different editions.
title: "Wind: the site and the building"
since: "0.2"
procedures: [elf, wind]
switched_on_by: [wind, cladding]
clause: 26.1.2
results: [wind.h]
show: [wind.V_asd]

offers:
  wind:
    title: Wind loads by the directional procedure
    clause: "27"
    heading: Wind load calculations
    sections: [11.2-geometry]
    results: [wind.F, wind.F_min]
    summary:
      - {title: Wind design data (IBC 1603.1.4), symbols: [wind.V]}
      - {title: "Story forces at strength level: case 1 and the minimum load", symbols: [wind.F, wind.F_min]}
    starter: |
      inputs:
        risk_category: II        # I, II, III or IV
        wind:
          V: 115 mph             # from this edition's map for that risk category
          map: asce7-10          # the edition whose map gave V
          exposure: C            # B, C or D
          enclosure: enclosed    # or partially-enclosed
          K_zt: 1.0              # or describe the hill: hill, H, L_h and x
          parapet: 0 ft
          roof: flat             # or hip with its slope; or gable with its slope and `ridge: X`
          # n_1: 0.8 Hz          # needed unless the building is low-rise; below 1 Hz, give the damping ratio beta too
      levels:                    # h is the height above the ground; the top level is the eave
        - {name: L2, h: 13 ft}
        - {name: Roof, h: 26 ft}
      directions:                # L is the plan dimension across that direction
        X: {inputs: {L: 60 ft}}
        Y: {inputs: {L: 120 ft}}

summary:
  - title: Wind design data (IBC 1603.1.4)
    symbols: [wind.V, wind.V_asd, risk_category, wind.exposure, wind.enclosure, wind.GC_pi, wind.q_h, wind.G,
              cladding.most, cladding.least, wind.V_base, wind.V_base_min]

not_covered:
  - {clause: "27", text: "Wind on rooftop equipment, signs and canopies; wind drift; the share of roof uplift in overturning. The base is taken at ground level."}

given:
  higher_is_safe: [wind.q_h, wind.F, wind.F_min, wind.V_base, wind.e]
  demands: [wind.V_asd, wind.p_soffit, wind.F_0, wind.V_story, wind.V_min, wind.V_base_min, wind.M_story, wind.M_base,
            wind.M_base_min, wind.F_2, wind.M_T2, wind.F_4, wind.M_T4_own, wind.M_T4, cladding.q, cladding.a, cladding.p]
  may_differ: [wind.h, wind.K_h, wind.K_z, wind.K_p]
  same_in_every_direction: [wind.V, wind.roof, wind.slope, wind.eave, wind.z_e]

symbols:
  wind.V:
    name: basic wind speed
    unit: mph
    input: true
    help: The strength-level gust speed from this edition's map for the risk category, or from the building official.
  wind.map:
    name: edition of the wind speed map
    input: true
    print: wind map
    choices: {asce7-10: {label: ASCE 7-10}, asce7-16: {label: ASCE 7-16, aliases: [asce7-16-s3]}, asce7-22: {label: ASCE 7-22}}
  wind.V_asd: {name: wind speed for ASD (IBC 1609.3.1), unit: mph}
  wind.exposure: {name: wind exposure, input: true, print: exposure, choices: [B, C, D]}
  wind.enclosure:
    name: enclosure
    input: true
    print: enclosure
    choices:
      enclosed: {}
      partially-open: {label: partially open}
      partially-enclosed: {label: partially enclosed}
      open: {}
  wind.z_e: {name: ground elevation above sea level, unit: ft, input: true, range: any}
  wind.B:
    name: plan dimension across the wind
    unit: ft
    per: level
    input: true
    help: Give L under this direction, or wind.B.
  wind.L:
    name: plan dimension along the wind
    unit: ft
    per: level
    input: true
    help: Give L under each of two directions, or wind.L.
  wind.roof:
    name: roof shape
    input: true
    print: roof
    choices: [flat, gable, hip, monoslope, mansard, sawtooth, arched, dome, other]
  wind.slope: {name: roof slope, unit: deg, input: true, print: theta, range: ">= 0 deg, < 90 deg"}
  wind.ridge: {name: direction in which the ridge runs, type: direction, input: true, print: ridge}
  wind.along_ridge:
    name: wind along the ridge
    type: yes/no
    input: true
    print: along the ridge
    says: [the wind is along the ridge, the wind is across the ridge]
    help: "A gable roof needs the direction of its ridge. With named directions, write `ridge: X` under wind in place of this."
  wind.to_ridge: {name: angle between the wind and the ridge, unit: deg, range: not negative, internal: true}
  wind.to_ridge_other: {name: that angle in the other direction, unit: deg, range: not negative, internal: true}
  wind.eave: {name: eave height, unit: ft, input: true, print: h_e}
  wind.parapet: {name: parapet height, unit: ft, input: true, print: h_p, range: not negative}
  wind.span: {name: roof span, unit: ft, print: s}
  wind.rise: {name: roof rise, unit: ft, print: r, range: not negative}
  wind.h: {name: mean roof height, unit: ft}
  wind.z: {name: height above ground, unit: ft, per: level}
  wind.least: {name: least plan dimension, unit: ft, print: B_min}

rules:
  - id: wind-V_asd
    clause: 2.4.1
    defines: wind.V_asd
    summary: The speed that gives 0.6 of the load, which the IBC asks for on the drawings.
    formula: wind.V * sqrt(0.6)
    basis: derived
    examples:
      - {given: {wind.V: 115}, expect: 89.08}

  - id: wind-B
    clause: "26.3"
    defines: wind.B
    formula: L
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {L: [120.5]}, expect: [120.5]}

  - id: wind-L
    clause: "26.3"
    defines: wind.L
    formula: in_other_direction(wind.B)
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {}, applies: true}

  - id: wind-least
    clause: "26.2"
    defines: wind.least
    summary: At the top level.
    formula: min(last(wind.B), last(wind.L))
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {wind.B: [80, 60], wind.L: [90, 50.5]}, expect: 50.50}

  - id: wind-roof
    clause: "26.3"
    defines: wind.roof
    formula: '"flat"'
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {}, expect: flat}

  - id: wind-slope
    clause: "26.3"
    defines: wind.slope
    when: wind.roof == "flat"
    formula: 0 deg
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {wind.roof: flat}, expect: 0}

  - id: wind-along-ridge
    clause: "26.3"
    defines: wind.along_ridge
    when: given(wind.ridge)
    formula: wind.ridge
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {}, applies: false}

  - id: wind-to-ridge
    clause: "26.3"
    defines: wind.to_ridge
    formula: 0 deg if wind.along_ridge else 90 deg
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {wind.along_ridge: true}, expect: 0}
      - {given: {wind.along_ridge: false}, expect: 90.00}

  - id: wind-to-ridge-other
    clause: "26.3"
    defines: wind.to_ridge_other
    formula: in_other_direction(wind.to_ridge)
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {}, applies: true}   # an example has one direction

  - id: wind-one-ridge
    clause: "26.3"
    title: Direction of the ridge
    internal: true
    when: wind.roof == "gable" and given(wind.along_ridge) and known(wind.to_ridge_other)
    requires: wind.to_ridge != wind.to_ridge_other
    passes: The ridge runs one way.
    fails: The ridge must run along one direction and across the other.
    help: Give wind.ridge in place of wind.along_ridge.
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {wind.roof: gable, wind.along_ridge: true, wind.to_ridge_other: 0}, expect: false}
      - {given: {wind.roof: gable, wind.along_ridge: false, wind.to_ridge_other: 0}, expect: true}
      - {given: {wind.roof: gable, wind.along_ridge: false, wind.to_ridge_other: 90}, expect: false}
      - {given: {wind.roof: hip, wind.along_ridge: true, wind.to_ridge_other: 0}, applies: false}

  - id: wind-parapet
    clause: "26.3"
    defines: wind.parapet
    formula: 0 ft
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {}, expect: 0}

  - id: wind-eave
    clause: "26.2"
    defines: wind.eave
    summary: The top level is taken as the eave.
    formula: largest(h)
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {h: [13, 26.5]}, expect: 26.50}

  - id: wind-z
    clause: "26.3"
    defines: wind.z
    when: not given(wind.eave) or position(level) < count(level)
    formula: h
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {h: [13.5, 26.5]}, expect: [13.50, 26.50]}

  - id: wind-z-eave
    clause: "26.3"
    defines: wind.z
    when: given(wind.eave) and position(level) == count(level) and wind.eave > below(h, 0)
    summary: The top level takes its wind at the eave.
    formula: wind.eave
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {h: [13], wind.eave: 10.5}, expect: [10.50]}

  - id: wind-eave-too-low
    clause: "26.3"
    stops: wind.z
    when: given(wind.eave) and position(level) == count(level) and wind.eave <= below(h, 0)
    summary: The eave must be above every level but the top one. Leave out levels within the roof, or correct wind.eave.
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {h: [10, 20], wind.eave: 10}, applies: [false, true]}

  - id: wind-span-gable
    clause: "26.3"
    defines: wind.span
    when: wind.roof == "gable"
    formula: last(wind.B) if wind.along_ridge else last(wind.L)
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {wind.roof: gable, wind.along_ridge: false, wind.B: [95, 90], wind.L: [55, 50.5]}, expect: 50.50}

  - id: wind-span-hip
    clause: "26.3"
    defines: wind.span
    when: wind.roof != "gable"
    summary: A hip roof has one slope on all four sides, so its ridge runs the long way.
    formula: min(last(wind.B), last(wind.L))
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {wind.roof: hip, wind.B: [45, 40.5], wind.L: [55, 50]}, expect: 40.50}

  - id: wind-rise
    clause: "26.3"
    defines: wind.rise
    when: wind.roof in ["gable", "hip"]
    formula: wind.span / 2 * tan(wind.slope)
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {wind.roof: gable, wind.span: 31, wind.slope: 36.87}, expect: 11.625}

  - id: wind-rise-flat
    clause: "26.3"
    defines: wind.rise
    when: wind.roof not in ["gable", "hip"]
    formula: 0 ft
    basis: derived
    numbering: unconfirmed
    examples:
      - {given: {wind.roof: flat}, expect: 0}

  - id: wind-h-low-slope
    clause: "26.2"
    defines: wind.h
    when: (wind.roof == "flat" and wind.slope < 10 deg) or (wind.roof in ["gable", "hip"] and wind.slope <= 10 deg)
    summary: Up to a slope of 10° the eave height serves.
    formula: wind.eave
    basis: corroborated
    numbering: unconfirmed
    source: anderson-rohr-calcs, for ASCE 7-16 (github.com/rohreng/anderson-rohr-calcs)
    jumps: Above 10° the height is measured to the middle of the roof.
    examples:
      - {given: {wind.roof: gable, wind.slope: 10, wind.eave: 22.5}, expect: 22.50}

  - id: wind-h
    clause: "26.2"
    defines: wind.h
    when: wind.roof in ["gable", "hip"] and wind.slope > 10 deg
    formula: wind.eave + wind.rise / 2
    basis: corroborated
    numbering: unconfirmed
    source: ASCE7-Wind-Load-Calculator (github.com/iggalot/ASCE7-Wind-Load-Calculator)
    examples:
      - {given: {wind.roof: gable, wind.slope: 10.01, wind.eave: 22, wind.rise: 6.25}, expect: 25.125}

  - id: wind-roof-not-flat
    clause: 27.4.1
    stops: wind.h
    when: wind.roof == "flat" and wind.slope >= 10 deg
    summary: A roof of 10° or more is not flat. Give its shape as wind.roof.
    basis: derived
    examples:
      - {given: {wind.roof: flat, wind.slope: 10}, applies: true}

  - id: wind-roof-shape
    clause: 27.4.1
    stops: wind.h
    when: wind.roof not in ["flat", "gable", "hip"]
    summary: These rules cover flat, gable and hip roofs only. Find the wind load on this roof by other means.
    basis: derived
    examples:
      - {given: {wind.roof: monoslope}, applies: true}

  - id: wind-other-map
    warns: given(wind.map) and wind.map != "asce7-10"
    summary: The wind speed is from another edition's map, and the maps differ. Look wind.V up again for ASCE 7-10.
    basis: derived
    examples:
      - {given: {wind.map: asce7-16}, expect: true}
      - {given: {wind.map: asce7-10}, expect: false}

  - id: wind-no-elevation-factor
    warns: given(wind.z_e)
    summary: ASCE 7-10 has no ground elevation factor, so wind.z_e is not used.
    basis: derived
    examples:
      - {given: {wind.z_e: 500}, expect: true}

  - id: slip-wind-speed
    warns: wind.V < 85 mph or wind.V > 250 mph
    summary: The wind speed is outside 85 to 250 mph (38 to 112 m/s). Check its unit, and that it is the strength-level speed.
    basis: derived
    examples:
      - {given: {wind.V: 84.9}, expect: true}

  - id: slip-wind-risk
    warns: given(risk_category) and risk_category in ["III", "IV"] and wind.V < 95 mph
    summary: The wind speed is low for risk category III or IV. Check that it is from the map for that category.
    basis: unconfirmed
    examples:
      - {given: {risk_category: III, wind.V: 94.9}, expect: true}

  - id: slip-wind-slope
    warns: given(wind.slope) and not given(wind.roof) and wind.slope > 3 deg
    summary: The roof slopes, but is taken as flat, so it adds no horizontal force. Give wind.roof.
    basis: derived
    examples:
      - {given: {wind.slope: 3.1}, expect: true}
      - {given: {wind.slope: 3}, expect: false}
      - {given: {wind.slope: 9, wind.roof: flat}, expect: false}

  - id: slip-wind-eave
    warns: given(wind.eave) and wind.eave + wind.rise + 1 ft < largest(h)
    summary: The top level is above the roof that wind.eave describes, and takes no wind there. Check wind.eave.
    basis: derived
    examples:
      - {given: {wind.eave: 14, wind.rise: 6, h: [10, 21.1]}, expect: true}
      - {given: {wind.eave: 14, wind.rise: 6, h: [10, 20.9]}, expect: false}

  - id: slip-wind-parapet
    procedures: [elf]
    warns: given(roof_steps) and not given(wind.parapet) and any(roof_step.l_upper == 0)
    summary: The roof has a parapet for snow, but none for wind. Give wind.parapet.
    basis: derived
    examples:
      - {given: {roof_step.l_upper: [40, 0]}, expect: true}
      - {given: {roof_step.l_upper: [40]}, expect: false}
      - {given: {roof_step.l_upper: [0], wind.parapet: 3}, expect: false}

  - id: wind-parapet-setback
    warns: wind.parapet > 0 and (last(wind.B) < largest(wind.B) or last(wind.L) < largest(wind.L))
    summary: The parapet is taken only round the top level. The force on a parapet of a lower roof is left out.
    basis: derived
    examples:
      - {given: {wind.parapet: 0.1, wind.B: [150, 149]}, expect: true}
      - {given: {wind.parapet: 4, wind.B: [150, 150], wind.L: [90, 89]}, expect: true}
      - {given: {wind.parapet: 4, wind.B: [150, 150], wind.L: [90, 90]}, expect: false}
      - {given: {wind.parapet: 0, wind.B: [150, 20]}, expect: false}

  - id: slip-wind-roof
    warns: given(h_n) and not given(wind.roof) and h_n > wind.h + 1 ft
    summary: h_n is above the top level, but the roof is taken as flat for wind. If it slopes, give wind.roof and wind.slope.
    basis: derived
    examples:
      - {given: {h_n: 21.1, wind.h: 20}, expect: true}

  - id: slip-wind-snow-slope
    procedures: [elf]
    warns: (given(snow.slope) or given(snow.pitch)) and snow.slope > 7 deg and not given(wind.roof)
    summary: The roof slopes for snow, but is taken as flat for wind. Give wind.roof and wind.slope.
    basis: derived
    examples:
      - {given: {snow.slope: 7.1}, expect: true}
      - {given: {snow.pitch: 8}, expect: true}
