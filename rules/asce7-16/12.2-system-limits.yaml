# The table keeps its rows and values. The footnotes' letters change with each edition, so none is printed.
symbols:
  h_limit_feet: {name: height limit as given in feet, unit: ft, print: h_table, internal: true}

rules:
  - replaces: 12.2.1-system
    basis: text
    source: a model's comparison with ASCE 7-16 as first printed, without supplements or errata
    caveats:
      - when: system == "steel-ordinary-moment-frame" and SDC in ["D", "E", "F"] and not elected("12.2.5.6")
        text: Light one-story buildings and some light-frame buildings may use this frame under §12.2.5.6.
      - when: system == "steel-intermediate-moment-frame" and SDC in ["E", "F"] and not elected("12.2.5.7")
        text: Some light, low buildings may use this frame under §12.2.5.7.
      - when: system == "steel-ordinary-cantilever-column" and SDC in ["D", "E", "F"] and not given(system_permitted)
        text: A footnote refers to the allowances of §12.2.5.6.
      - when: system == "steel-ordinary-concentrically-braced-frame" and SDC == "F" and not given(system_permitted)
        text: A footnote permits light one-story buildings and penthouses up to 60 ft.
      - when: system == "dual-intermediate-frame-steel-special-concentrically-braced-frame" and SDC in ["B", "C"]
        text: A footnote, which permits an ordinary moment frame in place of the intermediate one, is not taken.
      - when: flexible_diaphragms and Omega_0 >= 2.5 and not given(Omega_0)
        text: A footnote permits an overstrength factor lower by 0.5 with flexible diaphragms.
      - when: system == "cold-formed-steel-special-bolted-moment-frame"
        text: A footnote, which permits overstrength effects from the frame's expected strength, is not taken.

  - replaces: 12.2.1-height
    basis: text
    source: a model's comparison with ASCE 7-16 as first printed, without supplements or errata
    caveats:
      - when: system == "steel-intermediate-moment-frame" and N == 1 and not elected("12.2.5.7")
        text: Light one-story buildings may reach 65 ft under §12.2.5.7.
      - when: system == "steel-ordinary-concentrically-braced-frame" and not given(h_limit)
        text: A footnote permits light one-story buildings and penthouses up to 60 ft.
      - when: system in ["bearing-intermediate-precast-shear-wall", "intermediate-precast-shear-wall"] and not given(h_limit)
        text: A footnote permits one-story storage warehouses up to 45 ft.
      - when: height_limited and h_top > h_limit and h_limit >= 100 ft and not elected("12.2.5.4")
        text: Some steel braced frames, plate walls and special concrete walls may be taller under §12.2.5.4.

  - id: 12.2.1-height-in-feet
    clause: 12.2.1
    defines: h_limit_feet
    table: 12.2-1
    row: system
    column: '"B" if SDC == "A" else SDC'
    read: {NL: 0, NP: 0}
    basis: derived
    examples:
      - {given: {system: steel-special-truss-moment-frame, SDC: E}, expect: 100}

  - id: 12.2.1-height-limit-metric
    clause: 12.2.1
    defines: h_limit
    excepts: [12.2.1-height-limit]
    when: >-
      unit_system == "SI" and (h_limit_feet == 100 ft or h_limit_feet == 160 ft)
      and not (elected("12.2.5.4") and SDC in ["D", "E", "F"])
    summary: A footnote gives the metric values of these two limits.
    formula: 30.5 m if h_limit_feet == 100 ft else 48.8 m
    basis: unconfirmed
    examples:
      - {given: {unit_system: SI, system: B2, SDC: D}, expect: 48.800 m}

  - id: 12.2.5.4-height-limit-metric
    clause: 12.2.5.4
    defines: h_limit
    election: 12.2.5.4
    excepts: [12.2.5.4-height-limit, 12.2.1-height-limit]
    when: unit_system == "SI" and SDC in ["D", "E", "F"]
    formula: 48.8 m if SDC == "F" else 73.2 m
    reading: For 240 ft the table's footnote prints 73.2 m and the clause 75 m. The footnote's values are taken.
    basis: unconfirmed
    examples:
      - {given: {unit_system: SI, system: B2, SDC: D}, expect: 73.200 m}
