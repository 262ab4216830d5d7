# The standard package for the equivalent lateral force procedure, in the order of an engineer's work.
title: Sheets
since: "0.2"
procedures: [elf]
when: chapter_12 and known(system) and all(known(Delta_a))
show: [Delta_limit]

sheets:
  story-results:
    part: summary
    content:
      - table: {title: "Story results, at strength level without rho", columns: [F, V_story, Delta, Delta_edge], bold: [F]}
    omit: [regular, h_n, M_base]

  drift-ratio:
    title: Site and system
    place: 21
    content:
      - {when: not any(known(delta_e)), lines: [allowable_drift_ratio]}

  base-shear:
    title: Period and base shear
    place: 40
    content:
      - lines: [W, h_n]
      - {when: roof_above, lines: [h_top]}
      - lines: [C_t, x, T_a, T]
      - figure: design-spectrum
      - lines: [C_s]
      - {when: not given(lower.system), lines: [V, E_h, E_mh, E_v_factor, E_v]}
    omit: [S_a, C_u]

  distribution:
    title: Vertical distribution
    place: 50
    content:
      - lines: [k]
      - table:
          name: distribution
          title: "Story forces and shears at strength level, without rho"
          columns: [h, w]
          totals: [w]
      - when: not given(lower.system)
        table: {joins: distribution, columns: [{formula: w * h^k, total: true}]}
      - table: {joins: distribution, columns: [C_vx, F, V_story], totals: [F], work: [C_vx, F], bold: [F]}
      - drawing: elevation
      - when: any(known(M_ta))
        table: {title: Overturning and accidental torsion, columns: [h_sx, M_story, L, M_ta, delta_max, delta_avg, A_x, M_ta_amplified], work: [M_ta, A_x], worked_at: A_x}
      - when: given(lower.system) and not any(known(M_ta))
        table: {title: Overturning, columns: [h_sx, M_story]}
      - lines: [M_base]
    omit: [M_story]

  drift:
    title: Drift and stability
    place: 60
    content:
      - when: any(known(delta_e))
        lines: [C_s_drift]
        table:
          name: drift
          title: Story drift against its limit
          columns:
            - h_sx
            - delta_e
            - delta_x
            - Delta
            - Delta_edge
            - Delta_limit
            - heading: Ratio
              formula: &ratio max(Delta, Delta_edge if known(Delta_edge) else 0, Delta_P if known(Delta_P) else 0) / Delta_limit
          bold: [Delta, Delta_edge]
          work: [delta_x, Delta, Delta_edge, Delta_limit]
          worked_at: *ratio
        figure: drift-and-limit
      - when: any(known(delta_e)) and any(known(Delta_edge))
        table: {joins: drift, columns: [], note: "Delta is at the center of mass. The ratio takes the edge drift where that is known and larger."}
      - when: any(known(delta_e)) and torsion_amplified and not any(known(Delta_edge))
        table: {joins: drift, columns: [], note: "Delta and the ratio are at the center of mass. The edge drift, which is not given, may govern."}
      - when: any(known(Delta_P))
        table: {joins: drift, columns: [], note: "The ratio includes P-delta where the next table gives Delta_P."}
      - when: any(known(theta))
        table:
          name: stability
          title: Stability coefficient
          columns: [P, V_theta, theta, theta_max, {formula: theta / theta_max, heading: Ratio}, a_d, Delta_P, V_P]
          bold: [theta]
          work: [theta, theta_max]
          worked_at: theta
      - when: any(known(theta)) and any(F_drift != F)
        table: {joins: stability, columns: [F_drift], note: "Origin of the displacements: {displacements_from}."}
      - when: any(known(delta_e)) and given(lower.system)
        table: {joins: drift, columns: [part.C_d]}
    omit: [allowable_drift_ratio, C_s_drift, V_drift, F_drift, Delta_a, Delta_limit]

  diaphragms:
    title: Diaphragms
    place: 70
    content:
      - table:
          name: diaphragms
          title: "Diaphragm forces at strength level, without rho"
          columns:
            - w_p
            - {formula: sum_above(w), heading: Σw}
            - {formula: 0.2 * S_DS * I_e * w_p, heading: Minimum}
            - {formula: 0.4 * S_DS * I_e * w_p, heading: Maximum}
            - {formula: sum_above(F), heading: ΣF}
            - {formula: sum_above(F) / sum_above(w) * w_p, heading: Unbounded}
            - F_p
            - F_p_design
            - F_p_connection
          bold: [F_p_design]
          work: [F_p]

figures:
  design-spectrum: {title: Design response spectrum, vary: T, from: 0.0001 s, to: "max(2.5 s, 1.25 * T)", plot: [S_a], marks: [T_0, T_S]}
  drift-and-limit: {title: Story drift against its limit, against: h, plot: [Delta, Delta_limit, Delta_edge, Delta_P], styles: [steps, steps, steps, steps]}

drawings:
  elevation:
    title: Elevation, with story forces and shears at strength level
    height: 92
    width: 258
    shapes:
      - {box: [0, h - h_sx, 1, h], style: shaded, text: "{V_story}"}
      - {line: [0, h, 1, h], style: heavy, text: "{level}, {h}, {w}", side: right}
      - {arrow: [-0.15 - 0.5 * F / largest(F), h, 0, h], text: "{F}", side: left}
      - {line: [-0.3, 0, 1.1, 0], text: Base, side: right}
