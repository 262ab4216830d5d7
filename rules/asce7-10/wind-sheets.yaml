title: Wind sheets
since: "0.2"
procedures: [elf, wind]
switched_on_by: [wind, cladding]

sheets:
  wind-pressures:
    title: Wind pressures
    place: 200
    content:
      - lines: [wind.h, wind.K_zt, wind.K_d, wind.alpha, wind.z_g, wind.c, wind.z_min, wind.l, wind.n_epsilon, wind.b_bar, wind.n_alpha,
                wind.K_h, wind.q_h, wind.rigid, wind.G, wind.GC_pi, wind.p_i]
      - table: {name: windward, title: Windward wall, columns: [h]}
      - {when: given(wind.eave), table: {joins: windward, columns: [wind.z]}}
      - {when: not given(wind.K_zt) and given(wind.hill), table: {joins: windward, columns: [wind.K_ztz]}}
      - table:
          joins: windward
          columns: [wind.K_z, wind.q_z, wind.p_w, {formula: wind.p_w - wind.p_i, unit: psf}, {formula: wind.p_w + wind.p_i, unit: psf}]
      - lines: [wind.C_pl, wind.p_l, wind.p_l_pos, wind.p_l_neg]
      - table:
          title: "Side walls and roof. Positive pressure acts toward the surface"
          columns: [wind.C_p, wind.p_e, {formula: wind.p_e - wind.p_i, unit: psf}, {formula: wind.p_e + wind.p_i, unit: psf}]
          worked_at: 1 if position(surface) == (2 if wind.roof != "flat" else 5) else 0
      - lines: [wind.p_soffit, wind.p_pw, wind.p_pl]
    omit: [wind.p_w_pos, wind.p_w_neg, wind.p_pos, wind.p_neg]

  wind-forces:
    title: Wind forces
    place: 210
    content:
      - table:
          name: wind-cases
          title: The four load cases and the minimum load, at strength level
          columns:
            - wind.h_t
            - wind.F
            - {formula: sum_above(wind.F), heading: Shear, unit: kip}
            - {formula: wind.F * wind.z, unit: kip*ft, total: true}
            - wind.F_min
            - wind.M_T2
            - wind.M_T4_own
          totals: [wind.F, wind.F_min]
          bold: [wind.F, wind.F_min]
          worked_at: wind.z + (largest(wind.z) if above(wind.B, 0) > wind.B else 0 ft)   # under a wider story, or else the roof
          note: >-
            Case 1 is F_w, and case 2 is F_2 with M_T2. In both directions at once, case 3 is F_2, and case 4 is F_4 with M_4.
            F_min is a case of its own.
      - {when: "any(above(wind.B, 0) > wind.B)", table: {joins: wind-cases, columns: [wind.e]}}
      - lines: [wind.V_base, wind.V_base_min, wind.M_base, wind.F_0]
    omit: [wind.V_story, wind.V_min, wind.M_story, wind.M_base_min,
           wind.F_2, wind.F_4, wind.M_T4]

  wind-cladding:
    title: Wind on components and cladding
    place: 230
    content:
      - when: cladding.low
        table:
          name: cladding-coefficients
          title: External coefficients by zone and effective area
          columns: [cladding.area, {formula: cladding.GC_p, unit: "1"}]   # with a unit, cells are rounded
          worked_at: -cladding.p
      - when: cladding.low and any(given(cladding.area))
        table: {joins: cladding-coefficients, columns: [], note: "The figure's lines run straight in log A. Any five-decimal value in the working is a point on one of them."}
      - when: cladding.low
        table:
          name: cladding-pressures
          title: Pressures (+) and suctions (−) by zone and effective area, at strength level
          by: cladding
          columns: [cladding.p]
          worked_at: -cladding.p
      - when: cladding.low and count(zone) == 3
        table: {joins: cladding-pressures, columns: [], note: These are the walls. The roof's cladding is not calculated.}
      - when: cladding.low
        lines: [cladding.a]
      - when: cladding.low and count(zone) == 3
        drawing: cladding-zones
    omit: [cladding.most, cladding.least]
