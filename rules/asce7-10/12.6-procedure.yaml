title: Choice of analysis procedure
procedures: [elf]
when: chapter_12

elections:
  "12.9": {title: "Design by modal analysis, with these forces used only to scale it", clause: "12.9"}

symbols:
  small_or_light: {name: low ordinary building or light-frame construction, type: yes/no, print: low or light-frame, internal: true}

rules:
  - id: 12.6-small-or-light
    clause: "12.6"
    defines: small_or_light
    summary: Table 12.6-1 permits the procedure for these buildings whatever their irregularities.
    formula: (N <= 2 and risk_category in ["I", "II"]) or system_kind == "light-frame"
    basis: corroborated
    source: ideCAD manual, for ASCE 7-16 (help.idecad.com)
    examples:
      - {given: {N: 2, risk_category: I, system_kind: other}, expect: true}

  - id: 12.6-up-to-160-ft
    clause: "12.6"
    title: Analysis procedure
    when: SDC in ["D", "E", "F"] and (h_top if roof_above else h_n) <= 160 ft and not elected("12.9")
    requires: >-
      small_or_light or
      (in_every_direction(torsion_free) and in_every_direction(soft_story_free) and not (weight_irregularity or vertical_geometric))
    passes: Table 12.6-1 permits the equivalent lateral force procedure.
    fails: With these irregularities in SDC {SDC}, a modal or response-history analysis is required.
    help: Elect 12.9 and give the modal base shear, V_t.
    basis: corroborated
    source: ideCAD manual, for ASCE 7-16 (help.idecad.com)
    examples:
      - {given: {irregularities: listed, SDC: D, h_n: 160, small_or_light: false, reentrant_corner: true}, expect: true}

  - id: 12.6-over-160-ft
    clause: "12.6"
    title: Analysis procedure
    when: SDC in ["D", "E", "F"] and (h_top if roof_above else h_n) > 160 ft and not elected("12.9")
    requires: small_or_light or (T < 3.5 * T_S and in_every_direction(regular))
    passes: Table 12.6-1 permits the equivalent lateral force procedure.
    fails: Over 160 ft in SDC {SDC}, an irregular or long-period structure requires a modal or response-history analysis.
    help: Elect 12.9 and give the modal base shear, V_t.
    basis: corroborated
    source: ideCAD manual, for ASCE 7-16 (help.idecad.com)
    examples:
      - {given: {SDC: D, h_n: 160.1, small_or_light: false, T: 2.099, T_S: 0.6, regular: true}, expect: true}

  - id: 12.6-modal-shear
    clause: "12.6"
    title: Modal base shear
    condition_of: "12.9"
    requires: given(V_t)
    fails: A design by modal analysis needs its base shear, so that it can be scaled.
    internal: true
    help: Give V_t.
    basis: derived
    examples:
      - {given: {V_t: 300}, expect: true}
