title: Allowances for light and low buildings
when: chapter_12

elections:
  12.2.5.6:
    title: Steel ordinary moment frames in categories D to F
    clause: 12.2.5.6
    summary: For a light one-story building up to 65 ft, or light-frame construction up to 35 ft in category D or E.
  12.2.5.7:
    title: Steel intermediate moment frames in light, low buildings
    clause: 12.2.5.7
    summary: For a light one-story building up to 65 ft, or a light building up to 35 ft in category E or F.

symbols:
  roof_dead_load: {name: dead load on and tributary to the roof, unit: psf, input: true, range: positive, print: D_roof}
  floor_dead_load: {name: greatest dead load of a floor above the base, unit: psf, input: true, range: positive, print: D_floor}
  wall_dead_load:
    name: dead load of the exterior walls tributary to the frames
    unit: psf
    input: true
    range: not negative
    print: D_wall
    help: For a one-story building with a roof of at most 20 psf in category D or E, only the walls above 35 ft count.
  light_frame_construction:
    name: light-frame construction
    type: yes/no
    input: true
    print: light-frame construction
    clause: 12.2.5.6
    statement: The frames stand within light-frame construction.
  penthouse:
    name: penthouse
    type: yes/no
    input: true
    print: penthouse
    clause: 12.2.1
    statement: The braced frames are those of a penthouse.
  storage_warehouse:
    name: storage warehouse
    type: yes/no
    input: true
    print: storage warehouse
    clause: 12.2.1
    statement: The building is a storage warehouse.
  column_allowance_met:
    name: allowance for ordinary steel cantilever columns
    type: yes/no
    input: true
    print: allowance met
    clause: 12.2.5.6
    statement: The building meets the limits of §12.2.5.6 on height, stories and dead load.
  h_limit_approved:
    name: height limit approved for a system that the table does not permit
    unit: ft
    input: true
    range: positive
    print: h_approved
  light_one_story: {name: one story with a light roof, type: yes/no, print: light one-story building, internal: true}
  allowance_covers: {name: building of a kind that the allowance covers, type: yes/no, print: kind covered, internal: true}
  light_enough: {name: dead loads within the allowance, type: yes/no, print: light enough, internal: true}
  h_allowance: {name: greatest height under the allowance, unit: ft, print: h_allowed}
  barred_by_table: {name: system marked as not permitted in the table, type: yes/no, print: barred by the table, internal: true}
  Omega_0_table: {name: tabulated overstrength factor, print: Omega_0_table, internal: true}

