title: Structural irregularities
clause: 12.3.2
when: chapter_12
show: [torsional, extreme_torsional, reentrant_corner, diaphragm_discontinuity, out_of_plane_offset, nonparallel_system,
  soft_story, extreme_soft_story, weight_irregularity, vertical_geometric, in_plane_offset, weak_story, extreme_weak_story, regular]

symbols:
  irregularities:
    name: irregularities found
    input: true
    choices:
      none: {label: none}
      listed: {label: those listed and no others}
    clause: 12.3.2
    statement: The structure has been examined for every irregularity of Tables 12.3-1 and 12.3-2.
    help: "Write `none` for a regular building. Otherwise write `listed`, and set each type that is present to true."
  horizontal_irregularity: {name: any horizontal irregularity, type: yes/no, print: irregular in plan, internal: true}
  vertical_irregularity: {name: any vertical irregularity, type: yes/no, print: irregular in elevation, internal: true}
  regular: {name: regular structure, type: yes/no}
  # The types are judged one direction at a time. A structure that has one in either direction is irregular in
  # both, so other sections ask whether these hold in every direction.
  torsion_free:
    name: freedom from torsional irregularity
    internal: true
    type: yes/no
    print: torsionally regular
    says: [there is no torsional irregularity, there is a torsional irregularity]
  extreme_torsion_free:
    name: freedom from extreme torsion
    internal: true
    type: yes/no
    print: no extreme torsion
    says: [there is no extreme torsion, there is extreme torsion]
  soft_story_free:
    name: freedom from soft stories
    internal: true
    type: yes/no
    print: no soft story
    says: [there is no soft story, there is a soft story]

# The types. Unless the story data show one, it is absent once the engineer has made the statement and has not named it.
# The limits of those that story data can decide are in 12.3.2-story-tests.yaml.
groups:
  # Table 12.3-1
  - each: {type: yes/no, input: true, clause: 12.3.2.1, print: H$type}
    symbols:
      torsional:
        name: torsional irregularity
        values: {type: 1a, id: torsional}
        statement: A story's larger end drift is over the limit (Table 12.3-1, Type $type).
      extreme_torsional:
        name: extreme torsional irregularity
        values: {type: 1b, id: extreme-torsional}
        statement: A story's larger end drift is over the extreme limit (Table 12.3-1, Type $type).
      reentrant_corner:
        name: re-entrant corner irregularity
        values: {type: 2, id: reentrant-corner}
        statement: Both wings beyond a re-entrant corner are over 15% of the plan dimension (Table 12.3-1, Type $type).
      diaphragm_discontinuity:
        name: diaphragm discontinuity irregularity
        values: {type: 3, id: diaphragm-discontinuity}
        statement: Openings take over half of a diaphragm, or its stiffness changes by over half between stories (Table 12.3-1, Type $type).
      out_of_plane_offset:
        name: out-of-plane offset irregularity
        values: {type: 4, id: out-of-plane-offset}
        statement: A vertical element of the system is offset out of its plane (Table 12.3-1, Type $type).
      nonparallel_system:
        name: nonparallel system irregularity
        values: {type: 5, id: nonparallel-system}
        statement: Vertical elements of the system are not parallel to the main axes (Table 12.3-1, Type $type).
    rules:
      - {id: 12.3.2-$id, clause: $clause, defines: $symbol, when: 'irregularities in ["none", "listed"]', formula: "false", basis: derived,
         examples: [{given: {irregularities: none}, expect: false}, {given: {irregularities: listed}, expect: false}]}

  # Table 12.3-2
  - each: {type: yes/no, input: true, clause: 12.3.2.2, print: V$type}
    symbols:
      soft_story:
        name: soft story irregularity
        values: {type: 1a, id: soft-story}
        statement: A story's stiffness is under the limit (Table 12.3-2, Type $type).
      extreme_soft_story:
        name: extreme soft story irregularity
        values: {type: 1b, id: extreme-soft-story}
        statement: A story's stiffness is under the extreme limit (Table 12.3-2, Type $type).
      weight_irregularity:
        name: weight irregularity
        values: {type: 2, id: weight-irregularity}
        statement: A story's weight is over the limit, a lighter roof aside (Table 12.3-2, Type $type).
      vertical_geometric:
        name: vertical geometric irregularity
        values: {type: 3, id: vertical-geometric}
        statement: The system in a story is over 130% as wide as in an adjacent one (Table 12.3-2, Type $type).
      in_plane_offset:
        name: in-plane discontinuity irregularity
        values: {type: 4, id: in-plane-offset}
        statement: A vertical element is offset in its plane, so that its support takes overturning (Table 12.3-2, Type $type).
      weak_story:
        name: weak story irregularity
        values: {type: 5a, id: weak-story}
        statement: A story's strength is under the limit (Table 12.3-2, Type $type).
      extreme_weak_story:
        name: extreme weak story irregularity
        values: {type: 5b, id: extreme-weak-story}
        statement: A story's strength is under the extreme limit (Table 12.3-2, Type $type).
    rules:
      - {id: 12.3.2-$id, clause: $clause, defines: $symbol, when: 'irregularities in ["none", "listed"]', formula: "false", basis: derived,
         examples: [{given: {irregularities: none}, expect: false}, {given: {irregularities: listed}, expect: false}]}

