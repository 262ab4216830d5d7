elections:
  "12.9": {clause: 12.9.1}

rules:
  - replaces: 12.6-up-to-160-ft
    when: SDC in ["D", "E", "F"] and (h_top if roof_above else h_n) <= (48.8 m if unit_system == "SI" else 160 ft) and not elected("12.9")
    passes: Table 12.6-1 permits the equivalent lateral force procedure.
    fails: With these irregularities in SDC {SDC}, a modal or response-history analysis is required.
    basis: text
    source: a model's comparison with ASCE 7-16 as first printed, without supplements or errata
    examples:
      - {given: {irregularities: listed, SDC: D, h_n: 160, small_or_light: false, reentrant_corner: true}, expect: true}

  - replaces: 12.6-over-160-ft
    when: SDC in ["D", "E", "F"] and (h_top if roof_above else h_n) > (48.8 m if unit_system == "SI" else 160 ft) and not elected("12.9")
    passes: Table 12.6-1 permits the equivalent lateral force procedure.
    fails: Over 160 ft in SDC {SDC}, an irregular or long-period structure requires a modal or response-history analysis.
    basis: text
    source: a model's comparison with ASCE 7-16 as first printed, without supplements or errata
    examples:
      - {given: {SDC: D, h_n: 160.1, small_or_light: false, T: 2.099, T_S: 0.6, regular: true}, expect: true}
