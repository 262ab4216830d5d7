symbols:
  h_i: {refused: "This edition's shear wall coefficient takes every wall at the structural height h_n. Leave the wall heights out."}

rules:
  - replaces: 12.8-9
    departure:
      printed: C_q = 0.00058 for heights in meters
      reason: That makes the period about 10.7 times shorter than C_q = 0.0019 does in feet. The height is converted to feet instead.
    basis: text
    source: a model's comparison with ASCE 7-16 as first printed, without supplements or errata

  - replaces: 12.8-10
    formula: 100 / A_B * sum(A_i / (1 + 0.83 * (h_n / D_i)**2))
    reading: ~
    basis: text
    source: a model's comparison with ASCE 7-16 as first printed, without supplements or errata
    examples:
      - {given: {A_B: 9000, h_n: 62, A_i: [30, 18], D_i: [30, 22]}, expect: 0.099684}

  - id: 12.8-9-height
    clause: 12.8.2.1
    title: Height of at most 120 ft for the shear wall period
    condition_of: 12.8-9
    requires: (h_top if roof_above else h_n) <= (36.6 m if unit_system == "SI" else 120 ft)
    basis: text
    source: a model's comparison with ASCE 7-16 as first printed, without supplements or errata
    examples:
      - {given: {h_n: 120}, expect: true}
