id: asce7-10
title: ASCE/SEI 7-10 seismic loads on buildings
written_for: "0.2"
cite: ASCE 7-10
default_range: positive

order:
  - 11.2-geometry
  - 11.4-ground-motion
  - 11.5-importance
  - 11.6-design-category
  - 11.6-short-period-exception
  - 11.7-scope
  - 12.2-system
  - 12.2-system-limits
  - 12.3.2-story-tests
  - 12.3.2-irregularities
  - 12.3.3-irregularity-limits
  - 12.3.4-redundancy
  - 12.7.2-take-off
  - 12.7.2-weight
  - 12.8.2.1-approximate-period
  - 12.8.2-period
  - 11.4.5-spectrum
  - 12.6-procedure
  - 12.8.1.3-short-period-cap
  - 12.8.1-base-shear
  - 12.8.1.2-soil-structure
  - 12.2.3-stacked
  - 12.8.3-distribution
  - 1.4-category-a
  - 12.8.5-overturning
  - 2.4-allowable-stress
  - 12.8.4.2-accidental-torsion
  - 12.8.4.3-torsion-amplification
  - 12.8.4-lines
  - 12.8.4.3-lines-twist
  - 12.4-load-effects
  - 12.8.6.1-drift-forces
  - 12.8.6-drift
  - 12.12-allowable-drift
  - 12.12.1-drift-check
  - 12.8.7-p-delta
  - 12.9.4-modal-scaling
  - 12.10-diaphragms
  - 12.3.3.4-connections
  - 12.10.2-collectors
  - 12.12.3-separation
  - 2.3-combinations
  - 2.3-wind-combinations
  - 2.3-members
  - 18.1.3-notation
  - 18.6.2.3-devices
  - 18.4.1-modes
  - 18.5.2.3-modes
  - 18.6.2.3-viscous-damping
  - 18.6.2-effective-damping
  - 18.6.1-damping-coefficient
  - 18.4.2-modal-forces
  - 18.5.2-modal-forces
  - 18.2.2-minimum-base-shear
  - 18.4.2.1-base-shear
  - 18.5.2.1-base-shear
  - 18.4.3-design-response
  - 18.5.3-design-response
  - 18.6.3-ductility
  - 18.2.4-limits-on-use
  - 18.7.2.1-drift-check
  - 18.6.3-mce-damping
  - 18.4.3.5-mce-response
  - 18.5.3.5-mce-response
  - 18.7.2.4-device-demands
  - 18.7.2.5-stages
  - slips

