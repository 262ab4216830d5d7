# What the rules that this edition leaves unchanged were compared with. They are named by this edition's ids.
evidence:
  - basis: text
    source: a model's comparison with ASCE 7-16 as first printed, without supplements or errata
    rules: [1.4-1, 11.4-1, 11.4-2, 11.4-3, 11.4-4, 11.4-5, 11.4-6, 11.4-7, 11.6-short-period, 11.6-one-second,
      11.6-category-E, 11.6-category-F, 11.6-short-T_a, 11.6-short-T, 11.6-exception-S_1, 11.6-exception-periods,
      11.6-exception-diaphragms, 11.7-scope, 12.10-1, 12.10-2, 12.10-3, 12.12.1-class, 12.12.1-class-masonry,
      12.12.1-ratio, 12.12.1-allowable, 12.12.1.1-limit, 12.12.1.1-drift, 12.2.1-permitted, 12.2.1-limited,
      12.2.1-height-limit, 12.2.1-one-story, 12.2.5.1-dual, 12.2.5.4-height-limit, 12.2.5.4-system, 12.2.5.4-torsion,
      12.2.5.4-planes, 12.2.1-R, 12.2.1-Omega_0, 12.2.1-C_d, 12.3.2-torsional-found, 12.3.2-extreme-torsional-found,
      12.3.2-weak-story-found, 12.3.2-extreme-weak-story-found, 12.3.2-soft-story-found,
      12.3.2-extreme-soft-story-found, 12.3.2-weight-irregularity-found, 12.3.2-torsion-ratio, 12.3.2-weak,
      12.3.2-very-weak, 12.3.2-stiffness-ratio, 12.3.2-stiffness-ratio-3, 12.3.2-soft, 12.3.2-very-soft, 12.3.2-heavy,
      12.3.2.2-even-drifts, 12.3.2.2-waiver-low, 12.3.2.2-waiver-drift, 12.3.2-torsion_limit,
      12.3.2-extreme_torsion_limit, 12.3.2-soft_limit, 12.3.2-soft_limit_3, 12.3.2-very_soft_limit,
      12.3.2-very_soft_limit_3, 12.3.2-weight_limit, 12.3.2-weak_limit, 12.3.2-very_weak_limit, 12.3.3.1-categories-E-F,
      12.3.3.2-weak-story, 12.3.3.1-category-D, 12.3.3.4-applies, 12.3.3.4-force, 12.3.4.1-rho, 12.3.4.2-rho,
      12.3.4.2-redundant, 12.6-small-or-light, 12.8-1, 12.8-2, 12.8-3, 12.8-4, 12.8-5, 12.8-6, 12.8.1.3-regular,
      12.8.1.3-period, 12.8.2-C_u, 12.8.2-approximate, 12.8.2-computed, 12.8.2-limit, 12.8.2.1-C_t, 12.8.2.1-C_t-SI,
      12.8.2.1-x, 12.8-7, 12.8-7-SI, 12.8-8, 12.8.2.1-unrestrained, 12.8-8-stories, 12.8-8-system, 12.8-8-story-height,
      12.8-9-system, 12.8.3-k-short, 12.8.3-k-between, 12.8.3-k-long, 12.8.3-k-elected, 12.8.4.3-applies, 12.8.4.3-most,
      12.8.4.3-least, 12.8.4.3-moment, 12.8.6.2-period, 12.8.7-beta, 12.8.7-needed, 12.8.7-amplified-drift,
      12.9.1.4.2-unscaled]

  - basis: corroborated
    source: apeQuake (github.com/nmorabowen/apeQuake)
    rules: [11.4.8-F_a, 11.4.8-F_v, 11.5.1-I_e]

  - basis: corroborated
    rules: [11.4.8-site-specific, 11.4.6-T_S, 11.4.6-T_0, 11.4.6-plateau]

  - basis: text
    numbering: ~
    source: a model's comparison with ASCE 7-16 as first printed, without supplements or errata
    rules: [12.4-3, 12.4-4a-factor, 12.4-4a, 12.4-7, 12.4.2.2-no-vertical, 12.8-11, 12.8-12, 12.8-13, 12.8-14, 12.8-16,
      12.8-17, 12.8.7-edge]

  - basis: text
    numbering: ~
    source: ~
    rules: [12.8-15]

  - basis: text
    source: ~
    rules: [12.8.6-edge, 12.8.7-stability, 12.8.7-stability-second-order, 12.8.7-factor, 12.8.7-drift, 12.8.7-shear]

  # Components
  - rules: [13.3.1-a_p, 13.3.1-R_p, 13.3.1-relative-height, 13.3-1, 13.3-2, 13.3-3, 13.3-vertical, 13.6-snubber-gap, 13.6-snubbed,
            13.4.1-force, 13.4.1-R_p-limit, 13.4.2-overstrength]
    basis: text
    source: chapter 13 as first printed, without its errata or supplements

  # Lines of resistance and wall anchors
  - rules: [12.8.4.1-width, 12.8.4.1-tributary-shear, 12.8.4-rigidity, 12.8.4-direct, 12.8.4.1-centre, 12.8.4.1-cross-centre, 12.8.4.1-J,
      12.8.4.1-M_t, 12.8.4.2-lines, 12.8.4.1-torsional-shear, 12.8.4.2-torsional-shear, 12.8.4-line-shear]
    basis: corroborated
    source: structuralwiki, practice problems of 2021-03-31 and 2021-04-01 (github.com/mobala/structuralwiki)
  - rules: [12.8.4.3-lines, 12.8.4.2-shift, 12.3.2.1-lines-ratio, 12.3.2.1-lines-torsional, 12.3.2.1-lines-extreme, 12.8.4.3-lines-A_x]
    basis: corroborated
    source: ideCAD manual (help.idecad.com)

  # Weights, combinations, collectors and stacked systems
  - rules:
      [2.4-base-shear, 2.4-force, 2.4-story-shear, 12.7.2-whole, 12.7.2-storage, 12.7.2-snow, 12.7.2-partitions,
       12.10.2.1-applies, 12.10.2.1-analysis, 12.10.2.1-diaphragm, 12.10.2.1-minimum, 12.10.2-plain, 12.10.2-irregular,
       2.3-dead, 2.3-vertical, 2.3-horizontal, 2.3-live, 2.3-snow, 2.3-D, 2.3-Q_E, 2.3-overstrength, 2-strength-seismic,
       2-strength-seismic-uplift, 2-asd-seismic, 2-asd-seismic-live, 2-asd-seismic-uplift, 12.5-both-directions,
       12.12-displacement, 12.12-other-displacement, 12.12-between, 12.12-setback, 12.12-gap, 12.12-bridging,
       12.2.3.1-upper-governs, 12.2.3.1-own-R, 12.2.3.1-own-Omega_0, 12.2.3.1-own-C_d, 12.2.3.1-upper-R,
       12.2.3.1-upper-Omega_0, 12.2.3.1-upper-C_d, 12.2.3-lower-permitted, 12.2.3-lower-system-height,
       12.2.3-lower-height-limit, 12.2.3.1-transfer, 12.2.3.2-stiffness, 12.2.3.2-period]
    basis: text
    numbering: ~
    source: a model's comparison with ASCE 7-16 as first printed, without supplements or errata
  - rules:
      [2-strength-1, 2-strength-2, 2-strength-3, 2-strength-wind, 2-strength-wind-uplift, 2-asd-2, 2-asd-3, 2-asd-4,
       2-asd-wind, 2-asd-wind-live, 2-asd-wind-uplift, 2.3-wind-dead, 2.3-wind-live, 2.3-wind-roof-live, 2.3-wind-snow,
       2.3-wind-wind]
    basis: corroborated
    numbering: ~
    source: asce7 (github.com/Ricyteach/asce7)
  - rules:
      [12.7.2-kind, 12.7.2-snow-load, 12.7.2-measured, 12.7.2-area, 12.7.2-wall, 12.7.2-item, 12.7.2-not-measured,
       12.7.2-items, 12.7.2-level, 12.7.2-empty-level, 12.7.2-weight-irregularity, 12.7.2-given-weight,
       12.10.2.1-wood-system, 12.10.2.1-wood, 12.10.2-irregular-minimum, 2-no-wind, 12.5-one-direction,
       12.4-member-plain, 12.4-member-factor, 12.5-rho-across, 12.5-Omega_0-across, 12.5-larger-factor,
       12.4-member-horizontal, 12.4-member-vertical, 12.12-neighbour, 12.2.3-stacked, 12.2.3-parts, 12.2.3-lower-part,
       12.8.1.3-lower-period,
       12.2.3-no-upper-part, 12.2.3-lower-height, 12.2.3-tabulated-permitted, 12.2.3-tabulated-limited, 12.2.3-tabulated-height, 12.2.3-upper-heights, 12.2.3.1-tabulated, 12.2.3.1-period-type,
       12.2.3.1-period, 12.2.3.1-upper-share, 12.2.3.1-lower-share, 12.2.3.1-light-frame, 12.2.3.2-upper-stiffness,
       12.2.3.2-lower-stiffness, 12.2.3.2-whole-period, 12.2.3.2-upper-period,
       12.2.3.2-upper-period-computed, 12.2.3.2-approximate-period, 12.2.3.2-approximate-period-SI, 12.2.3.2-upper-rho, 12.2.3.2-upper-redundancy,
       12.2.3.2-transfer, 12.2.3.2-diaphragm, 12.2.3.2-collector, 12.2.3-passed-down, 12.2.3-not-combined,
       12.2.3-base-shear, 12.2.3-forces, 12.2.3-transition-force, 12.2.3-story-overturning, 12.2.3-base-overturning,
       12.2.3-part-rho, 12.2.3-part-Omega_0, 12.2.3-part-C_d, 12.2.3-larger-rho, 12.2.3-larger-Omega_0,
       12.2.3-larger-C_d, 12.2.3-lower-collectors, 12.2.3-displacement, 12.2.3-stability, 12.2.3-lower-drift,
       12.2.3-moment-frame, 12.2.3-frame-limit, 12.2.3-frame-drift, 2-no-live, 2-no-roof-live, 2-no-snow]
    basis: derived

  # Snow
  - rules: [7.3-C_e, 7.3-C_t]
    basis: corroborated
    source: asce7 (github.com/Ricyteach/asce7)
  - rules: [7.3-1, 7.4-1, 7.4-C_s, 7.4-C_s-full, 7.4-slippery-line, 7.4-other-line, 7.7-1,
            7.6.1-windward, 7.6.1-leeward, 7.6.1-surcharge, 7.6.1-extent]
    basis: corroborated
    source: SnowLoads.jl (github.com/runtosolve/SnowLoads.jl), which quotes the commentary's Example 1
  - rules: [7.3-I_s, 7.4-sheds, 7.3-minimum, 7.3-no-minimum, 7.10-slope, 7.10-rain, 7.10-no-rain, 7.6.1-scope, 7.6.1-rafters,
            7.6.1-rafters-windward, 7.6.1-rafters-leeward, 7.7.1-h_b, 7.7.1-h_c, 7.7.1-scope, 7.8-parapet,
            7.7.1-windward, 7.7.1-p_d, 7.7.1-p_lee, 7.7.1-p_wind, 7.7.1-no-p_lee, 7.7.1-no-p_wind,
            7.7.1-w_lee, 7.7.1-w_wind, 7.7.1-full-w_lee, 7.7.1-full-w_wind, 7.7.1-no-w_lee, 7.7.1-no-w_wind]
    basis: corroborated
    source: anderson-rohr-calcs (github.com/rohreng/anderson-rohr-calcs)

  # Wind
  - rules: [wind-V_asd, wind-B, wind-L, wind-least, wind-roof, wind-slope, wind-along-ridge, wind-parapet, wind-eave,
            wind-z, wind-z-eave, wind-eave-too-low, wind-span-gable, wind-span-hip, wind-rise, wind-rise-flat,
            wind-roof-not-flat, wind-roof-shape, slip-wind-speed, slip-wind-roof, slip-wind-snow-slope,
            wind-K_zt-uniform, slip-wind-hill, slip-wind-frequency, wind-K_h-gradient, wind-z_p, wind-h_L, wind-face,
            wind-has-face, wind-C_p-found, wind-band, wind-no-parapet, wind-has-parapet, wind-gable-end, wind-roof-area,
            wind-roof-area-tapered, wind-no-roof-force, wind-F, wind-F-parapet, wind-F-roof, wind-F-roof-and-parapet,
            wind-shear, wind-base-shear, wind-foundation, wind-overturning, wind-base-overturning,
            wind-base-overturning-roof, wind-minimum-shear, wind-minimum-base-shear, wind-minimum-overturning,
            wind-band-above, wind-F-step, wind-minimum-wider-above, wind-eccentricity-wider-above,
            wind-case-4-other, wind-flexible-eccentricity, cladding-area, lateral-W, lateral-E, lateral-strength,
            lateral-asd, lateral-base-strength, lateral-base-asd]
    basis: derived
  - rules: [wind-h-low-slope, wind-h, wind-G, wind-alpha, wind-z_g, wind-n_alpha, wind-b_bar, wind-c, wind-l,
            wind-n_epsilon, wind-z_min, wind-K_d, wind-K_h, wind-GC_pi, wind-p_i, wind-p_w, wind-p_w-pressure,
            wind-p_w-suction, wind-C_p-leeward, wind-p_l, wind-p_l-pressure, wind-p_l-suction, wind-slopes,
            wind-C_p-windward-first, wind-C_p-windward-pressure, wind-C_p-windward-suction, wind-C_p-leeward-slope,
            wind-C_p, wind-p_e, wind-p-pressure, wind-p-suction, wind-parapet-force, wind-roof-force, wind-gable-force,
            wind-minimum-roof, wind-minimum, wind-minimum-parapet, wind-minimum-top]
    basis: corroborated
    source: anderson-rohr-calcs (github.com/rohreng/anderson-rohr-calcs)
  - rules: [wind-speed-up, wind-hill-length, wind-hill-k, wind-hill-gamma, wind-hill-mu-upwind, wind-hill-mu-downwind,
            wind-K_1, wind-K_2, wind-K_3, wind-K_zt, wind-K_zt-none, wind-K_zt-level]
    basis: corroborated
    source: StruKit, quoting the SEAOC Wind Design Manual (github.com/ThatcherEngineering/StruKit)
  - rules: [wind-rigid, wind-rigid-frequency, wind-G-calculated, wind-z_bar, wind-I_z, wind-Q, wind-L_z,
            wind-G-flexible, wind-g_R, wind-R, wind-R_n, wind-N_1, wind-V_z, wind-eta_h, wind-eta_B, wind-eta_L,
            wind-R_h, wind-R_B, wind-R_L]
    basis: corroborated
    source: menegroth, for ASCE 7-22 (github.com/natashahirt/menegroth)
    numbering: unconfirmed
  - rules: [wind-parapet-windward, wind-parapet-leeward, cladding-low, cladding-too-high, cladding-a, cladding-reduced,
            cladding-pressure, cladding-suction, cladding-pressure-reduced, cladding-suction-reduced]
    basis: corroborated
    source: anderson-rohr-calcs (github.com/rohreng/anderson-rohr-calcs)
    numbering: ~
  - rules: [wind-eccentricity, wind-case-2, wind-case-2-torsion, wind-case-4, wind-case-4-own, wind-case-4-torsion]
    basis: corroborated
    source: ASCE7-Wind-Load-Calculator (github.com/iggalot/ASCE7-Wind-Load-Calculator)
  - rules: [cladding-zone, cladding-most, cladding-least]
    basis: derived
    numbering: ~
