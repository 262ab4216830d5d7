# Only what differs from ASCE 7-16. A rule that is not named here is carried over, and prints as unconfirmed.
# A one-line entry that gives a `basis` records that an unchanged rule was compared with a source for this edition.
# A file keeps its parent's name, which is how it finds its section, even where the clause has moved.
id: asce7-22
title: ASCE/SEI 7-22 seismic loads on buildings
written_for: "0.2"
cite: ASCE 7-22
extends: asce7-16
kind: edition
carried_basis: unconfirmed

procedures:
  elf:
    summary:
      - title: Earthquake design data (IBC 1603.1.5)
        symbols: [risk_category, I_e, S_S, S_1, site_class, S_DS, S_D1, SDC, system, R, C_s, V]
      - title: Further design values
        symbols: [S_MS, S_M1, Omega_0, C_d, rho, regular, h_n, T, W, M_base]
    starter: |
      inputs:
        risk_category: II        # I, II, III or IV
        site_class: D            # A, B, BC, C, CD, D, DE, E, F or default
        S_MS: 1.8                # in g, from the USGS geodatabase for that site class
        S_M1: 1.3
        S_S: 1.5                 # for the record only
        S_1: 0.6
        T_L: 8 s
        system: steel-special-moment-frame   # or its row of this edition's Table 12.2-1: C1
        # T_computed: 0.9 s      # from your model; without it the approximate period is used
        # Your own statements. A check that rests on one is listed as not checked until you make it.
        # irregularities: none   # or `listed`, with each one named, such as `reentrant_corner: true`
        # frames_unrestrained: true   # no stiffer component restrains the moment frames
        # redundancy_met: true   # §12.3.4.2 is met, so rho is 1.0
        # flexible_diaphragms: true   # as with wood panels or bare steel deck (§12.3.1); no accidental torsion
      elect: []                  # method-1 takes C_s from a list `spectrum` of {T_point, S_a_point}
      levels:                    # h is the height above the base, and w the seismic weight
        # Optional: delta_e (elastic displacement), P (vertical load at and above the level), L (plan width)
        - {name: L2, h: 15 ft, w: 1000 kip}
        - {name: L3, h: 28 ft, w: 1000 kip}
        - {name: L4, h: 41 ft, w: 1000 kip}
        - {name: Roof, h: 54 ft, w: 800 kip}

notices:
  - No licensed engineer has reviewed these rules, which language models wrote. None was compared with the wording of ASCE 7-22, or with its errata.

not_covered:
  - {clause: "1.4", text: "Integrity ties.", procedures: [elf]}
  - {clause: "11.8", text: "Geotechnical investigation.", procedures: [elf, components]}
  - {clause: "11.9", text: "The vertical spectrum.", procedures: [elf, components]}
  - {clause: "12.2.3.3", text: "Different systems side by side.", procedures: [elf]}
  - {clause: "12.2.5", text: "System detailing.", procedures: [elf]}
  - {clause: "12.3.2.1", text: "The requirements of Table 12.3-1a.", procedures: [elf]}
  - {clause: "12.3.3.4", text: "Supports of discontinuous walls or frames.", procedures: [elf]}
  - {clause: "12.4.4", text: "Uplift on cantilevers.", procedures: [elf]}
  - {clause: "12.5", text: "Which members must combine two directions.", procedures: [elf]}
  - {clause: "12.7.3", text: "Structural modelling.", procedures: [elf]}
  - {clause: "12.8.6.1", text: "Gravity load in the displacement analysis.", procedures: [elf]}
  - {clause: "12.9", text: "Dynamic analysis, apart from modal scaling.", procedures: [elf]}
  - {clause: "12.10.1.1", text: "Transfer forces.", procedures: [elf]}
  - {clause: "12.10.3", text: "Alternative diaphragm forces, required for precast in categories C to F.", procedures: [elf]}
  - {clause: "12.10.4", text: "One-story rigid-wall, flexible-diaphragm buildings.", procedures: [elf]}
  - {clause: "12.12.4", text: "Deformation compatibility.", procedures: [elf]}
  - {text: "Wall anchors, separations and components that the project does not list (§12.11, §12.12.2, chapter 13).", procedures: [elf]}
  - {clause: "12.13", text: "Foundations.", procedures: [elf]}
  - {clause: "12.14", text: "The simplified procedure.", procedures: [elf]}
  - {clause: "15", text: "Nonbuilding structures, response history, isolation and damping (chapters 15 to 18).", procedures: [elf]}
  - {clause: "19", text: "Soil-structure interaction analysis.", procedures: [elf]}
  - {clause: "21", text: "Site classification, site-specific motion and its lower limits (chapters 20 and 21).", procedures: [elf, components]}

imports:
  usgs:
    document: ASCE7-22
    decimals: 2
    request: {siteClass: site_class, riskCategory: risk_category}
    inputs: {ss: S_S, s1: S_1, sms: S_MS, sm1: S_M1, tl: T_L, t-sub-l: T_L}
    reported: {sds: S_DS, sd1: S_D1, sdc: SDC}
    spectra:
      multiPeriodDesignSpectrum: {list: spectrum, periods: T_point, ordinates: S_a_point}
