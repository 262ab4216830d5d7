# Only what differs from ASCE 7-10. A rule that is not named here is carried over, and prints as unconfirmed.
# A one-line entry that gives a `basis` records that an unchanged rule was compared with a source for this edition.
id: asce7-16
title: ASCE/SEI 7-16 seismic loads on buildings, with Supplement 1
written_for: "0.2"
cite: ASCE 7-16
extends: asce7-10
kind: edition
carried_basis: unconfirmed

order:
  - 11.2-geometry
  - 11.4-ground-motion
  - 11.4.8-site-specific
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
  - slips

procedures:
  elf:
    starter: |
      inputs:
        risk_category: II        # I, II, III or IV
        site_class: D            # A to F; D-default if the soil is unknown, B-estimated for rock with no measured velocity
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
      # Site class D with S_1 of 0.2 or more needs this exception, or S_DS and S_D1 with `site_specific: true`.
      elect: [11.4.8-exception-2]
      levels:                    # h is the height above the base, and w the seismic weight
        # Optional: delta_e (elastic displacement), P (vertical load at and above the level), L (plan width)
        - {name: L2, h: 15 ft, w: 1000 kip}
        - {name: L3, h: 28 ft, w: 1000 kip}
        - {name: L4, h: 41 ft, w: 1000 kip}
        - {name: Roof, h: 54 ft, w: 800 kip}

notices:
  - No licensed engineer has reviewed these rules, which language models wrote. Each rule's basis says how far it was compared with ASCE 7-16.

not_covered:
  - {clause: "1.4", text: "Integrity ties.", procedures: [elf]}
  - {clause: "11.8", text: "Geotechnical investigation.", procedures: [elf, components]}
  - {clause: "11.9", text: "The vertical spectrum.", procedures: [elf, components]}
  - {clause: "12.2.3.3", text: "Different systems side by side.", procedures: [elf]}
  - {clause: "12.2.5", text: "System detailing.", procedures: [elf]}
  - {clause: "12.3.3.3", text: "Supports of discontinuous walls or frames.", procedures: [elf]}
  - {clause: "12.4.4", text: "Uplift on cantilevers.", procedures: [elf]}
  - {clause: "12.5", text: "Which members must combine two directions.", procedures: [elf]}
  - {clause: "12.7.3", text: "Structural modelling.", procedures: [elf]}
  - {clause: "12.9", text: "Dynamic analysis, apart from modal scaling.", procedures: [elf]}
  - {clause: "12.10.1.1", text: "Transfer forces.", procedures: [elf]}
  - {clause: "12.10.3", text: "Alternative diaphragm forces, required for precast in categories C to F.", procedures: [elf]}
  - {clause: "12.12.5", text: "Deformation compatibility.", procedures: [elf]}
  - {text: "Wall anchors, separations and components that the project does not list (§12.11, §12.12.3, chapter 13).", procedures: [elf]}
  - {clause: "12.13", text: "Foundations.", procedures: [elf]}
  - {clause: "12.14", text: "The simplified procedure.", procedures: [elf]}
  - {clause: "15", text: "Nonbuilding structures, response history, isolation and damping (chapters 15 to 18).", procedures: [elf]}
  - {clause: "19", text: "Soil-structure interaction analysis.", procedures: [elf]}
  - {clause: "21", text: "Site classification, site-specific motion and its lower limits (chapters 20 and 21).", procedures: [elf, components]}

imports:
  usgs:
    document: ASCE7-16
    decimals: 3
    request: {siteClass: site_class, riskCategory: risk_category}
    inputs: {ss: S_S, s1: S_1, tl: T_L, t-sub-l: T_L}
    reported: {fa: F_a, fv: F_v, sms: S_MS, sm1: S_M1, sds: S_DS, sd1: S_D1, sdc: SDC}
