title: Limits on the system
when: chapter_12

elections:
  12.2.5.4: {title: Greater height for steel braced frames and special walls, clause: 12.2.5.4}

symbols:
  system_permitted: {name: system permitted in the design category, type: yes/no, print: system permitted, internal: true}
  height_limited: {name: height limited in the design category, type: yes/no, print: height limited, internal: true}
  h_limit: {name: limit on structural height, unit: ft, exists_when: height_limited, print: h_max}
  planes_share_force:
    name: force shared between planes
    type: yes/no
    input: true
    print: force shared
    clause: 12.2.5.4
    statement: No one plane of frames or walls takes over 60% of the force in its direction, and any concrete walls are cast in place.
  dual_frame_share:
    name: moment frame's share in a dual system
    type: yes/no
    input: true
    print: frames take their share
    clause: 12.2.5.1
    statement: The moment frames alone can resist at least 25% of the design seismic forces.
  wall_frame_shares:
    name: shares of the walls and frames
    type: yes/no
    input: true
    print: walls and frames take their shares
    clause: 12.2.5.8
    statement: In each story the walls can resist at least 75% of the design story shear, and the frames at least 25%.
  cantilever_columns_met:
    name: axial load and base of the cantilever columns
    type: yes/no
    input: true
    print: column limits met
    clause: 12.2.5.2
    statement: No column's axial demand is over 15% of its strength, and what resists overturning at its base is designed with overstrength.