procedures:
  elf:
    title: Equivalent lateral force procedure
    clause: "12.8"
    heading: Seismic design calculations
    results: [SDC, V, F, V_story]
    summary:
      - title: Earthquake design data (IBC 1603.1.5)
        symbols: [risk_category, I_e, S_S, S_1, site_class, S_DS, S_D1, SDC, system, R, C_s, V]
      - title: Further design values
        symbols: [Omega_0, C_d, rho, regular, h_n, T, W, M_base]
    starter: |
      inputs:
        risk_category: II        # I, II, III or IV
        site_class: D            # A to F, from the geotechnical report
        S_S: 1.5                 # mapped accelerations, in g
        S_1: 0.6
        T_L: 8 s
        system: steel-special-moment-frame   # or its row of Table 12.2-1: C1
        # T_computed: 0.9 s      # from your model; without it the approximate period is used
        # Your own statements. A check that rests on one is listed as not checked until you make it.
        # irregularities: none   # or `listed`, with each one named, such as `reentrant_corner: true`
        # frames_unrestrained: true   # no stiffer component restrains the moment frames
        # redundancy_met: true   # §12.3.4.2 is met, so rho is 1.0
        # flexible_diaphragms: true   # as with wood panels or bare steel deck (§12.3.1); no accidental torsion
        # modal_analysis: false  # or give its base shear, V_t
      elect: []                  # permitted alternatives, such as "12.8.1.3"
      levels:                    # h is the height above the base, and w the seismic weight
        # Optional: delta_e (elastic displacement), P (vertical load at and above the level), L (plan width)
        - {name: L2, h: 15 ft, w: 1000 kip}
        - {name: L3, h: 28 ft, w: 1000 kip}
        - {name: L4, h: 41 ft, w: 1000 kip}
        - {name: Roof, h: 54 ft, w: 800 kip}
  damped-response-spectrum:
    title: Response-spectrum procedure for structures with damping systems
    clause: "18.4"
    heading: Seismic design calculations
    results: [V_m, V_damped, Delta_D, nabla_D, mu_M]
    summary:
      - title: Earthquake design data (IBC 1603.1.5)
        symbols: [risk_category, I_e, S_S, S_1, site_class, S_DS, S_D1, SDC, system, R, C_S1, V_damped]
      - title: Damped response
        symbols: [Omega_0, C_d, W, T_1, T_1D, beta_I, beta_V1, mu_D, ratio_D, mu_M, V_y_needed, V_min, D_1D, D_1M]
    starter: |
      inputs:
        risk_category: II        # I, II, III or IV
        site_class: D            # A to F, from the geotechnical report
        S_S: 1.25                # mapped accelerations, in g
        S_1: 0.5
        T_L: 8 s
        system: steel-special-moment-frame   # or its row of Table 12.2-1: C1
        beta_I: 0.05             # inherent damping, as a fraction
        mu_D: 1.5                # your choice of ductility demand; or give the yield strength V_y instead
        # Your own statements. A check that rests on one is listed as not checked until you make it.
        # irregularities: none
        # devices_resist_torsion: true       # two or more in each story, arranged to resist torsion
        # brace_flexibility_included: true
      elect: []                  # cqc combines the modes by CQC in place of SRSS
      levels:                    # k_story and C_damper (the story's total) belong to the story below the level
        # Optional: torsion_factor (edge drift over the drift at the center of mass)
        - {name: L2, h: 14 ft, w: 700 kip, k_story: 700 kip/in, C_damper: 12 kip*s/in, damper_angle: 27 deg}
        - {name: L3, h: 27 ft, w: 700 kip, k_story: 600 kip/in, C_damper: 12 kip*s/in, damper_angle: 27 deg}
        - {name: Roof, h: 40 ft, w: 500 kip, k_story: 400 kip/in, C_damper: 8 kip*s/in, damper_angle: 27 deg}
  damped-elf:
    title: Equivalent lateral force procedure for structures with damping systems
    clause: "18.5"
    heading: Seismic design calculations
    results: [V_m, V_damped, Delta_D, nabla_D, mu_M]
    summary:
      - title: Earthquake design data (IBC 1603.1.5)
        symbols: [risk_category, I_e, S_S, S_1, site_class, S_DS, S_D1, SDC, system, R, C_S1, V_damped]
      - title: Damped response
        symbols: [Omega_0, C_d, W, T_1, T_1D, beta_I, beta_V1, mu_D, ratio_D, mu_M, V_y_needed, V_min, D_1D, D_1M]
    starter: |
      inputs:
        risk_category: II        # I, II, III or IV
        site_class: D            # A to F, from the geotechnical report
        S_S: 1.25                # mapped accelerations, in g
        S_1: 0.5
        T_L: 8 s
        system: steel-special-moment-frame   # or its row of Table 12.2-1: C1
        beta_I: 0.05             # inherent damping, as a fraction
        mu_D: 1.5                # your choice of ductility demand; or give the yield strength V_y instead
        # Your own statements. A check that rests on one is listed as not checked until you make it.
        # irregularities: none
        # devices_resist_torsion: true       # two or more in each story, arranged to resist torsion
        # brace_flexibility_included: true
        # rigid_diaphragms: true
      levels:                    # k_story and C_damper (the story's total) belong to the story below the level
        # Optional: torsion_factor (edge drift over the drift at the center of mass)
        - {name: L2, h: 14 ft, w: 700 kip, k_story: 700 kip/in, C_damper: 12 kip*s/in, damper_angle: 27 deg}
        - {name: L3, h: 27 ft, w: 700 kip, k_story: 600 kip/in, C_damper: 12 kip*s/in, damper_angle: 27 deg}
        - {name: Roof, h: 40 ft, w: 500 kip, k_story: 400 kip/in, C_damper: 8 kip*s/in, damper_angle: 27 deg}

notices:
  - No licensed engineer has reviewed these rules, which language models wrote. Each rule's basis says how far it was compared with ASCE 7-10.

