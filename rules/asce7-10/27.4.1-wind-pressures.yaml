title: "Wind: pressures on walls and roof"
since: "0.2"
procedures: [elf, wind]
switched_on_by: [wind, cladding]
results: [wind.GC_pi]
show: [wind.p_pos, wind.p_neg, wind.p_w_pos, wind.p_w_neg, wind.p_l_pos, wind.p_l_neg, wind.p_soffit]

indexes:
  surface:
    title: Surface
    size: 9
    names: [Side walls, Leeward slope, "Windward slope, first value", "Windward slope, second value",
            "Roof, 0 to h/2", "Roof, h/2 to h", "Roof, h to 2h", "Roof, beyond 2h", "Roof, second value"]

symbols:
  wind.GC_pi: {name: internal coefficient (±), range: not negative}
  wind.p_i: {name: internal pressure, unit: psf, range: not negative}
  wind.h_L: {name: height ratio h/L, print: h/L}
  wind.C_pl: {name: leeward coefficient, per: level, print: C_p_l, range: any}
  wind.p_l: {name: leeward wall, unit: psf, per: level, range: any}
  wind.p_w: {name: windward wall, unit: psf, per: level}
  wind.p_w_pos: {name: windward wall with internal pressure, unit: psf, per: level, range: any}
  wind.p_w_neg: {name: windward wall with internal suction, unit: psf, per: level}
  wind.p_l_pos: {name: leeward wall with internal pressure, unit: psf, per: level, range: any}
  wind.p_l_neg: {name: leeward wall with internal suction, unit: psf, per: level, range: any}
  wind.slopes:
    name: roof slopes that face the wind
    type: yes/no
    internal: true
    says: [a slope of 10° or more faces the wind, no slope of 10° or more faces the wind]
  wind.C_pw1: {name: "windward slope, first", print: C_p_w1, range: any}
  wind.C_pw2: {name: "windward slope, second", print: C_p_w2, range: any}
  wind.C_pr: {name: leeward slope, print: C_p_r, range: any}
  wind.face:
    name: surface
    per: surface
    internal: true
    choices: [side, windward-1, windward-2, leeward-slope, zone-1, zone-2, zone-3, zone-4, zones-second]
  wind.has_face: {name: the building has the surface, type: yes/no, per: surface, internal: true}
  wind.C_p: {name: pressure coefficient, per: surface, range: any, exists_when: wind.has_face}
  wind.p_e: {name: external pressure, unit: psf, per: surface, range: any, exists_when: wind.has_face}
  wind.p_pos: {name: with internal pressure, unit: psf, per: surface, range: any, exists_when: wind.has_face}
  wind.p_neg: {name: with internal suction, unit: psf, per: surface, range: any, exists_when: wind.has_face}
  wind.p_soffit: {name: under an overhang, unit: psf, exists_when: wind.parapet == 0}
  wind.p_pw: {name: windward parapet, unit: psf, print: p_p_w}
  wind.p_pl: {name: leeward parapet, unit: psf, print: p_p_l, range: any}