rules:
  # Types that the story data decide, where the project has those data.

  - id: 12.3.2-torsional-found
    clause: 12.3.2.1
    defines: torsional
    excepts: [12.3.2-torsional]
    when: any(given(drift_max)) and not flexible_diaphragms
    formula: largest(torsion_ratio) > torsion_limit
    basis: corroborated
    source: Design of Reinforced Masonry Structures, for ASCE 7-05
    examples:
      - {given: {drift_max: [0.55, 0.601], drift_avg: [0.5, 0.5]}, expect: true}

  - id: 12.3.2-extreme-torsional-found
    clause: 12.3.2.1
    defines: extreme_torsional
    excepts: [12.3.2-extreme-torsional]
    when: any(given(drift_max)) and not flexible_diaphragms
    formula: largest(torsion_ratio) > extreme_torsion_limit
    basis: corroborated
    source: Design of Reinforced Masonry Structures, for ASCE 7-05
    examples:
      - {given: {drift_max: [0.55, 0.701], drift_avg: [0.5, 0.5]}, expect: true}

  - id: 12.3.2-torsional-displaced
    clause: 12.3.2.1
    defines: torsional
    excepts: [12.3.2-torsional, 12.3.2-torsional-found]
    when: any(known(displacement_ratio) and displacement_ratio > torsion_limit) and not flexible_diaphragms
    formula: "true"
    basis: derived
    examples:
      - {given: {delta_max: [0.5, 1.201], delta_avg: [0.5, 1]}, expect: true}

  - id: 12.3.2-extreme-torsional-displaced
    clause: 12.3.2.1
    defines: extreme_torsional
    excepts: [12.3.2-extreme-torsional, 12.3.2-extreme-torsional-found]
    when: any(known(displacement_ratio) and displacement_ratio > extreme_torsion_limit) and not flexible_diaphragms
    formula: "true"
    basis: derived
    examples:
      - {given: {delta_max: [0.5, 1.401], delta_avg: [0.5, 1]}, expect: true}

  - id: 12.3.2-soft-story-found
    clause: 12.3.2.2
    defines: soft_story
    excepts: [12.3.2-soft-story]
    when: any(given(k_story)) or elected("12.3.2.2") or (displaced and not tests_waived)
    formula: any(soft) and not tests_waived
    basis: corroborated
    source: 2012 IBC SEAOC Structural/Seismic Design Manual, Vol. 1, Example 18 (second-hand)
    examples:
      - {given: {k_story: [650, 1000], tests_waived: false}, expect: true}

  - id: 12.3.2-extreme-soft-story-found
    clause: 12.3.2.2
    defines: extreme_soft_story
    excepts: [12.3.2-extreme-soft-story]
    when: any(given(k_story)) or elected("12.3.2.2") or (displaced and not tests_waived)
    formula: any(very_soft) and not tests_waived
    basis: corroborated
    source: 2012 IBC SEAOC Structural/Seismic Design Manual, Vol. 1, Example 18 (second-hand)
    examples:
      - {given: {k_story: [550, 1000], tests_waived: false}, expect: true}

  - id: 12.3.2-weight-irregularity-found
    clause: 12.3.2.2
    defines: weight_irregularity
    excepts: [12.3.2-weight-irregularity]
    when: any(given(w))
    formula: any(heavy) and not tests_waived
    basis: corroborated
    source: Design of Reinforced Masonry Structures, for ASCE 7-05
    examples:
      - {given: {w: [1000, 1600], tests_waived: false}, expect: true}

  - id: 12.3.2-weak-story-found
    clause: 12.3.2.2
    defines: weak_story
    excepts: [12.3.2-weak-story]
    when: any(given(story_strength))
    formula: any(weak)
    basis: corroborated
    source: Design of Reinforced Masonry Structures, for ASCE 7-05
    examples:
      - {given: {story_strength: [700, 1000]}, expect: true}

  - id: 12.3.2-extreme-weak-story-found
    clause: 12.3.2.2
    defines: extreme_weak_story
    excepts: [12.3.2-extreme-weak-story]
    when: any(given(story_strength))
    formula: any(very_weak)
    basis: corroborated
    source: Design of Reinforced Masonry Structures, for ASCE 7-05
    examples:
      - {given: {story_strength: [600, 1000]}, expect: true}

  # What the types add up to.

  - id: 12.3.2-horizontal
    clause: 12.3.2.1
    defines: horizontal_irregularity
    formula: torsional or extreme_torsional or reentrant_corner or diaphragm_discontinuity or out_of_plane_offset or nonparallel_system
    basis: derived
    examples:
      - {given: {irregularities: none}, expect: false}

  - id: 12.3.2-vertical
    clause: 12.3.2.2
    defines: vertical_irregularity
    formula: soft_story or extreme_soft_story or weight_irregularity or vertical_geometric or in_plane_offset or weak_story or extreme_weak_story
    basis: derived
    examples:
      - {given: {irregularities: none}, expect: false}

  - id: 12.3.2-regular
    clause: 12.3.2
    defines: regular
    formula: not (horizontal_irregularity or vertical_irregularity)
    basis: derived
    examples:
      - {given: {horizontal_irregularity: false, vertical_irregularity: false}, expect: true}

  - id: 12.3.2-torsion-free
    clause: 12.3.2.1
    defines: torsion_free
    formula: not (torsional or extreme_torsional)
    basis: derived
    examples:
      - {given: {torsional: false, extreme_torsional: false}, expect: true}

  - id: 12.3.2-extreme-torsion-free
    clause: 12.3.2.1
    defines: extreme_torsion_free
    formula: not extreme_torsional
    basis: derived
    examples:
      - {given: {extreme_torsional: false}, expect: true}

  - id: 12.3.2-soft-story-free
    clause: 12.3.2.2
    defines: soft_story_free
    formula: not (soft_story or extreme_soft_story)
    basis: derived
    examples:
      - {given: {soft_story: false, extreme_soft_story: false}, expect: true}

  - id: 12.3.2-statement
    clause: 12.3.2
    title: Declared regularity
    when: >-
      given(irregularities) and irregularities == "none" and (not regular or displaced or
      any(given(w) or given(k_story) or given(story_strength) or given(drift_max) or given(delta_max)))
    requires: regular
    passes: The story data given show no irregularity. A type for which there are no data rests on the declaration.
    fails: The structure is declared regular, but an irregularity is declared or shows in the story data.
    caveats:
      - {when: torsional, text: There is a torsional irregularity.}
      - {when: soft_story, text: There is a soft story.}
      - {when: weak_story, text: There is a weak story.}
      - {when: weight_irregularity, text: There is a weight irregularity.}
    help: Set irregularities to listed, and set each type that is present to true.
    basis: derived
    examples:
      - {given: {irregularities: none, w: [900]}, expect: true}

  - id: 12.3.2-torsion-stated
    clause: 12.3.2.1
    title: Declared torsional irregularity
    when: (given(torsional) or given(extreme_torsional)) and known(end_ratio) and not flexible_diaphragms
    requires: (end_ratio <= torsion_limit or torsional) and (end_ratio <= extreme_torsion_limit or extreme_torsional)
    internal: true
    fails: The end drifts or displacements show a torsional irregularity that is declared absent.
    basis: derived
    examples:
      - {given: {end_ratio: [1.2, 1.201], torsional: false, extreme_torsional: false}, expect: [true, false]}

  - id: 12.3.2-softness-stated
    clause: 12.3.2.2
    title: Declared soft story
    when: (given(soft_story) or given(extreme_soft_story)) and (displaced or any(given(k_story))) and not tests_waived
    requires: (not any(soft) or soft_story) and (not any(very_soft) or extreme_soft_story)
    internal: true
    fails: The story stiffnesses show a soft story that is declared absent.
    basis: derived
    examples:
      - {given: {k_story: [650, 1000], tests_waived: false, soft_story: true}, expect: true}

  - id: 12.3.2-weight-stated
    clause: 12.3.2.2
    title: Declared weight irregularity
    when: given(weight_irregularity) and any(heavy) and not tests_waived
    requires: weight_irregularity
    internal: true
    fails: The level weights show a weight irregularity that is declared absent.
    basis: derived
    examples:
      - {given: {w: [1000, 1600], tests_waived: false, weight_irregularity: true}, expect: true}

  - id: 12.3.2-weakness-stated
    clause: 12.3.2.2
    title: Declared weak story
    when: (given(weak_story) or given(extreme_weak_story)) and any(given(story_strength))
    requires: (not any(weak) or weak_story) and (not any(very_weak) or extreme_weak_story)
    internal: true
    fails: The story strengths show a weak story that is declared absent.
    basis: derived
    examples:
      - {given: {story_strength: [600, 1000], weak_story: true}, expect: true}

  - id: 12.3.2-nothing-listed
    warns: given(irregularities) and irregularities == "listed" and in_every_direction(regular)
    summary: The irregularities are said to be listed, but none is named or found. Set each one to true, or state none.
    basis: derived
    examples:
      - {given: {irregularities: listed, regular: true}, expect: true}

  - id: 12.3.2-torsion-denied
    warns: >-
      any(given(drift_max)) and not flexible_diaphragms and
      ((not torsional and largest(torsion_ratio) > torsion_limit) or (not extreme_torsional and largest(torsion_ratio) > extreme_torsion_limit))
    summary: A torsional irregularity is declared absent, but the end drifts show it.
    basis: derived
    examples:
      - {given: {drift_max: [0.55, 0.601], drift_avg: [0.5, 0.5], torsional: false}, expect: true}

  - id: 12.3.2-softness-denied
    warns: ((not soft_story and any(soft)) or (not extreme_soft_story and any(very_soft))) and not tests_waived
    summary: A soft story is declared absent, but the story stiffnesses show it.
    basis: derived
    examples:
      - {given: {k_story: [650, 1000], tests_waived: false, soft_story: false}, expect: true}

  - id: 12.3.2-weight-denied
    warns: not weight_irregularity and any(heavy) and not tests_waived
    summary: A weight irregularity is declared absent, but the level weights show it.
    basis: derived
    examples:
      - {given: {w: [1000, 1600], tests_waived: false, weight_irregularity: false}, expect: true}

  - id: 12.3.2-weakness-denied
    warns: (not weak_story and any(weak)) or (not extreme_weak_story and any(very_weak))
    summary: A weak story is declared absent, but the story strengths show it.
    basis: derived
    examples:
      - {given: {story_strength: [700, 1000], weak_story: false}, expect: true}

  - id: 12.3.2-upper-story-twist
    warns: >-
      not any(given(drift_max)) and not flexible_diaphragms and torsion_free and delta_avg > below(delta_avg, 0) and
      delta_max - below(delta_max, 0) > torsion_limit * (delta_avg - below(delta_avg, 0)) + 0.02 * delta_avg
    summary: The end displacements point to a torsional irregularity in this story. Give drift_max and drift_avg to decide it.
    basis: derived
    examples:
      - {given: {torsion_free: true, delta_avg: [1, 2, 3, 3], delta_max: [1, 2.24, 3.501, 3.6]}, expect: [false, false, true, false]}

  - id: 12.3.2-edge-twist
    procedures: [elf]
    warns: >-
      not flexible_diaphragms and in_every_direction(torsion_free) and
      drift_edge > torsion_limit * drift_ratio * h_sx + 0.005 * largest(abs(delta_e))
    summary: The edge drift points to a torsional irregularity, yet the structure is taken as regular in torsion, so only the drift at the center of mass is checked. Check that both drifts come from one load case.
    help: The end drifts, drift_max and drift_avg, decide the irregularity.
    basis: derived
    examples:
      - {given: {torsion_free: true, h: [12, 24], delta_e: [-1, -2], drift_edge: [1.21, 1.2101]}, expect: [false, true]}