rules:
  # What §12.2.5.6 and §12.2.5.7 have in common. Their exception for equipment enclosures is not encoded.
  - id: 12.2.5.6-one-story
    clause: 12.2.5.6
    defines: light_one_story
    summary: Until the roof's dead load is given, the check of the dead loads is not made.
    formula: N == 1 and not (given(roof_dead_load) and roof_dead_load > 20 psf)
    basis: corroborated
    source: Steltic (github.com/Steltic/steltic), for ASCE 7-22
    examples:
      - {given: {N: 1, roof_dead_load: 20}, expect: true}

  - id: 12.2.5.6-height
    clause: 12.2.5.6
    defines: h_allowance
    formula: 65 ft if light_one_story else 35 ft
    basis: corroborated
    source: Steltic (github.com/Steltic/steltic), for ASCE 7-22
    examples:
      - {given: {light_one_story: true}, expect: 65}

  - id: 12.2.5.6-covers
    clause: 12.2.5.6
    defines: allowance_covers
    formula: light_one_story or (SDC != "F" and light_frame_construction)
    basis: corroborated
    source: Steltic (github.com/Steltic/steltic), for ASCE 7-22
    examples:
      - {given: {light_one_story: true, SDC: F, system: C4}, expect: true}

  - id: 12.2.5.7-covers
    clause: 12.2.5.7
    defines: allowance_covers
    excepts: [12.2.5.6-covers]
    when: system == "steel-intermediate-moment-frame"
    formula: light_one_story or SDC != "F" or light_frame_construction
    reading: Light-frame construction is asked for in category F only. One program asks for it in category E too.
    basis: unconfirmed
    examples:
      - {given: {light_one_story: true, SDC: F, system: C3}, expect: true}

  - id: 12.2.5.6-loads-one-story
    clause: 12.2.5.6
    defines: light_enough
    when: light_one_story
    formula: roof_dead_load <= 20 psf and ((SDC != "F" and (h_top if roof_above else h_n) <= 35 ft) or wall_dead_load <= 20 psf)
    basis: unconfirmed
    examples:
      - {given: {N: 1, SDC: D, h_n: 35, roof_dead_load: 20, wall_dead_load: 50}, expect: true}

  - id: 12.2.5.6-loads-low
    clause: 12.2.5.6
    defines: light_enough
    when: not light_one_story
    formula: roof_dead_load <= 35 psf and (N == 1 or floor_dead_load <= 35 psf) and wall_dead_load <= 20 psf
    basis: corroborated
    source: Steltic (github.com/Steltic/steltic), for ASCE 7-22
    examples:
      - {given: {N: 2, roof_dead_load: 35, floor_dead_load: 35, wall_dead_load: 20}, expect: true}

  - id: 12.2.5.6-permitted
    clause: 12.2.5.6
    defines: system_permitted
    election: 12.2.5.6
    excepts: [12.2.1-permitted]
    when: system == "steel-ordinary-moment-frame" and SDC in ["D", "E", "F"]
    formula: "true"
    basis: unconfirmed
    examples:
      - {given: {system: C4, SDC: D}, expect: true}

  - id: 12.2.5.6-limited
    clause: 12.2.5.6
    defines: height_limited
    election: 12.2.5.6
    excepts: [12.2.1-limited, 12.2.1-limited-by-approval]
    when: system == "steel-ordinary-moment-frame" and SDC in ["D", "E", "F"]
    formula: "true"
    basis: unconfirmed
    examples:
      - {given: {system: C4, SDC: D}, expect: true}

  - id: 12.2.5.6-height-limit
    clause: 12.2.5.6
    defines: h_limit
    election: 12.2.5.6
    excepts: [12.2.1-height-limit, 12.2.1-height-limit-by-approval]
    when: system == "steel-ordinary-moment-frame" and SDC in ["D", "E", "F"] and not elected("12.2.5.4")
    formula: h_allowance
    basis: unconfirmed
    examples:
      - {given: {system: C4, SDC: D, N: 1}, expect: 65}

  - id: 12.2.5.6-building
    clause: 12.2.5.6
    title: Building type for the allowance
    condition_of: 12.2.5.6
    when: system == "steel-ordinary-moment-frame" and SDC in ["D", "E", "F"]
    requires: allowance_covers
    passes: The allowance covers this kind of building.
    fails: The allowance does not cover this kind of building in SDC {SDC}.
    basis: unconfirmed
    examples:
      - {given: {system: C4, SDC: F, N: 1}, expect: true}

  - id: 12.2.5.6-dead-loads
    clause: 12.2.5.6
    title: Dead loads for the allowance
    condition_of: 12.2.5.6
    when: system == "steel-ordinary-moment-frame" and SDC in ["D", "E", "F"]
    requires: light_enough
    passes: The dead loads are within the allowance.
    fails: The dead loads exceed the allowance.
    basis: unconfirmed
    examples:
      - {given: {system: C4, SDC: D, N: 1, h_n: 30, roof_dead_load: 20}, expect: true}

  - id: 12.2.5.7-permitted
    clause: 12.2.5.7
    defines: system_permitted
    election: 12.2.5.7
    excepts: [12.2.1-permitted]
    when: system == "steel-intermediate-moment-frame" and SDC in ["E", "F"]
    formula: "true"
    basis: unconfirmed
    examples:
      - {given: {system: C3, SDC: E}, expect: true}

  - id: 12.2.5.7-limited
    clause: 12.2.5.7
    defines: height_limited
    election: 12.2.5.7
    excepts: [12.2.1-limited, 12.2.1-limited-by-approval]
    when: system == "steel-intermediate-moment-frame" and SDC in ["E", "F"]
    formula: "true"
    basis: unconfirmed
    examples:
      - {given: {system: C3, SDC: E}, expect: true}

  - id: 12.2.5.7-height-limit
    clause: 12.2.5.7
    defines: h_limit
    election: 12.2.5.7
    excepts: [12.2.1-height-limit, 12.2.1-height-limit-by-approval]
    when: system == "steel-intermediate-moment-frame" and SDC in ["D", "E", "F"] and not elected("12.2.5.4")
    formula: h_allowance
    basis: unconfirmed
    examples:
      - {given: {system: C3, SDC: D, N: 1}, expect: 65}

  - id: 12.2.5.7-building
    clause: 12.2.5.7
    title: Building type for the allowance
    condition_of: 12.2.5.7
    when: system == "steel-intermediate-moment-frame" and (SDC in ["E", "F"] or (SDC == "D" and light_one_story))
    requires: allowance_covers
    passes: The allowance covers this kind of building.
    fails: The allowance does not cover this kind of building in SDC {SDC}.
    basis: unconfirmed
    examples:
      - {given: {system: C3, SDC: F, N: 1}, expect: true}

  - id: 12.2.5.7-dead-loads
    clause: 12.2.5.7
    title: Dead loads for the allowance
    condition_of: 12.2.5.7
    when: system == "steel-intermediate-moment-frame" and (SDC in ["E", "F"] or (SDC == "D" and light_one_story))
    requires: light_enough
    passes: The dead loads are within the allowance.
    fails: The dead loads exceed the allowance.
    basis: unconfirmed
    examples:
      - {given: {system: C3, SDC: D, N: 1, h_n: 30, roof_dead_load: 20}, expect: true}

  # A system that is given as permitted against the table still has its height checked.
  - id: 12.2.1-barred
    clause: 12.2.1
    defines: barred_by_table
    table: 12.2-1
    row: system
    column: '"B" if SDC == "A" else SDC'
    read: {NP: true, otherwise: false}
    basis: derived
    examples:
      - {given: {system: C7, SDC: C}, expect: true}

  - id: 12.2.1-limited-by-approval
    clause: 12.2.1
    defines: height_limited
    excepts: [12.2.1-limited]
    when: given(system_permitted) and given(system) and system_permitted and barred_by_table
    formula: "true"
    basis: derived
    examples:
      - {given: {system: C7, SDC: C, system_permitted: true}, expect: true}

  - id: 12.2.1-height-limit-by-approval
    clause: 12.2.1
    defines: h_limit
    excepts: [12.2.1-height-limit]
    when: given(system_permitted) and given(system) and system_permitted and barred_by_table and not elected("12.2.5.4")
    formula: h_limit_approved
    basis: derived
    examples:
      - {given: {system: C7, SDC: C, system_permitted: true, h_limit_approved: 30}, expect: 30}

  # Given values that a footnote allows.
  - id: 12.2.1-Omega_0-tabulated
    clause: 12.2.1
    defines: Omega_0_table
    table: 12.2-1
    row: system
    column: Omega_0
    basis: derived
    examples:
      - {given: {system: C1}, expect: 3}

  - id: 12.2.1-Omega_0-flexible
    clause: 12.2.1
    title: Reduced overstrength factor
    when: >-
      given(Omega_0) and given(system) and Omega_0_table >= 2.5
      and Omega_0_table - 0.5 <= Omega_0 < 0.99 * Omega_0_table
    requires: flexible_diaphragms
    permits: [Omega_0]
    guards: [Omega_0]
    passes: The diaphragms are flexible, so the overstrength factor may be 0.5 lower.
    fails: The overstrength factor may be lowered only with flexible diaphragms.
    basis: corroborated
    source: Steltic (github.com/Steltic/steltic), for ASCE 7-22
    examples:
      - {given: {system: C1, Omega_0: 2.5, flexible_diaphragms: true}, expect: true}

  - id: 12.2.1-given-for-steel-frames
    clause: 12.2.1
    title: Allowance for light steel moment frames
    when: >-
      given(system) and system in ["steel-ordinary-moment-frame", "steel-intermediate-moment-frame"] and SDC in ["D", "E", "F"]
      and ((given(system_permitted) and system_permitted and barred_by_table) or (given(h_limit) and h_limit > 35 ft))
    requires: (h_top if roof_above else h_n) <= h_allowance and (not given(h_limit) or h_limit <= h_allowance) and allowance_covers and light_enough
    permits: [system_permitted, h_limit]
    guards: [R]
    passes: The building is within the allowance.
    fails: The height, type or dead loads of the building are outside the allowance.
    help: Elect 12.2.5.6 for an ordinary frame, or 12.2.5.7 for an intermediate one, in place of giving these values.
    basis: derived
    examples:
      - {given: {system: C4, SDC: D, system_permitted: true, N: 1, h_n: 65, light_enough: true}, expect: true}

  - id: 12.2.1-given-for-ordinary-braces
    clause: 12.2.1
    title: Allowance for ordinary braced frames
    when: >-
      given(system) and system == "steel-ordinary-concentrically-braced-frame" and SDC in ["D", "E", "F"]
      and ((given(system_permitted) and system_permitted and barred_by_table) or (given(h_limit) and h_limit > 35 ft))
    requires: >-
      (h_top if roof_above else h_n) <= 60 ft and (not given(h_limit) or h_limit <= 60 ft)
      and ((given(penthouse) and penthouse) or (N == 1 and roof_dead_load <= 20 psf))
    permits: [system_permitted, h_limit]
    guards: [R]
    passes: This is a light one-story building or a penthouse, at most 60 ft tall.
    fails: The allowance covers only a light one-story building or a penthouse, at most 60 ft tall.
    basis: corroborated
    source: lateral-load-path-qaqc (github.com/alinazaki1/lateral-load-path-qaqc), for ASCE 7-22
    examples:
      - {given: {system: B3, SDC: D, h_limit: 60, h_n: 60, N: 1, roof_dead_load: 20}, expect: true}

  - id: 12.2.1-given-for-warehouses
    clause: 12.2.1
    title: Allowance for precast warehouses
    when: >-
      given(h_limit) and given(system) and SDC in ["D", "E", "F"] and 40 ft < h_limit <= 45 ft
      and system in ["bearing-intermediate-precast-shear-wall", "intermediate-precast-shear-wall"]
    requires: N == 1 and storage_warehouse
    permits: [h_limit]
    guards: [R]
    passes: This is a one-story storage warehouse, which may reach 45 ft.
    fails: Only a one-story storage warehouse may reach 45 ft.
    basis: unconfirmed
    examples:
      - {given: {system: bearing-intermediate-precast-shear-wall, SDC: D, h_limit: 45, N: 1, storage_warehouse: true}, expect: true}

  - id: 12.2.1-given-for-cantilever-columns
    clause: 12.2.1
    title: Allowance for ordinary cantilever columns
    when: given(system_permitted) and given(system) and system == "steel-ordinary-cantilever-column" and system_permitted and barred_by_table
    requires: (h_top if roof_above else h_n) <= h_allowance and (not given(h_limit) or h_limit <= h_allowance) and column_allowance_met
    permits: [system_permitted, h_limit]
    guards: [R]
    passes: The building is within the allowance.
    fails: The building is outside the allowance.
    basis: unconfirmed
    examples:
      - {given: {system: G2, SDC: D, system_permitted: true, N: 2, h_n: 35, h_limit: 35, column_allowance_met: true}, expect: true}
