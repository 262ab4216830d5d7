# In two stages, the upper system's height limit counts from the base of the upper part.
symbols:
  upper.h_top: {name: height of the upper part for its limit, unit: ft, print: h_n_top_upper, internal: true}
  upper.h_reach: {name: height that the middle of the roof may reach above the lower part, unit: ft, internal: true}

applies:
  alone:
    clause: 12.2.3.2
    election: 12.2.3.2
    rules: [12.2.1-height, 11.2-reach-system]
    with: {h_n: upper.h_n, h_top: upper.h_top, h_reach: upper.h_reach}
    as: {h_limit: h_limit}
  part:
    rules: [12.8.7-elastic-from-design-drift]
    as: {Delta_xe: Delta_xe}
  lower:
    clauses: {12.2.1-coupled-walls: 12.2.1}

# This edition does not restrict the procedure, and its stability coefficient has no C_d.
removes: [12.2.3.1-light-frame, 12.2.3-stability]

rules:
  - id: 12.2.3-upper-top
    clause: 12.2.3.2
    defines: upper.h_top
    formula: h_top - lower.h_n
    basis: derived
    examples:
      - {given: {h_top: 84.5, lower.h_n: 15}, expect: 69.50}

  - id: 12.2.3-upper-reach
    clause: 12.2.3.2
    defines: upper.h_reach
    formula: h_reach - lower.h_n
    basis: derived
    examples:
      - {given: {h_reach: 84.5, lower.h_n: 15}, expect: 69.50}

  - replaces: 12.2.3.1-upper-governs
    summary: Where the upper system has the smaller R, its three coefficients hold in both parts, in two stages too.
    formula: R < lower.R_table
    basis: corroborated
    source: lateral-load-path-qaqc (github.com/alinazaki1/lateral-load-path-qaqc)
    examples:
      - {given: {R: 4.99, lower.R_table: 5}, elect: [12.2.3.2], expect: true}
      - {given: {R: 5, lower.R_table: 5}, expect: false}

  - id: 12.8.1.3-lower-R
    clause: 12.8.1.3
    title: Response modification coefficient of at least 3 in the lower part
    condition_of: 12.8.1.3
    when: stacked
    requires: lower.R >= 3
    basis: derived
    examples:
      - {given: {stacked: true, lower.R: 3}, expect: true}
      - {given: {stacked: true, lower.R: 2.99}, expect: false}
      - {given: {stacked: false}, applies: false}

  - replaces: 12.2.3-displacement
    formula: sum_below(part.C_d * (delta_e - below(delta_e, 0))) / I_e + delta_di
    basis: derived
    examples:
      - {given: {stacked: true, part.C_d: [5, 4], delta_e: [0.1, 0.5], delta_di: [0, 0.2], I_e: 1.25}, expect: [0.400, 1.880]}

  - replaces: 12.2.3-not-combined   # the elections for the period have new numbers
    when: given(V) or given(W) or elected("12.8.1.2") or (elected("12.2.3.2") and (elected("12.8-9") or elected("12.8-10") or elected("11.6")))
    basis: derived
    examples:
      - {given: {V: 500}, applies: true}
      - {given: {W: 500}, applies: true}
      - {given: {R: 5}, applies: false}
