title: Limits on irregular structures
when: chapter_12

rules:
  - id: 12.3.3.1-categories-E-F
    clause: 12.3.3.1
    title: Prohibited irregularities
    when: SDC in ["E", "F"]
    requires: not (extreme_torsional or extreme_soft_story or weak_story or extreme_weak_story)
    passes: The structure has no irregularity that is prohibited in SDC {SDC}.
    fails: Extreme torsion, an extreme soft story and a weak story are not permitted in SDC {SDC}.
    basis: corroborated
    source: ideCAD manual, for ASCE 7-16 (help.idecad.com)
    examples:
      - {given: {irregularities: listed, SDC: E, torsional: true, soft_story: true}, expect: true}

  - id: 12.3.3.1-category-D
    clause: 12.3.3.1
    title: Prohibited irregularities
    when: SDC == "D"
    requires: not extreme_weak_story
    passes: There is no extreme weak story.
    fails: An extreme weak story is not permitted in SDC D.
    basis: unconfirmed
    examples:
      - {given: {SDC: D, extreme_weak_story: false}, expect: true}

  - id: 12.3.3.2-weak-story
    clause: 12.3.3.2
    title: Height with an extreme weak story
    when: SDC not in ["D", "E", "F"] and extreme_weak_story
    requires: N <= 2 and (h_top if roof_above else h_n) <= (9 m if unit_system == "SI" else 30 ft)
    caveats:
      - text: The exception for a weak story that can resist the overstrength force is not taken.
    passes: The structure is within two stories and 30 ft (9 m).
    fails: With an extreme weak story, the structure is limited to two stories and 30 ft (9 m).
    basis: corroborated
    source: ideCAD manual, for ASCE 7-16 (help.idecad.com)
    examples:
      - {given: {SDC: C, extreme_weak_story: true, N: 2, h_n: 30}, expect: true}
