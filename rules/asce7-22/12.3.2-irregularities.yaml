show: [torsional, extreme_torsional, reentrant_corner, diaphragm_discontinuity, out_of_plane_offset, nonparallel_system,
  soft_story, extreme_soft_story, vertical_geometric, in_plane_offset, weak_story, extreme_weak_story, regular]

symbols:
  torsional:
    print: H1
    statement: The torsional irregularity ratio is over the limit, or a story's strength is one-sided (Table 12.3-1, Type 1).
  one_sided_strength:
    name: one-sided story strength
    type: yes/no
    input: true
    print: one-sided strength
    clause: 12.3.2.1
    statement: Over 75% of a story's strength lies at or to one side of the center of mass (Table 12.3-1, Type 1).
  extreme_torsional:   # no longer a type of its own, but several clauses still turn on it
    name: torsional irregularity ratio over 1.4
    print: H1 over 1.4
    clause: 12.3.2.1.1
    statement: The larger end drift of a story is over 1.4 times the mean of its two ends.
  extreme_torsion_free:
    name: torsional irregularity ratio of at most 1.4
    print: low TIR
    says: [the torsional irregularity ratio is at most 1.4, the torsional irregularity ratio is over 1.4]
  reentrant_corner:
    statement: Both wings beyond a re-entrant corner are over 20% of the plan dimension (Table 12.3-1, Type 2).
  diaphragm_discontinuity:
    statement: Openings take over 25% of a diaphragm, or its stiffness changes by over half between stories (Table 12.3-1, Type 3).
  weight_irregularity: {refused: ASCE 7-22 has no weight irregularity. Leave it out.}
  vertical_geometric:
    print: V2
    statement: The system in a story is over 130% as wide as in an adjacent one (Table 12.3-2, Type 2).
  in_plane_offset:
    print: V3
    statement: A vertical element is offset in its plane, so that its support takes overturning (Table 12.3-2, Type 3).
  weak_story:
    print: V4a
    statement: A story's strength is under the limit (Table 12.3-2, Type 4a).
  extreme_weak_story:
    print: V4b
    statement: A story's strength is under the extreme limit (Table 12.3-2, Type 4b).

removes: [12.3.2-weight-irregularity-found, 12.3.2-weight-irregularity, 12.3.2-weight-denied, 12.3.2-weight-stated]

rules:
  - replaces: 12.3.2-torsional-found
    formula: largest(torsion_ratio) > torsion_limit or one_sided_strength
    basis: corroborated
    source: lateral-load-path-qaqc (github.com/alinazaki1/lateral-load-path-qaqc)
    examples:
      - {given: {drift_max: [0.55, 0.601], drift_avg: [0.5, 0.5]}, expect: true}

  - replaces: 12.3.2-weak-story-found
    basis: corroborated
    source: lateral-load-path-qaqc (github.com/alinazaki1/lateral-load-path-qaqc)
    examples:
      - {given: {story_strength: [900, 1000]}, expect: true}

  - id: 12.3.2-one-sided-strength
    clause: 12.3.2.1
    defines: one_sided_strength
    when: irregularities in ["none", "listed"]
    formula: "false"
    basis: derived
    examples:
      - {given: {irregularities: none}, expect: false}

  - replaces: 12.3.2-torsional
    when: irregularities in ["none", "listed"] or one_sided_strength
    formula: one_sided_strength
    basis: derived
    examples:
      - {given: {irregularities: none}, expect: false}

  - replaces: 12.3.2-extreme-torsional
    clause: 12.3.2.1.1
    when: not torsional
    summary: A torsionally irregular structure must give its end drifts, or state whether the ratio is over 1.4.
    basis: derived
    examples:
      - {given: {torsional: false}, expect: false}

  - id: 12.3.2-ratio-without-type
    warns: extreme_torsional and not torsional
    summary: A ratio over 1.4 is a Type 1 torsional irregularity. Set torsional to true as well.
    basis: derived
    examples:
      - {given: {extreme_torsional: true, torsional: false}, expect: true}

  - id: 12.3.2-one-sided-without-type
    warns: one_sided_strength and not torsional
    summary: One-sided story strength is a Type 1 torsional irregularity, but that is declared absent.
    basis: derived
    examples:
      - {given: {one_sided_strength: true, torsional: false}, expect: true}

  - replaces: 12.3.2-vertical
    formula: soft_story or extreme_soft_story or vertical_geometric or in_plane_offset or weak_story or extreme_weak_story
    basis: derived
    examples:
      - {given: {irregularities: none}, expect: false}

  - replaces: 12.3.2-statement
    when: >-
      given(irregularities) and irregularities == "none" and (not regular or displaced or
      any(given(k_story) or given(story_strength) or given(drift_max) or given(delta_max)))
    passes: The story data given show no irregularity. A type for which there are no data rests on the declaration.
    fails: The structure is declared regular, but an irregularity is declared or shows in the story data.
    caveats:
      - {when: torsional, text: There is a torsional irregularity.}
      - {when: soft_story, text: There is a soft story.}
      - {when: weak_story, text: There is a weak story.}
    basis: derived
    examples:
      - {given: {irregularities: none, regular: true, delta_e: [0.3]}, expect: true}

  - replaces: 12.3.2-weakness-denied
    examples:
      - {given: {story_strength: [900, 1000], weak_story: false}, expect: true}