not_covered:
  - {clause: "1.4", text: "Integrity ties.", procedures: [elf, damped-response-spectrum, damped-elf]}
  - {clause: "11.8", text: "Geotechnical investigation.", procedures: [elf, damped-response-spectrum, damped-elf, components]}
  - {clause: "12.2.3.3", text: "Different systems side by side.", procedures: [elf]}
  - {clause: "12.2.3", text: "Combined systems.", procedures: [damped-response-spectrum, damped-elf]}
  - {clause: "12.2.5", text: "System detailing.", procedures: [elf, damped-response-spectrum, damped-elf]}
  - {clause: "12.3.3.3", text: "Supports of discontinuous walls or frames.", procedures: [elf, damped-response-spectrum, damped-elf]}
  - {clause: "12.4.4", text: "Uplift on cantilevers.", procedures: [elf, damped-response-spectrum, damped-elf]}
  - {clause: "12.5", text: "Which members must combine two directions.", procedures: [elf, damped-response-spectrum, damped-elf]}
  - {clause: "12.7.3", text: "Structural modelling.", procedures: [elf, damped-response-spectrum, damped-elf]}
  - {clause: "12.9", text: "Modal analysis, apart from its scaling.", procedures: [elf]}
  - {clause: "12.10.1.1", text: "Transfer forces.", procedures: [elf, damped-response-spectrum, damped-elf]}
  - {clause: "12.11", text: "Out-of-plane forces on walls, and their anchors.", procedures: [elf, damped-response-spectrum, damped-elf]}
  - {clause: "12.12.5", text: "Deformation compatibility.", procedures: [elf, damped-response-spectrum, damped-elf]}
  - {text: "Separations and components that the project does not list (§12.12.3, chapter 13).", procedures: [elf]}
  - {clause: "13", text: "Components that the project does not list.", procedures: [damped-response-spectrum, damped-elf]}
  - {clause: "12.13", text: "Foundations.", procedures: [elf, damped-response-spectrum, damped-elf]}
  - {clause: "12.14", text: "The simplified procedure.", procedures: [elf, damped-response-spectrum, damped-elf]}
  - {clause: "15", text: "Nonbuilding structures, response history and isolation (chapters 15 to 17).", procedures: [elf, damped-response-spectrum, damped-elf]}
  - {clause: "12.8.7", text: "P-delta, overturning, diaphragms, collectors, load effects and separation.", procedures: [damped-response-spectrum, damped-elf]}
  - {clause: "18.2", text: "Device design and property bounds. Run each bound as its own project.", procedures: [damped-response-spectrum, damped-elf]}
  - {clause: "18.3", text: "Nonlinear procedures, and the confirming response history.", procedures: [damped-response-spectrum, damped-elf]}
  - {clause: "18.7", text: "Element forces and strength. Torsion enters only through the engineer's factors.", procedures: [damped-response-spectrum, damped-elf]}
  - {clause: "18", text: "Design review and device testing.", procedures: [damped-response-spectrum, damped-elf]}
  - {clause: "19", text: "Soil-structure interaction analysis.", procedures: [elf, damped-response-spectrum, damped-elf]}
  - {clause: "21", text: "Site classification, site-specific motion and its lower limits (chapters 20 and 21).", procedures: [elf, damped-response-spectrum, damped-elf, components]}

imports:
  mapped: [wind.V, snow.p_g]
  lists:
    levels:
      names: [Story, Storey, Level, Floor, Story name, Storey name, Floor name, Floor level, Story ID, Level ID, Label]
      story_heights: [Story height, Storey height, Floor to floor, Floor to floor height, Story ht, Storey ht,
                      Interstory height, Interstorey height, h_sx, h_story]
      either_height: [Height, Ht, Floor height, Level height]
      headings:
        h: [Elevation, Elev, Story elevation, Storey elevation, Floor elevation, Level elevation, Height above base,
            Height from base, Cumulative height, h_x, h_i, z, Z, z_i]
        w: [Weight, Wt, Seismic weight, Effective seismic weight, Story weight, Storey weight, Floor weight,
            Level weight, w_x, w_i]
        delta_e: [Elastic displacement, delta_xe]
      short_headings:
        delta_e: [Disp, Displ, Displacement, Story displacement, Storey displacement, Lateral displacement]
        L: [Plan width, Plan dimension]
      masses:
        w: [Mass, Seismic mass, Story mass, Storey mass, Floor mass, Level mass, m, m_i]
    weights:
      names: [Item, Description, Element, Component]
      headings:
        weight.level: [Level, Story, Storey, Floor]
        weight.kind: [Kind, Type]
        weight.area: [Area, Floor area, Tributary area]
        weight.length: [Length, Wall length]
        weight.height: [Height, Wall height, Tributary height]
        weight.load: [Load, Unit load, Unit weight]
        weight.weight: [Weight, Point load]
    modes:
      headings: {T_m: [Period]}
    walls:
      headings: {A_i: [Area], D_i: [Length], h_i: [Height]}
  etabs:
    list: levels
    mass: w
    period: T_computed
    displacement: delta_e
    drift: drift_edge
    drift_ratio: drift_edge_ratio
    end_drifts: [drift_max, drift_avg]
    end_displacements: [delta_max, delta_avg]
  usgs:
    document: ASCE7-10
    same_maps: [IBC-2012, IBC-2015]
    decimals: 3
    request: {siteClass: site_class, riskCategory: risk_category}
    inputs: {ss: S_S, s1: S_1, tl: T_L, t-sub-l: T_L}
    reported: {fa: F_a, fv: F_v, sms: S_MS, sm1: S_M1, sds: S_DS, sd1: S_D1, sdc: SDC}