tables:
  wind-internal:
    label: Table 26.11-1
    title: Internal pressure coefficient
    rows_by: {name: enclosure}
    columns: [GC_pi]
    rows:
      enclosed:           [0.18]
      partially-open:     [~]
      partially-enclosed: [0.55]
      open:               [~]
    blank: These rules cover enclosed and partially enclosed buildings. ASCE 7-10 counts a partially open building as enclosed.
  wind-leeward-wall:
    label: Fig. 27.4-1
    title: Leeward wall
    rows_by: {name: L/B, match: interpolate, outside: hold}
    columns: [C_p]
    rows:
      1: [-0.5]
      2: [-0.3]
      4: [-0.2]
  wind-windward-slope:
    label: Fig. 27.4-1
    title: Windward slope, first value
    rows_by: &height {name: h/L, match: interpolate, outside: hold}
    columns_by: &slope {name: slope, match: interpolate, outside: hold, unit: deg}
    columns: [10, 15, 20, 25, 30, 35, 45]
    rows:
      0.25: [-0.7, -0.5, -0.3, -0.2, -0.2, 0.0, 0.0]
      0.5:  [-0.9, -0.7, -0.4, -0.3, -0.2, -0.2, 0.0]
      1.0:  [-1.3, -1.0, -0.7, -0.5, -0.3, -0.2, 0.0]
  # The second value changes sign, and only values of one sign are interpolated. So it is two tables, padded with zeros.
  wind-windward-suction:
    label: Fig. 27.4-1
    title: Windward slope, second value where it is a suction
    rows_by: *height
    columns_by: *slope
    columns: [10, 15, 20, 25]
    rows:
      0.25: [-0.18, 0.0, 0.0, 0.0]
      0.5:  [-0.18, -0.18, 0.0, 0.0]
      1.0:  [-0.18, -0.18, -0.18, 0.0]
  wind-windward-pressure:
    label: Fig. 27.4-1
    title: Windward slope, second value where it is a pressure
    rows_by: *height
    columns_by: *slope
    columns: [15, 20, 25, 30, 35, 45, 60, 80]
    rows:
      0.25: [0.0, 0.2, 0.3, 0.3, 0.4, 0.4, 0.6, 0.8]
      0.5:  [0.0, 0.0, 0.2, 0.2, 0.3, 0.4, 0.6, 0.8]
      1.0:  [0.0, 0.0, 0.0, 0.2, 0.2, 0.3, 0.6, 0.8]
  wind-leeward-slope:
    label: Fig. 27.4-1
    title: Leeward slope
    rows_by: *height
    columns_by: *slope
    columns: [10, 15, 20]
    rows:
      0.25: [-0.3, -0.5, -0.6]
      0.5:  [-0.5, -0.5, -0.6]
      1.0:  [-0.7, -0.6, -0.6]
  wind-surfaces:
    label: Fig. 27.4-1
    title: Side walls, and roof zones by distance from the windward edge
    rows_by: {name: surface}
    columns_by: *height
    columns: [0.5, 1.0]
    rows:
      "windward-1, windward-2, leeward-slope": [~, ~]
      side:         [-0.7, -0.7]
      zone-1:       [-0.9, -1.3]
      zone-2:       [-0.9, -0.7]
      zone-3:       [-0.5, -0.7]
      zone-4:       [-0.3, -0.7]
      zones-second: [-0.18, -0.18]
    blank: This surface has a table of its own.
  wind-faces:
    label: Fig. 27.4-1
    title: The surfaces, in the order printed
    rows_by: {name: row, match: band}
    columns: [surface]
    rows: {"< 2": [side], ">= 2": [leeward-slope], ">= 3": [windward-1], ">= 4": [windward-2],
           ">= 5": [zone-1], ">= 6": [zone-2], ">= 7": [zone-3], ">= 8": [zone-4], ">= 9": [zones-second]}