rules:
  - id: 12.2.1-permitted
    clause: 12.2.1
    defines: system_permitted
    table: 12.2-1
    row: system
    column: '"B" if SDC == "A" else SDC'
    read: {NP: false, otherwise: true}
    basis: corroborated
    source: Kodestruct (github.com/Kodestruct/Kodestruct.Design)
    examples:
      - {given: {system: concrete-ordinary-moment-frame, SDC: A}, expect: true}

  - id: 12.2.1-limited
    clause: 12.2.1
    defines: height_limited
    table: 12.2-1
    row: system
    column: '"B" if SDC == "A" else SDC'
    read: {NL: false, NP: false, otherwise: true}
    basis: corroborated
    source: Kodestruct (github.com/Kodestruct/Kodestruct.Design)
    examples:
      - {given: {system: steel-special-truss-moment-frame, SDC: A}, expect: false}

  - id: 12.2.1-height-limit
    clause: 12.2.1
    defines: h_limit
    table: 12.2-1
    row: system
    column: '"B" if SDC == "A" else SDC'
    basis: corroborated
    source: Kodestruct (github.com/Kodestruct/Kodestruct.Design)
    examples:
      - {given: {system: steel-special-truss-moment-frame, SDC: E}, expect: 100}

  - id: 12.2.1-system
    clause: 12.2.1
    title: System permitted
    requires: system_permitted
    guards: [R]
    caveats:
      - when: system == "steel-ordinary-moment-frame" and SDC in ["D", "E", "F"] and not elected("12.2.5.6")
        text: Light one-story buildings and some light-frame buildings may use this frame under §12.2.5.6.
      - when: system == "steel-intermediate-moment-frame" and SDC in ["E", "F"] and not elected("12.2.5.7")
        text: Some light, low buildings may use this frame under §12.2.5.7.
      - when: system == "steel-ordinary-cantilever-column" and SDC in ["D", "E", "F"] and not given(system_permitted)
        text: Footnote i refers to the allowances of §12.2.5.6.
      - when: system == "steel-ordinary-concentrically-braced-frame" and SDC == "F" and not given(system_permitted)
        text: Footnote j permits light one-story buildings and penthouses up to 60 ft.
      - when: system == "dual-intermediate-frame-steel-special-concentrically-braced-frame" and SDC in ["B", "C"]
        text: Footnote f, which permits an ordinary moment frame in place of the intermediate one, is not taken.
      - when: flexible_diaphragms and Omega_0 >= 2.5 and not given(Omega_0)
        text: Footnote g permits an overstrength factor lower by 0.5 with flexible diaphragms.
      - when: system == "cold-formed-steel-special-bolted-moment-frame"
        text: Footnote o, which permits overstrength effects from the expected strength of AISI S110, is not taken.
    passes: This system is permitted in SDC {SDC}.
    fails: This system is not permitted in SDC {SDC}.
    help: For a light steel moment frame, elect 12.2.5.6 or 12.2.5.7. To rely on a footnote, give system_permitted, with h_limit or column_allowance_met.
    basis: corroborated
    source: Kodestruct (github.com/Kodestruct/Kodestruct.Design)
    examples:
      - {given: {system: concrete-intermediate-moment-frame, SDC: C}, expect: true}

  - id: 12.2.1-height
    clause: 12.2.1
    title: Height limit
    when: height_limited
    requires: (h_top if roof_above else h_n) <= h_limit
    guards: [R]
    caveats:
      - when: system == "steel-intermediate-moment-frame" and N == 1 and not elected("12.2.5.7")
        text: Light one-story buildings may reach 65 ft under §12.2.5.7.
      - when: system == "steel-ordinary-concentrically-braced-frame" and not given(h_limit)
        text: Footnote j permits light one-story buildings and penthouses up to 60 ft.
      - when: system in ["bearing-intermediate-precast-shear-wall", "intermediate-precast-shear-wall"] and not given(h_limit)
        text: Footnote k permits one-story storage warehouses up to 45 ft.
      - when: height_limited and h_top > h_limit and h_limit >= 100 ft and not elected("12.2.5.4")
        text: Some steel braced frames, plate walls and special concrete walls may be taller under §12.2.5.4.
    help: Where one applies, elect 12.2.5.4 or 12.2.5.7. To rely on a footnote, give h_limit.
    basis: corroborated
    source: Kodestruct (github.com/Kodestruct/Kodestruct.Design)
    examples:
      - {given: {system: steel-special-concentrically-braced-frame, SDC: D, h_n: 160}, expect: true}

  - id: 12.2.1-one-story
    clause: 12.2.1
    title: One-story limit
    when: given(system) and system == "cold-formed-steel-special-bolted-moment-frame"
    requires: N == 1
    passes: The building has one story.
    fails: This system is limited to one story.
    basis: unconfirmed
    examples:
      - {given: {system: cold-formed-steel-special-bolted-moment-frame, N: 1}, expect: true}

  - id: 12.2.5.1-dual
    clause: 12.2.5.1
    title: Moment frames of a dual system
    when: system_kind in ["dual", "dual-masonry"]
    declares: dual_frame_share
    summary: The moment frames must be able to take a quarter of the design forces by themselves.
    basis: corroborated
    source: Kodestruct (github.com/Kodestruct/Kodestruct.Design)
    examples:
      - {given: {system_kind: dual, dual_frame_share: true}, expect: true}

  - id: 12.2.5.2-cantilever-columns
    clause: 12.2.5.2
    title: Axial load and base of cantilever columns
    when: >-
      given(system) and system in ["steel-special-cantilever-column", "steel-ordinary-cantilever-column",
      "concrete-special-cantilever-column", "concrete-intermediate-cantilever-column",
      "concrete-ordinary-cantilever-column", "timber-cantilever-column"]
    declares: cantilever_columns_met
    summary: Axial demand may be at most 15% of a column's strength, and overturning at its base takes overstrength.
    basis: unconfirmed
    examples:
      - {given: {system: G1, cantilever_columns_met: true}, expect: true}

  - id: 12.2.5.8-interactive
    clause: 12.2.5.8
    title: Shares of the walls and frames in an interactive system
    when: given(system) and system == "concrete-shear-wall-frame-interactive-system"
    declares: wall_frame_shares
    summary: The walls must be able to take 75% of each story's shear, and the frames 25%.
    basis: unconfirmed
    examples:
      - {given: {system: F, wall_frame_shares: true}, expect: true}

  - id: 12.2.5.4-height-limit
    clause: 12.2.5.4
    defines: h_limit
    election: 12.2.5.4
    excepts: [12.2.1-height-limit]
    when: SDC in ["D", "E", "F"]
    formula: 160 ft if SDC == "F" else 240 ft
    basis: corroborated
    source: lateral-load-path-qaqc, for ASCE 7-22 (github.com/alinazaki1/lateral-load-path-qaqc)
    examples:
      - {given: {system: steel-eccentrically-braced-frame, SDC: D}, expect: 240}

  - id: 12.2.5.4-system
    clause: 12.2.5.4
    title: System for the greater height
    condition_of: 12.2.5.4
    requires: >-
      system in ["steel-eccentrically-braced-frame", "steel-special-concentrically-braced-frame",
      "steel-buckling-restrained-braced-frame", "steel-special-plate-shear-wall",
      "special-reinforced-concrete-shear-wall", "bearing-special-reinforced-concrete-shear-wall"]
    reading: Each direction's system is judged by itself, as §12.2.2 allows. The clause can also be read to need a listed system in both directions.
    passes: This system is eligible for the greater height.
    fails: This system is not eligible for the greater height.
    basis: corroborated
    source: lateral-load-path-qaqc, for ASCE 7-22 (github.com/alinazaki1/lateral-load-path-qaqc)
    examples:
      - {given: {system: steel-eccentrically-braced-frame}, expect: true}

  - id: 12.2.5.4-torsion
    clause: 12.2.5.4
    title: No extreme torsional irregularity
    condition_of: 12.2.5.4
    requires: in_every_direction(extreme_torsion_free)
    passes: There is no extreme torsional irregularity.
    fails: An extreme torsional irregularity rules out the greater height.
    basis: corroborated
    source: lateral-load-path-qaqc, for ASCE 7-22 (github.com/alinazaki1/lateral-load-path-qaqc)
    examples:
      - {given: {extreme_torsional: false}, expect: true}

  - id: 12.2.5.4-planes
    clause: 12.2.5.4
    title: Force shared between planes
    condition_of: 12.2.5.4
    declares: planes_share_force
    summary: No one plane may take over 60% of the force in its direction, leaving accidental torsion aside.
    basis: unconfirmed
    examples:
      - {given: {planes_share_force: true}, expect: true}
