# The standard package for both damped procedures, in the order of an engineer's work.
title: Sheets for damped structures
since: "0.2"
procedures: [damped-response-spectrum, damped-elf]

sheets:
  damped-results:
    part: summary
    content:
      - table:
          title: Story shears and drifts
          note: V_i is for the frame, and Q_E for the damping system. D is the design earthquake, and M the MCE.
          columns: [V_story_damped, Q_E_damped, Delta_D, Delta_a_damped, Delta_M]
          bold: [V_story_damped, Delta_D]
      - when: not given(dampers)
        table:
          title: "Device schedule: stroke each way u, velocity v, and total force P of the story's devices"
          columns: [stroke_D, velocity_D, force_D, stroke_M, velocity_M, force_M]
          bold: [stroke_M, velocity_M, force_M]
      - when: given(dampers)
        table:
          title: "Device schedule: stroke each way u, velocity v and force P of one device"
          columns: [story, n_devices, stroke_D, velocity_D, force_D, stroke_M, velocity_M, force_M]
          bold: [stroke_M, velocity_M, force_M]

  damped-devices:
    title: Damping devices
    place: 30
    content:
      - when: not given(dampers)
        table: {title: "The devices of each story, taken together as one", columns: [device, angle, f_device, C_device]}
      - when: given(dampers)
        table:
          title: Properties of one device
          columns: [story, device, n_devices, angle, f_device, C_device, F_ref, v_ref, alpha, k_brace, k_eff, k_loss, Q_d, u_y, k_d]
      - table:
          title: Stories
          columns: [h, h_sx, w, n_story, C_damper, damper_angle, torsion_factor, k_total, f_lateral, delta_lateral]
          totals: [w]
        drawing: damped-elevation

  damped-modes:
    title: Modes of vibration
    place: 40
    content:
      - table: {title: Mode shapes and their story drifts, columns: [phi_1, phi, phi_r], by: level}
      - table: {title: Modal properties, columns: [T_m, W_bar, mass_share, Gamma, M_m], totals: [W_bar]}
      - lines: [mass_total, T_1, Gamma_1]

  damped-damping:
    title: Damping at the design earthquake
    place: 50
    content:
      - table: {title: Motion of the devices in each mode, columns: [e_jm, lambda_j, v_cycle_D, u_cycle_D, k_secant], by: damper}
      - table: {title: "Equivalent linear devices, and their damping", columns: [c_eq_D, beta_jD], by: damper}
      - lines: [T_1D, q_H, beta_HD]
        table: {title: Effective damping, columns: [T_mD, beta_V, beta_D, B_D], bold: [beta_D]}
      - lines: [beta_1D, B_1E]
        figure: damped-spectra

  damped-forces:
    title: Forces and roof displacement
    place: 60
    content:
      - lines: [W, h_n, C_t, x, T_a, T, C_s, V, V_min]
        table: {title: Modal base shears and roof displacements, columns: [C_Sm, V_m, S_dD, D_D]}
      - lines: [V_modal, V_damped, force_scale]
        table: {title: Lateral forces and story shears, columns: [F_im, V_im, V_story_damped], bold: [V_story_damped]}
    omit: [S_a, C_u]

  damped-ductility:
    title: Ductility demand, assumed against computed
    place: 65
    content:
      - when: from_strength
        text: >-
          The demand is found by trial. Assuming {mu_D} calls for a yield strength of {V_y_needed}, and the frame has {V_y}.
          The demand computed from the roof displacement is then {ratio_D}.
      - when: not from_strength
        text: >-
          The engineer assumes a demand of {mu_D}, which calls for a yield strength of {V_y_needed}. The demand computed
          from the roof displacement is {ratio_D}.
      - lines: [C_S1, V_y_needed, mu_D, D_Y, ratio_D, mu_max, beta_1D_ratio]

  damped-response:
    title: Drift and velocity at the design earthquake
    place: 70
    content:
      - table: {title: Floor deflections and story drifts, columns: [delta_imD, delta_iD, Delta_mD, Delta_D], bold: [Delta_D]}
      - table: {title: Story velocities, columns: [nabla_mD, nabla_D], bold: [nabla_D]}
      - table:
          name: damped-drift
          title: Story drift against its limit
          columns: [Delta_D, Delta_a, Delta_a_damped, {formula: Delta_D / Delta_a_damped, heading: Ratio}]
          bold: [Delta_D]
          worked_at: Delta_D / Delta_a_damped
        figure: damped-drift
      - when: SDC in ["C", "D", "E", "F"] and not in_every_direction(torsion_free)
        table:
          joins: damped-drift
          columns: []
          note: The drift, its ratio and the chart are at the center of mass. With the torsional irregularity, the edge governs.
      - when: SDC in ["C", "D", "E", "F"] and not in_every_direction(torsion_free) and all(given(torsion_factor))
        table: {joins: damped-drift, columns: [torsion_factor, {formula: torsion_factor * Delta_D / Delta_a_damped, heading: Edge ratio}]}

  damped-mce:
    title: Response at the maximum considered earthquake
    place: 80
    content:
      - lines: [ratio_M, mu_M, T_1M, beta_HM]
      - table:
          title: "Equivalent linear devices at the MCE, and their damping"
          columns: [v_cycle_M, u_cycle_M, c_eq_M, beta_jM]
          by: damper
      - table: {title: Damping and roof displacements at the MCE, columns: [T_mM, beta_VM, beta_M, B_M, S_dM, D_M]}
      - table: {title: Floor deflections and story drifts at the MCE, columns: [delta_imM, delta_iM, Delta_mM, Delta_M], bold: [Delta_M]}
      - table: {title: Story velocities at the MCE, columns: [nabla_mM, nabla_M], bold: [nabla_M]}

  damped-demands:
    title: Demands on the devices and the damping system
    place: 90
    content:
      - table:
          title: "Device demands, and the force in each mode"
          columns: [stroke_D, velocity_D, force_D, stroke_M, velocity_M, force_M, P_jm]
          worked_at: force_M
      - table: {title: Force coefficients for the three stages of loading, columns: [alpha_m, beta_mF, C_mFD, C_mFV]}
      - table: {title: Modal story forces from the frame and the devices, columns: [Q_mSFRS, Q_mDSV], by: level}
      - table:
          title: Story forces at the three stages
          columns: [Q_DSD, Q_displacement, Q_velocity, Q_acceleration, Q_E_damped]
          bold: [Q_E_damped]

drawings:
  damped-elevation:
    title: Elevation, with the devices in each story (schematic)
    height: 90
    width: 258
    shapes:
      - {box: [0, h - h_sx, 1, h]}
      - {line: [0, h, 1, h], style: heavy, text: "{level}, {h}, {w}", side: right}
      - {line: [0, "at(h - h_sx, story)", 1, "at(h, story)"], style: dashed}
      - {dot: [0.5, "at(h - h_sx / 2, story)"]}
      - {at: [0, "at(h - h_sx / 2, story)"], when: given(dampers), text: "{damper}: {n_devices} at {angle}", side: left}
      - {at: [0, "at(h - h_sx / 2, story)"], when: not given(dampers), text: "{C_device} at {angle}", side: left}
      - {line: [-0.1, 0, 1.1, 0], text: Base, side: right}