rules:
  - id: wind-GC_pi
    clause: 26.11.1
    defines: wind.GC_pi
    table: wind-internal
    row: wind.enclosure
    basis: corroborated
    source: &igg ASCE7-Wind-Load-Calculator (github.com/iggalot/ASCE7-Wind-Load-Calculator)
    examples:
      - {given: {wind.enclosure: partially-enclosed}, expect: 0.550}

  - id: wind-p_i
    clause: 27.4.1
    equation: 27.4-1
    defines: wind.p_i
    formula: wind.q_h * wind.GC_pi
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.q_h: 31.3, wind.GC_pi: 0.55}, expect: 17.215}

  - id: wind-p_w
    clause: 27.4.1
    equation: 27.4-1
    defines: wind.p_w
    formula: wind.q_z * wind.G * 0.8
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.q_z: [26.63], wind.G: 0.85}, expect: [18.108]}

  - id: wind-p_w-pressure
    clause: 27.4.1
    equation: 27.4-1
    defines: wind.p_w_pos
    formula: wind.p_w - wind.p_i
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.p_w: [18.11], wind.p_i: 17.23}, expect: [0.880]}

  - id: wind-p_w-suction
    clause: 27.4.1
    equation: 27.4-1
    defines: wind.p_w_neg
    formula: wind.p_w + wind.p_i
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.p_w: [18.11], wind.p_i: 17.23}, expect: [35.34]}

  - id: wind-C_p-leeward
    clause: 27.4.1
    defines: wind.C_pl
    table: wind-leeward-wall
    row: wind.L / wind.B
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.L: [90], wind.B: [50]}, expect: [-0.340]}

  - id: wind-p_l
    clause: 27.4.1
    equation: 27.4-1
    defines: wind.p_l
    formula: wind.q_h * wind.G * wind.C_pl
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.q_h: 31.3, wind.G: 0.85, wind.C_pl: -0.5}, expect: -13.303}

  - id: wind-p_l-pressure
    clause: 27.4.1
    equation: 27.4-1
    defines: wind.p_l_pos
    formula: wind.p_l - wind.p_i
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.p_l: [-13.31], wind.p_i: 17.23}, expect: [-30.54]}

  - id: wind-p_l-suction
    clause: 27.4.1
    equation: 27.4-1
    defines: wind.p_l_neg
    formula: wind.p_l + wind.p_i
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.p_l: [-13.31], wind.p_i: 17.23}, expect: [3.920]}

  - id: wind-h_L
    clause: 27.4.1
    defines: wind.h_L
    formula: wind.h / last(wind.L)
    basis: derived
    examples:
      - {given: {wind.h: 33, wind.L: [80, 64]}, expect: 0.5156}

  - id: wind-slopes
    clause: 27.4.1
    defines: wind.slopes
    formula: (wind.roof == "hip" or (wind.roof == "gable" and not wind.along_ridge)) and wind.slope >= 10 deg
    reading: The ends of a hip roof are taken as windward and leeward slopes, and its sides as a roof along the wind.
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.slope: 10, wind.roof: gable, wind.along_ridge: false}, expect: true}

  - id: wind-C_p-windward-first
    clause: 27.4.1
    defines: wind.C_pw1
    table: wind-windward-slope
    row: wind.h_L
    column: wind.slope
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.h_L: 0.515625, wind.slope: 10.62}, expect: -0.8873}

  - id: wind-C_p-windward-pressure
    clause: 27.4.1
    defines: wind.C_pw2
    when: (wind.slope > 15 deg and wind.h_L < 0.5) or (wind.slope > 20 deg and wind.h_L < 1) or wind.slope > 25 deg
    table: wind-windward-pressure
    row: wind.h_L
    column: wind.slope
    basis: corroborated
    source: &strukit StruKit, for ASCE 7-22 (github.com/ThatcherEngineering/StruKit)
    jumps: Only values of one sign are interpolated.
    examples:
      - {given: {wind.h_L: 0.375, wind.slope: 22.5}, expect: 0.1750}

  - id: wind-C_p-windward-suction
    clause: 27.4.1
    defines: wind.C_pw2
    when: wind.slope <= 15 deg or (wind.slope <= 20 deg and wind.h_L >= 0.5) or (wind.slope <= 25 deg and wind.h_L >= 1)
    table: wind-windward-suction
    row: wind.h_L
    column: wind.slope
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.h_L: 0.515625, wind.slope: 10.62}, expect: -0.1800}

  - id: wind-C_p-leeward-slope
    clause: 27.4.1
    defines: wind.C_pr
    table: wind-leeward-slope
    row: wind.h_L
    column: wind.slope
    basis: corroborated
    source: *strukit
    examples:
      - {given: {wind.h_L: 0.75, wind.slope: 12.5}, expect: -0.5750}

  - id: wind-face
    clause: 27.4.1
    defines: wind.face
    table: wind-faces
    row: position(surface)
    basis: derived
    examples:
      - {given: {}, expect: [side, leeward-slope, windward-1, windward-2, zone-1, zone-2, zone-3, zone-4, zones-second]}

  - id: wind-has-face
    clause: 27.4.1
    defines: wind.has_face
    summary: A roof has its two slopes where they face the wind, and otherwise the zones that its length reaches. A hip roof has both.
    formula: >-
      true if wind.face == "side" else
      wind.slopes if wind.face in ["windward-1", "windward-2", "leeward-slope"] else
      (wind.roof == "hip" or not wind.slopes) and (wind.face != "zone-2" or wind.h_L < 2) and
      (wind.face != "zone-3" or wind.h_L < 1) and (wind.face != "zone-4" or wind.h_L < 0.5)
    basis: derived
    examples:
      - {given: {wind.slopes: false, wind.h_L: 0.5}, expect: [true, false, false, false, true, true, true, false, true]}

  - id: wind-C_p
    clause: 27.4.1
    defines: wind.C_p
    when: wind.face not in ["windward-1", "windward-2", "leeward-slope"]
    table: wind-surfaces
    row: wind.face
    column: wind.h_L
    reading: Each roof zone is interpolated in h/L. The reduction of -1.3 for area is not taken.
    basis: corroborated
    source: *strukit
    examples:
      - {given: {wind.slopes: false, wind.h_L: 0.75}, expect: [-0.70, ~, ~, ~, -1.10, -0.80, -0.60, -0.50, -0.18]}

  - id: wind-C_p-found
    clause: 27.4.1
    defines: wind.C_p
    when: wind.face in ["windward-1", "windward-2", "leeward-slope"]
    formula: wind.C_pw1 if wind.face == "windward-1" else wind.C_pw2 if wind.face == "windward-2" else wind.C_pr
    basis: derived
    examples:
      - given: {wind.slopes: true, wind.C_pw1: -0.3, wind.C_pw2: 0.2, wind.C_pr: -0.575}
        expect: [~, -0.5750, -0.3000, 0.2000, ~, ~, ~, ~, ~]

  - id: wind-p_e
    clause: 27.4.1
    equation: 27.4-1
    defines: wind.p_e
    formula: wind.q_h * wind.G * wind.C_p
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.q_h: 50.44, wind.G: 0.85, wind.C_p: [-0.3, -0.7]}, expect: [-12.86, -30.01]}

  - id: wind-p-pressure
    clause: 27.4.1
    equation: 27.4-1
    defines: wind.p_pos
    formula: wind.p_e - wind.p_i
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.p_e: [-12.86, -30.01], wind.p_i: 9.08}, expect: [-21.94, -39.09]}

  - id: wind-p-suction
    clause: 27.4.1
    equation: 27.4-1
    defines: wind.p_neg
    formula: wind.p_e + wind.p_i
    basis: corroborated
    source: *igg
    examples:
      - {given: {wind.p_e: [-12.86, -30.01], wind.p_i: 9.08}, expect: [-3.78, -20.93]}

  - id: wind-overhang
    clause: 27.4.4
    defines: wind.p_soffit
    summary: It acts upward, together with the external pressure on the roof above.
    formula: wind.q_h * wind.G * 0.8
    basis: unconfirmed
    numbering: unconfirmed
    examples:
      - {given: {wind.q_h: 30, wind.G: 0.85}, expect: 20.40}

  - id: wind-parapet-windward
    clause: 27.4.5
    equation: 27.4-4
    defines: wind.p_pw
    formula: wind.q_p * 1.5
    basis: corroborated
    numbering: unconfirmed
    source: *strukit
    examples:
      - {given: {wind.q_p: 49.61}, expect: 74.415}

  - id: wind-parapet-leeward
    clause: 27.4.5
    equation: 27.4-4
    defines: wind.p_pl
    formula: wind.q_p * -1.0
    basis: corroborated
    numbering: unconfirmed
    source: *strukit
    examples:
      - {given: {wind.q_p: 49.61}, expect: -49.61}
