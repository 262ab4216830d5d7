# One system over another. `system`, and with it R, Omega_0, C_d and C_s, are the upper part's; rho is the lower part's.
# In two stages the period, T_computed among its inputs, is the upper part's too.
title: Stacked systems
since: "0.2"
procedures: [elf]
clause: 12.2.3
switched_on_by: [lower, upper, 12.2.3.2]
when: chapter_12
results: [upper.V, lower.V, transfer_factor, upper.V_down]
show: [lower.R, lower.Omega_0, lower.C_d]

summary:
  - {title: Stacked systems, symbols: [lower.system, lower.R, upper.V, transfer_factor, lower.V]}

not_covered:
  - {clause: 12.2.3.1, text: "The exceptions for light upper parts and dwellings, which are not taken."}

elections:
  12.2.3.2: {title: Two-stage analysis, clause: 12.2.3.2}

indexes:
  longest: {title: Mode, size: 1}   # only the first mode is wanted

symbols:
  stacked: {name: one system over another, type: yes/no, internal: true, says: [the systems are stacked, the systems are not stacked]}
  lower.top: {name: top level of the lower part, refers_to: level, input: true, print: top of lower part}
  lower.system:
    name: system of the lower part
    input: true
    print: lower system
    choices:
      table: 12.2-1
      label: label
      alias: alias
      shows: {R: [R], Ω0: [Omega_0], Cd: [C_d], height limit in B to F: [B, C, D, E, F]}
      rival: bearing
      by_name_only: [dual]
      implied: [bearing, light, frame, shear, wall, panel, flat]
      words: {RC: reinforced concrete, CMU: masonry, special concrete: special reinforced concrete, special masonry: special reinforced masonry}
    help: Give its name, or its row of Table 12.2-1.
  in_upper: {name: level of the upper part, type: yes/no, per: level, internal: true, print: upper part, says: [the level is in the upper part, the level is in the lower part]}
  in_lower: {name: level of the lower part, type: yes/no, per: level, internal: true, print: lower part}
  upper_governs:
    name: upper system's coefficients in both parts
    type: yes/no
    print: upper system governs
    says: [the upper system's coefficients hold in both parts, each part keeps its own coefficients]
  lower.R_table: {name: tabulated R of the lower system, print: R_table}
  lower.R: {name: R of the lower part, print: R_lower}
  lower.Omega_0: {name: overstrength factor of the lower part, print: Omega_0_lower}
  lower.C_d: {name: deflection amplification factor of the lower part, print: C_d_lower}
  lower.T_computed: {name: period of the lower part from analysis, unit: s, input: true, print: T_computed_lower}
  lower.h_n: {name: height of the lower part, unit: ft, print: h_n_lower}
  lower.system_permitted: {name: lower system permitted in the design category, type: yes/no, print: lower system permitted}
  lower.height_limited: {name: lower system's height limited, type: yes/no, internal: true}
  lower.h_limit: {name: limit on the lower system's height, unit: ft, exists_when: lower.height_limited, print: h_max_lower}
  lower.h_system: {name: height for the lower system's limit, unit: ft, print: h_lower}
  lower.V: {name: lower part's own base shear}
  upper.h: {name: height for the upper part's forces, unit: ft, per: level, exists_when: in_upper, print: h_x_upper}
  upper.rho: {name: redundancy factor of the upper part, input: true, range: ">= 1", print: rho_upper}
  upper.redundancy_met:
    name: redundancy conditions met in the upper part
    type: yes/no
    input: true
    print: conditions met above
    clause: 12.3.4.2
    statement: The upper part meets one of the two conditions of §12.3.4.2.
  upper.V_down: {name: upper part's shear on the lower part, unit: kip, digits: 4, print: V_down}
  transfer_factor: {name: factor on the upper part's reactions, print: f_t}
  F_beneath: {name: force as it loads the lower part, unit: kip, per: level, print: F_x_down}
  C_v_staged: {name: relative force in two stages, per: level, print: C_vx_2}
  lower.flexible_diaphragms:
    name: flexible diaphragms in the lower part
    type: yes/no
    input: true
    print: flexible below
    clause: 12.3.1
    statement: The diaphragms of the lower part are flexible too.
  part.rho: {name: redundancy factor of the level's part, per: level, print: rho_x}
  part.Omega_0: {name: overstrength factor of the level's part, per: level, print: Omega_0_x}
  part.C_d: {name: deflection amplification factor of the level's part, per: level, print: C_d_x}
  part.moment_frame: {name: moment frames alone in the level's part, type: yes/no, per: level, internal: true}
  larger.rho: {name: larger redundancy factor of the two parts, print: rho_max}
  larger.Omega_0: {name: larger overstrength factor of the two parts, print: Omega_0_max}
  larger.C_d: {name: larger deflection amplification factor of the two parts, print: C_d_max}
  upper.K: {name: stiffness of the upper part, unit: {US: kip/in, SI: kN/mm}, input: true, print: K_upper, help: Its base shear over the elastic displacement of its top.}
  lower.K: {name: stiffness of the lower part, unit: {US: kip/in, SI: kN/mm}, input: true, print: K_lower, help: Its base shear over the elastic displacement of its top.}
  T_whole: {name: period of the whole structure, unit: s, input: true, help: "From your model of both parts. T_computed is then that of the upper part, fixed at its base."}
  upper.T_alone: {name: period of the upper part alone, unit: s, print: T_alone}

given:
  higher_is_safe: [upper.V, lower.V, lower.C_s, transfer_factor, lower.Omega_0, lower.C_d]
  lower_is_safe: [lower.R, lower.h_limit]

applies:
  # §12.8 for each part as a structure of its own
  upper:
    title: of the upper part
    subscript: upper
    clause: 12.2.3
    rules: [11.2-height, 12.7.2-W, 12.8-1, 12.8-11, 12.8-12]
    with: {h: upper.h}
    without: [12.2.3, 12.8.1.2, 1.4.3]
    over: {level: in_upper}
    ids: {12.8-1: 12.2.3-upper-shear, 11.2-height: 12.2.3-upper-height}
  upper_redundancy:
    title: of the upper part
    clause: 12.3.4.2
    rules: [12.3.4.2-torsion]
    with: {rho: upper.rho}
  lower:
    title: of the lower part
    subscript: lower
    clause: 12.2.3
    rules: [12.7.2-W, 12.8.2.1-type, 12.8.2.1-C_t, 12.8.2.1-x, 12.8-7, 12.8.2-approximate, 12.8-1, 12.8-2, 12.8.3, 12.10-1,
            12.2.1-kind, 12.12.1-class, 12.12.1-ratio]
    with: {system: lower.system, R: lower.R, T_computed: lower.T_computed, h_n: lower.h_n}
    without: [12.2.3, 12.8.1.2, 1.4.3, 12.8-8, 12.8-9, 12.10-2, 12.10-3, 12.2.1-kind-from-period-type]
    over: {level: in_lower}
    ids:
      12.8-1: 12.2.3-lower-shear
      12.8.2-approximate: 12.2.3-lower-period
      12.8.2-computed: 12.2.3-lower-computed-period
      12.2.3.1-period-type: 12.2.3.1-lower-period-type
    clauses:   # the conditions on a system hold for the lower one too
      12.2.1-one-story: 12.2.1
      12.2.5.1-dual: 12.2.5.1
      12.2.5.2-cantilever-columns: 12.2.5.2
      12.2.5.8-interactive: 12.2.5.8
      12.8.2.1-unrestrained: 12.8.2.1
  # What is found level by level takes the factors of that level's part.
  part:
    clause: 12.2.3
    when: stacked
    rules: [2.4-force, 2.4-story-shear, 12.10.2.1-analysis, 12.8.6-edge, 12.8-17, lateral-E]
    with: {rho: part.rho, Omega_0: part.Omega_0, C_d: part.C_d}
    as: {F_ASD: F_ASD, V_story_ASD: V_story_ASD, F_collector: F_collector, Delta_edge: Delta_edge, theta_max: theta_max, lateral.E: lateral.E}
  # What belongs to neither part takes the larger factor.
  larger:
    clause: 12.2.3
    when: stacked
    rules: [12.4-7, 2.3-Q_E, 2.3-overstrength, 12.4-member-factor, 12.5-rho-across, 12.5-Omega_0-across, 12.12-displacement]
    with: {rho: larger.rho, Omega_0: larger.Omega_0, C_d: larger.C_d}
    as:
      E_mh: E_mh
      combination.Q_E: combination.Q_E
      combination.Q_E_over: combination.Q_E_over
      member.factor: member.factor
      rho_across: rho_across
      Omega_0_across: Omega_0_across
      separation.delta_M: separation.delta_M
  # In the lower stories, the increase in the upper part's forces acts where those forces do.
  beneath:
    clause: 12.2.3
    when: chapter_12 and stacked and in_lower
    rules: [12.8.4.1-eccentricity, 12.8.4.1-tributary-shear, 12.8.4.2-lines]
    with: {F: F_beneath, M_ta: down.M_ta, M_ta_amplified: down.M_ta_amplified}
    as: {plan.e: plan.e, line.V_d: line.V_d, plan.e_a: plan.e_a}
  down:
    title: as it loads the lower part
    subscript: down
    clause: 12.2.3
    rules: [12.8.4.2-M_ta, 12.8.4.3-moment]
    with: {F: F_beneath}
  twisting:
    clause: 12.2.3.2
    election: 12.2.3.2
    rules: [12.3.2.1-twist, 12.3.2.1-near-drift]
    with: {C_vx: C_v_staged}
    as: {plan.twist: plan.twist, plan.drift_0: plan.drift_0}

rules:
  # The two parts

  - id: 12.2.3-stacked
    clause: 12.2.3
    defines: stacked
    formula: given(lower.top) or given(lower.system) or elected("12.2.3.2")
    basis: derived
    examples:
      - {given: {lower.system: A1}, expect: true}
      - {given: {h: [15, 25], lower.top: 1}, expect: true}
      - {given: {SDC: D}, expect: false}

  - id: 12.2.3-parts
    clause: 12.2.3
    defines: in_upper
    formula: position(level) > lower.top
    basis: derived
    examples:
      - {given: {h: [15, 25, 35], lower.top: 2}, expect: [false, false, true]}

  - id: 12.2.3-lower-part
    clause: 12.2.3
    defines: in_lower
    formula: not in_upper
    basis: derived
    examples:
      - {given: {h: [15, 25, 35], lower.top: 2}, expect: [true, true, false]}

  - id: 12.2.3-no-upper-part
    clause: 12.2.3
    stops: in_upper
    excepts: [12.2.3-parts]
    when: lower.top == count(level)
    summary: lower.top names the highest level, which leaves no upper part. Name the level on which the upper system stands.
    basis: derived
    examples:
      - {given: {h: [15, 25], lower.top: 2}, applies: true}
      - {given: {h: [15, 25], lower.top: 1}, applies: false}

  - id: 12.2.3-lower-height
    clause: 12.2.3
    defines: lower.h_n
    formula: at(h, lower.top)
    basis: derived
    examples:
      - {given: {h: [15, 25.5, 35], lower.top: 2}, expect: 25.50}

  - id: 12.2.3-upper-heights
    clause: 12.2.3
    defines: upper.h
    summary: In two stages the upper part stands on the lower one. Otherwise the two are one structure.
    formula: h - lower.h_n if elected("12.2.3.2") else h
    basis: derived
    examples:
      - {given: {h: [15, 25.5], lower.top: 1}, elect: [12.2.3.2], expect: [~, 10.50]}
      - {given: {h: [15, 25.5], lower.top: 1}, expect: [~, 25.50]}

  - id: 12.2.3-given-height
    clause: 12.2.3.2
    defines: upper.h_n
    excepts: [12.2.3-upper-height]
    when: given(h_n) and elected("12.2.3.2")
    formula: h_n - lower.h_n
    basis: derived
    examples:
      - {given: {h_n: 85, lower.h_n: 15}, elect: [12.2.3.2], expect: 70.00}
      - {given: {h_n: 85, lower.h_n: 15}, applies: false}

  - id: 12.2.3-height-too-low
    clause: 12.2.3.2
    stops: upper.h_n
    excepts: [12.2.3-upper-height, 12.2.3-given-height]
    when: given(h_n) and elected("12.2.3.2") and h_n <= lower.h_n
    summary: h_n is measured from the base of the whole structure, so it must be above the lower part.
    basis: derived
    examples:
      - {given: {h_n: 15, lower.h_n: 15}, elect: [12.2.3.2], applies: true}
      - {given: {h_n: 15.1, lower.h_n: 15}, elect: [12.2.3.2], applies: false}

  # §12.2.3.1: the coefficients of the lower part

  - id: 12.2.3.1-tabulated
    clause: 12.2.3.1
    defines: lower.R_table
    table: 12.2-1
    row: lower.system
    column: R
    basis: derived
    examples:
      - {given: {lower.system: A1}, expect: 5}

  - id: 12.2.3.1-upper-governs
    clause: 12.2.3.1
    defines: upper_governs
    summary: Where the upper system has the smaller R, its three coefficients hold in both parts. In two stages each part keeps its own.
    formula: not elected("12.2.3.2") and R < lower.R_table
    basis: unconfirmed
    examples:
      - {given: {R: 4.99, lower.R_table: 5}, expect: true}
      - {given: {R: 5, lower.R_table: 5}, expect: false}

  - id: 12.2.3.1-own-R
    clause: 12.2.3.1
    defines: lower.R
    when: not upper_governs
    table: 12.2-1
    row: lower.system
    column: R
    basis: unconfirmed
    examples:
      - {given: {upper_governs: false, lower.system: A1}, expect: 5}

  - id: 12.2.3.1-upper-R
    clause: 12.2.3.1
    defines: lower.R
    when: upper_governs
    formula: R
    basis: unconfirmed
    examples:
      - {given: {upper_governs: true, R: 3.25}, expect: 3.25}

  - id: 12.2.3.1-own-Omega_0
    clause: 12.2.3.1
    defines: lower.Omega_0
    when: not upper_governs
    table: 12.2-1
    row: lower.system
    column: Omega_0
    basis: unconfirmed
    examples:
      - {given: {upper_governs: false, lower.system: A1}, expect: 2.500}

  - id: 12.2.3.1-upper-Omega_0
    clause: 12.2.3.1
    defines: lower.Omega_0
    when: upper_governs
    formula: Omega_0
    basis: unconfirmed
    examples:
      - {given: {upper_governs: true, Omega_0: 2}, expect: 2}

  - id: 12.2.3.1-own-C_d
    clause: 12.2.3.1
    defines: lower.C_d
    when: not upper_governs
    table: 12.2-1
    row: lower.system
    column: C_d
    basis: unconfirmed
    examples:
      - {given: {upper_governs: false, lower.system: A1}, expect: 5}

  - id: 12.2.3.1-upper-C_d
    clause: 12.2.3.1
    defines: lower.C_d
    when: upper_governs
    formula: C_d
    basis: unconfirmed
    examples:
      - {given: {upper_governs: true, C_d: 3.25}, expect: 3.25}

  # The lower system's own limits

  - id: 12.2.3-tabulated-permitted
    clause: 12.2.1
    defines: lower.system_permitted
    table: 12.2-1
    row: lower.system
    column: '"B" if SDC == "A" else SDC'
    read: {NP: false, otherwise: true}
    basis: derived
    examples:
      - {given: {lower.system: A1, SDC: F}, expect: true}
      - {given: {lower.system: A1, SDC: A}, expect: true}

  - id: 12.2.3-tabulated-limited
    clause: 12.2.1
    defines: lower.height_limited
    table: 12.2-1
    row: lower.system
    column: '"B" if SDC == "A" else SDC'
    read: {NL: false, NP: false, otherwise: true}
    basis: derived
    examples:
      - {given: {lower.system: A1, SDC: F}, expect: true}
      - {given: {lower.system: A1, SDC: A}, expect: false}

  - id: 12.2.3-tabulated-height
    clause: 12.2.1
    defines: lower.h_limit
    table: 12.2-1
    row: lower.system
    column: '"B" if SDC == "A" else SDC'
    basis: derived
    examples:
      - {given: {lower.system: A1, SDC: F}, expect: 100}

  - id: 12.2.3-lower-permitted
    clause: 12.2.3
    title: Lower system permitted in the design category
    requires: lower.system_permitted
    passes: The lower system is permitted in category {SDC}.
    fails: Table 12.2-1 does not permit the lower system in category {SDC}.
    guards: [lower.R]
    basis: unconfirmed
    examples:
      - {given: {lower.system: ordinary-reinforced-concrete-shear-wall, SDC: D}, expect: false}
      - {given: {lower.system: ordinary-reinforced-concrete-shear-wall, SDC: C}, expect: true}

  - id: 12.2.3-lower-system-height
    clause: 12.2.3
    defines: lower.h_system
    summary: Systems that share a direction all obey the strictest limit. In two stages the lower part is a structure of its own.
    formula: lower.h_n if elected("12.2.3.2") else h_top if roof_above else h_n
    basis: unconfirmed
    examples:
      - {given: {lower.h_n: 15, h_n: 62}, elect: [12.2.3.2], expect: 15}
      - {given: {lower.h_n: 15, h_n: 62}, expect: 62}

  - id: 12.2.3-lower-height-limit
    clause: 12.2.3
    title: Height limit of the lower system
    when: lower.height_limited
    requires: lower.h_system <= lower.h_limit
    guards: [lower.R]
    basis: unconfirmed
    examples:
      - {given: {lower.system: A1, SDC: D, lower.h_system: 160}, expect: true}
      - {given: {lower.system: A1, SDC: D, lower.h_system: 160.1}, expect: false}
      - {given: {lower.system: A1, SDC: C}, applies: false}

  - id: 12.8.1.3-lower-period
    clause: 12.8.1.3
    title: Period of at most 0.5 s in the lower part
    condition_of: 12.8.1.3
    when: stacked
    requires: lower.T <= 0.5 s
    basis: derived
    examples:
      - {given: {stacked: true, lower.T: 0.5}, expect: true}
      - {given: {stacked: true, lower.T: 0.501}, expect: false}
      - {given: {stacked: false}, applies: false}

  # §12.2.3.1: one analysis of the whole structure, with each part's own R

  - id: 12.2.3.1-period-type
    clause: 12.2.3.1
    defines: period_type
    excepts: [12.8.2.1-type]
    when: stacked and not elected("12.2.3.2")
    formula: '"other"'
    reading: Two systems in one structure are taken as another system in Table 12.8-2, which gives the shortest period.
    basis: derived
    examples:
      - {given: {stacked: true}, expect: other}
      - {given: {stacked: false}, applies: false}

  - id: 12.2.3.1-period
    clause: 12.2.3.1
    defines: lower.T
    excepts: [12.2.3-lower-period, 12.2.3-lower-computed-period]
    when: not elected("12.2.3.2")
    formula: T
    basis: derived
    examples:
      - {given: {T: 0.458}, expect: 0.458}

  - id: 12.2.3.1-upper-share
    clause: 12.2.3.1
    defines: upper.V
    excepts: [12.2.3-upper-shear]
    when: not elected("12.2.3.2")
    summary: The upper part's share of the whole structure's base shear, found with its own R.
    formula: C_s * W * sum(C_vx if in_upper else 0)
    basis: derived
    examples:
      - {given: {C_s: 0.15, W: 900, C_vx: [0.3, 0.7], in_upper: [false, true]}, expect: 94.500}

  - id: 12.2.3.1-lower-share
    clause: 12.2.3.1
    defines: lower.V
    excepts: [12.2.3-lower-shear]
    when: not elected("12.2.3.2")
    summary: The lower part's share of the whole structure's base shear, found with its own R.
    formula: lower.C_s * W * sum(0 if in_upper else C_vx)
    basis: derived
    examples:
      - {given: {lower.C_s: 0.21, W: 900, C_vx: [0.3, 0.7], in_upper: [false, true]}, expect: 56.700}

  - id: 12.2.3.1-transfer
    clause: 12.2.3.1
    defines: transfer_factor
    when: not elected("12.2.3.2")
    formula: R / lower.R
    basis: unconfirmed
    examples:
      - {given: {R: 8, lower.R: 5.5}, expect: 1.4545}

  - id: 12.2.3.1-light-frame
    clause: "12.6"
    defines: small_or_light
    excepts: [12.6-small-or-light]
    when: stacked and not elected("12.2.3.2") and lower.system_kind != "light-frame"
    summary: Light framing over another system is not light-frame construction throughout.
    formula: N <= 2 and risk_category in ["I", "II"]
    basis: derived
    examples:
      - {given: {stacked: true, lower.system: A1, N: 2, risk_category: II}, expect: true}

  # §12.2.3.2: two stages

  - id: 12.2.3.2-stiffness
    clause: 12.2.3.2
    title: Lower part ten times as stiff as the upper
    condition_of: 12.2.3.2
    requires: 10 * upper.K <= lower.K
    basis: unconfirmed
    examples:
      - {given: {upper.K: 300, lower.K: 3000}, expect: true}
      - {given: {upper.K: 300, lower.K: 2999}, expect: false}

  - id: 12.2.3.2-period
    clause: 12.2.3.2
    title: Period of the whole within 1.1 times the upper part's
    condition_of: 12.2.3.2
    requires: T_whole <= 1.1 * upper.T_alone
    basis: unconfirmed
    examples:
      - {given: {T_whole: 0.55, upper.T_alone: 0.5}, expect: true}
      - {given: {T_whole: 0.5501, upper.T_alone: 0.5}, expect: false}

  - id: 12.2.3.2-upper-stiffness
    clause: 12.2.3.2
    defines: upper.K
    when: any(given(k_story))
    within: {level: in_upper}
    formula: sum(w * (h - lower.h_n)) / sum(sum_above(w * (h - lower.h_n)) / k_story)
    reading: A part's stiffness is its base shear over the displacement of its top, under forces in proportion to weight times height.
    basis: derived
    examples:
      - {given: {h: [15, 25, 35], lower.top: 1, w: [900, 300, 200], k_story: [9000, 500, 400]}, expect: 291.67}

  - id: 12.2.3.2-lower-stiffness
    clause: 12.2.3.2
    defines: lower.K
    when: any(given(k_story))
    within: {level: in_lower}
    formula: sum(w * h) / sum(sum_above(w * h) / k_story)
    basis: derived
    examples:
      - {given: {h: [10, 20, 35], lower.top: 2, w: [300, 200, 90], k_story: [500, 400, 30]}, expect: 291.67}

  - id: 12.2.3.2-whole-period
    clause: 12.2.3.2
    defines: T_whole
    when: any(given(k_story))
    summary: First mode of the masses w_x/g on the story stiffnesses k_x.
    formula: first(chain_periods(w / g, k_story, longest))
    reading: The periods are those of a planar shear building, with one mass at each level and one spring in each story.
    basis: derived
    examples:
      - {given: {h: [10, 20], w: [300, 200], k_story: [500, 400]}, expect: 0.35927}

  - id: 12.2.3.2-upper-period
    clause: 12.2.3.2
    defines: upper.T_alone
    when: not given(T_whole)
    summary: First mode of the masses w_x/g on the story stiffnesses k_x, with the lower part held rigid.
    formula: first(chain_periods(w / g, k_story if in_upper else 100000000 * largest(k_story), longest))
    basis: derived
    examples:
      - {given: {h: [5, 10, 20], lower.top: 1, w: [900, 300, 200], k_story: [9000, 500, 400]}, expect: 0.35927}

  - id: 12.2.3.2-upper-period-computed
    clause: 12.2.3.2
    defines: upper.T_alone
    when: given(T_whole)
    summary: A period from the engineer's model is compared with another from that model.
    formula: T_computed
    basis: derived
    examples:
      - {given: {T_whole: 0.5, T_computed: 0.47}, expect: 0.470}

  - id: 12.2.3.2-approximate-period
    clause: 12.2.3.2
    defines: T_a
    election: 12.2.3.2
    excepts: [12.8-7, 12.8-7-SI, 12.8-8, 12.8-9]
    when: unit_system == "US"
    summary: The upper part is a structure of its own, so the period, C_s and k are its own.
    formula: C_t * upper.h_n**x
    units: {upper.h_n: ft, T_a: s}
    basis: derived
    examples:
      - {given: {C_t: 0.02, x: 0.75, upper.h_n: 51 ft, unit_system: US}, expect: 0.38169}

  - id: 12.2.3.2-approximate-period-SI
    clause: 12.2.3.2
    defines: T_a
    election: 12.2.3.2
    excepts: [12.8-7, 12.8-7-SI, 12.8-8, 12.8-9]
    when: unit_system == "SI"
    summary: The upper part is a structure of its own, so the period, C_s and k are its own.
    formula: C_t * upper.h_n**x
    units: {upper.h_n: m, T_a: s}
    basis: derived
    examples:
      - {given: {C_t: 0.0488, x: 0.75, upper.h_n: 51 m, unit_system: SI}, expect: 0.93132}

  - id: 12.2.3.2-upper-rho
    clause: 12.2.3.2
    defines: upper.rho
    formula: rho
    basis: derived
    examples:
      - {given: {rho: 1.3}, expect: 1.300}

  - id: 12.2.3.2-upper-not-redundant
    clause: 12.3.4.2
    defines: upper.rho
    excepts: [12.2.3.2-upper-rho]
    when: SDC in ["D", "E", "F"] and given(upper.redundancy_met) and not upper.redundancy_met
    formula: 1.3
    basis: derived
    examples:
      - {given: {SDC: D, upper.redundancy_met: false}, expect: 1.300}
      - {given: {SDC: D, upper.redundancy_met: true}, applies: false}
      - {given: {SDC: C, upper.redundancy_met: false}, applies: false}

  - id: 12.2.3.2-upper-redundancy
    clause: 12.3.4.2
    title: Conditions for the upper part's redundancy factor under 1.3
    when: given(upper.rho) and upper.rho < 1.3 and SDC in ["D", "E", "F"]
    declares: upper.redundancy_met
    basis: derived
    examples:
      - {given: {upper.rho: 1.29, SDC: D, upper.redundancy_met: true}, expect: true}

  - id: 12.2.3.2-transfer
    clause: 12.2.3.2
    defines: transfer_factor
    when: elected("12.2.3.2")
    summary: The upper reactions grow by the ratio of R/ρ above to R/ρ below, and never shrink.
    formula: max(R / lower.R, upper.rho / rho)
    reading: The clause's factor acts on forces that hold the upper part's ρ. It is restated here for forces without ρ, which then take the lower part's.
    basis: derived
    examples:
      - {given: {R: 6.5, lower.R: 5, upper.rho: 1, rho: 1.3}, elect: [12.2.3.2], expect: 1.300}
      - {given: {R: 6.5, lower.R: 6, upper.rho: 1.3, rho: 1.1}, elect: [12.2.3.2], expect: 1.1818}

  - id: 12.2.3.2-transfer-under-1
    warns: elected("12.2.3.2") and transfer_factor < 1
    summary: >-
      The factor on the upper part's reactions is under 1, which holds only for forces that then take the lower part's rho.
      Forces with overstrength and diaphragm forces in the lower part are too low. For those, give transfer_factor: 1.
    basis: derived
    examples:
      - {given: {transfer_factor: 0.99}, elect: [12.2.3.2], expect: true}
      - {given: {transfer_factor: 1}, elect: [12.2.3.2], expect: false}
      - {given: {transfer_factor: 0.99}, expect: false}

  - id: 12.2.3.2-pattern
    clause: 12.2.3.2
    defines: C_v_staged
    formula: >-
      upper.C_vx * upper.W / W * min(1, T_S / T) / min(R, lower.R) if in_upper
      else lower.C_vx * lower.W / W * min(1, T_S / lower.T) / lower.R
    reading: The test for torsion takes each part's forces without ρ and the lower limits on C_s, since the irregularities decide some of those.
    basis: derived
    examples:
      - given: {in_upper: [false, true], upper.C_vx: [~, 0.9], lower.C_vx: [0.8, ~], upper.W: 400, lower.W: 600, W: 1000, T_S: 0.6, T: 0.8, lower.T: 0.2, R: 8, lower.R: 5}
        expect: [0.09600, 0.05400]
      - given: {in_upper: [false, true], upper.C_vx: [~, 0.9], lower.C_vx: [0.8, ~], upper.W: 400, lower.W: 600, W: 1000, T_S: 0.6, T: 0.5, lower.T: 0.75, R: 4, lower.R: 5}
        expect: [0.07680, 0.09000]

  - id: 12.2.3.2-diaphragm
    clause: 12.2.3.2
    greatest_of: F_p
    when: elected("12.2.3.2") and not in_upper
    summary: A diaphragm of the lower part takes no less than that part would give it alone.
    formula: lower.F_p
    basis: derived
    examples:
      - {given: {in_upper: [false], lower.F_p: [512.5]}, elect: [12.2.3.2], expect: [512.5]}

  - id: 12.2.3.2-collector
    clause: 12.2.3.2
    greatest_of: F_collector
    when: elected("12.2.3.2") and not in_upper and collector_overstrength
    formula: lower.Omega_0 * lower.F_p
    basis: derived
    examples:
      - {given: {in_upper: [false], collector_overstrength: [true], lower.Omega_0: 2.5, lower.F_p: [512.5]}, elect: [12.2.3.2], expect: [1281.25]}

  - id: 12.2.3.2-not-elected
    warns: not elected("12.2.3.2") and (given(upper.rho) or given(lower.T_computed) or given(T_whole) or given(upper.K))
    summary: Inputs for two stages are given, but election 12.2.3.2 is not in force, so the two parts are analysed as one structure.
    basis: derived
    examples:
      - {given: {upper.rho: 1}, expect: true}

  # The forces on the whole structure

  - id: 12.2.3-passed-down
    clause: 12.2.3
    defines: upper.V_down
    formula: transfer_factor * upper.V
    basis: derived
    examples:
      - {given: {transfer_factor: 1.3, upper.V: 301}, expect: 391.30}

  - id: 12.2.3-not-combined
    clause: 12.2.3
    stops: upper.V_down
    excepts: [12.2.3-passed-down]
    when: given(V) or given(W) or elected("12.8.1.2") or (elected("12.2.3.2") and (elected("12.8-8") or elected("12.8-9") or elected("11.6")))
    summary: >-
      Stacked systems take their forces from the weights of the levels, so leave out V, W and election 12.8.1.2.
      Two stages also rule out election 11.6, and those for the approximate period.
    basis: derived
    examples:
      - {given: {V: 500}, applies: true}

  - id: 12.2.3-base-shear
    clause: 12.2.3
    defines: V
    excepts: [12.8-1, 12.8.1.2-reduced]
    when: chapter_12 and stacked
    formula: lower.V + upper.V_down
    basis: derived
    examples:
      - {given: {stacked: true, lower.V: 512.5, upper.V_down: 391.3}, expect: 903.80}

  - id: 12.2.3-forces
    clause: 12.2.3
    defines: F
    excepts: [12.8-11]
    when: chapter_12 and stacked and position(level) != lower.top
    formula: upper.F if in_upper else lower.F
    basis: derived
    examples:
      - {given: {stacked: true, h: [10, 20, 30], lower.top: 2, lower.F: [41.5, 50, ~], upper.F: [~, ~, 30.5]}, expect: [41.5, ~, 30.5]}

  - id: 12.2.3-transition-force
    clause: 12.2.3
    defines: F
    excepts: [12.8-11]
    when: chapter_12 and stacked and position(level) == lower.top
    summary: The increase in the upper part's shear acts at the top of the lower part, beside that level's own force.
    formula: lower.F + upper.V_down - upper.V
    basis: derived
    examples:
      - {given: {stacked: true, h: [10, 20], lower.top: 1, lower.F: [512.5, ~], upper.V_down: 391.3, upper.V: 301}, expect: [602.80, ~]}

  - id: 12.2.3-forces-beneath
    clause: 12.2.3
    defines: F_beneath
    formula: >-
      transfer_factor * F if in_upper
      else F - (transfer_factor - 1) * sum(F if in_upper else 0) if position(level) == lower.top else F
    basis: derived
    examples:
      - {given: {h: [10, 20, 30], lower.top: 2, F: [40, 80, 100], transfer_factor: 1.3}, expect: [40.00, 50.00, 130.0]}

  - id: 12.2.3-modal-drifts
    clause: 12.2.3
    floors: drift_scale
    mandatory: false
    when: stacked and S_1 >= 0.6 and (C_s <= 0.5 * S_1 / (R / I_e) or lower.C_s <= 0.5 * S_1 / (lower.R / I_e))
    formula: force_scale
    reading: Where the minimum near a fault sets either part's C_s, modal drifts are scaled as the forces are.
    jumps: The scaling starts in full as soon as that minimum governs.
    basis: derived
    examples:
      - {given: {stacked: true, V_t: 300, S_1: 0.6, I_e: 1.25, R: 6, lower.R: 5, C_s: 0.0625, lower.C_s: 0.1, force_scale: 1.31}, expect: 1.310}
      - {given: {stacked: true, V_t: 300, S_1: 0.6, I_e: 1.25, R: 6, lower.R: 5, C_s: 0.07, lower.C_s: 0.075, force_scale: 1.31}, expect: 1.310}
      - {given: {stacked: true, V_t: 300, S_1: 0.6, I_e: 1.25, R: 6, lower.R: 5, C_s: 0.0626, lower.C_s: 0.0751}, applies: false}
      - {given: {stacked: true, V_t: 300, S_1: 0.599, I_e: 1.25, R: 6, lower.R: 5, C_s: 0.06, lower.C_s: 0.07}, applies: false}

  - id: 12.2.3-lower-diaphragms
    clause: 12.3.1
    title: Flexible diaphragms in the lower part
    when: flexible_diaphragms and (not given(lower.flexible_diaphragms) or lower.flexible_diaphragms)
    declares: lower.flexible_diaphragms
    summary: One run takes all its diaphragms as flexible, or none. A concrete podium slab is not.
    basis: derived
    examples:
      - {given: {flexible_diaphragms: true, lower.flexible_diaphragms: true}, expect: true}
      - {given: {flexible_diaphragms: true, lower.flexible_diaphragms: false}, applies: false}
      - {given: {flexible_diaphragms: false}, applies: false}

  - id: 12.2.3-lower-lines
    warns: flexible_diaphragms and (not lower.flexible_diaphragms if given(lower.flexible_diaphragms) else given(lines))
    summary: >-
      The lower part's diaphragms are taken as flexible too, with no torsion. Under a concrete slab, take its torsion and
      line shears from a second run without flexible_diaphragms.
    basis: derived
    examples:
      - {given: {flexible_diaphragms: true, line.at: [0]}, expect: true}
      - {given: {flexible_diaphragms: true, line.at: [0], lower.flexible_diaphragms: true}, expect: false}
      - {given: {flexible_diaphragms: false, line.at: [0]}, expect: false}
      - {given: {flexible_diaphragms: true, lower.flexible_diaphragms: false}, expect: true}

  - id: 12.2.3-story-overturning
    clause: 12.2.3
    defines: M_story
    excepts: [12.8.5-story]
    when: stacked and not in_upper
    summary: The upper part's overturning grows by the same factor as its shear.
    formula: sum_above(V_story * h_sx) + (transfer_factor - 1) * sum(V_story * h_sx if in_upper else 0)
    basis: derived
    examples:
      - {given: {stacked: true, h: [15, 25], lower.top: 1, V_story: [900, 300], transfer_factor: 1.3}, expect: [17400, ~]}

  - id: 12.2.3-base-overturning
    clause: 12.2.3
    defines: M_base
    excepts: [12.8.5-base]
    when: stacked
    formula: first(M_story)
    basis: derived
    examples:
      - {given: {stacked: true, M_story: [17400, 3000]}, expect: 17400}

  # Each part's own factors

  - id: 12.2.3-part-rho
    clause: 12.2.3
    defines: part.rho
    formula: upper.rho if in_upper and elected("12.2.3.2") else rho
    basis: derived
    examples:
      - {given: {in_upper: [false, true], upper.rho: 1, rho: 1.3}, elect: [12.2.3.2], expect: [1.300, 1]}
      - {given: {in_upper: [false, true], upper.rho: 1, rho: 1.3}, expect: [1.300, 1.300]}

  - id: 12.2.3-part-Omega_0
    clause: 12.2.3
    defines: part.Omega_0
    formula: Omega_0 if in_upper else lower.Omega_0
    basis: derived
    examples:
      - {given: {in_upper: [false, true], Omega_0: 3, lower.Omega_0: 2.5}, expect: [2.5, 3]}

  - id: 12.2.3-part-C_d
    clause: 12.2.3
    defines: part.C_d
    formula: C_d if in_upper else lower.C_d
    basis: derived
    examples:
      - {given: {in_upper: [false, true], C_d: 4, lower.C_d: 5}, expect: [5, 4]}

  - id: 12.2.3-larger-rho
    clause: 12.2.3
    defines: larger.rho
    formula: max(upper.rho, rho) if elected("12.2.3.2") else rho
    basis: derived
    examples:
      - {given: {upper.rho: 1.3, rho: 1.25}, elect: [12.2.3.2], expect: 1.300}
      - {given: {upper.rho: 1, rho: 1.25}, elect: [12.2.3.2], expect: 1.250}
      - {given: {upper.rho: 1.3, rho: 1.25}, expect: 1.250}

  - id: 12.2.3-larger-Omega_0
    clause: 12.2.3
    defines: larger.Omega_0
    formula: max(Omega_0, lower.Omega_0)
    basis: derived
    examples:
      - {given: {Omega_0: 3, lower.Omega_0: 2.5}, expect: 3.00}
      - {given: {Omega_0: 2, lower.Omega_0: 2.5}, expect: 2.50}

  - id: 12.2.3-larger-C_d
    clause: 12.2.3
    defines: larger.C_d
    formula: max(C_d, lower.C_d)
    basis: derived
    examples:
      - {given: {C_d: 4, lower.C_d: 5}, expect: 5.00}
      - {given: {C_d: 5.5, lower.C_d: 5}, expect: 5.50}

  - id: 12.2.3-lower-collectors
    clause: 12.10.2.1
    defines: collector_overstrength
    excepts: [12.10.2.1-applies]
    when: stacked and not in_upper
    summary: The exception for wood walls is not taken in the lower part.
    formula: SDC in ["C", "D", "E", "F"]
    basis: derived
    examples:
      - {given: {stacked: true, in_upper: [false], SDC: C}, expect: [true]}

  - id: 12.2.3-displacement
    clause: 12.2.3
    defines: delta_x
    excepts: [12.8-15]
    when: stacked and (displaced or not any(given(delta_e)))
    summary: Each story's elastic drift is amplified by the C_d of its own part. Displacements are measured from the base of the whole structure.
    formula: sum_below(part.C_d * (delta_e - below(delta_e, 0))) / I_e
    basis: derived
    examples:
      - {given: {stacked: true, part.C_d: [5, 4], delta_e: [0.1, 0.5], I_e: 1.25}, expect: [0.400, 1.680]}

  - id: 12.2.3-stability
    clause: 12.2.3
    equation: 12.8-16
    defines: theta
    excepts: [12.8-16, 12.8.7-edge]
    when: stacked
    formula: P * (max(Delta, Delta_edge) if known(torsion_amplified) and torsion_amplified else Delta) * I_e / (V_theta * h_sx * part.C_d)
    basis: derived
    numbering: unconfirmed
    examples:
      - given: {stacked: true, torsion_amplified: true, P: [9000, 5000], Delta: [2, 3], Delta_edge: [2.5, 2.9], I_e: 1.25, V_theta: [363, 200], h: [20, 30], part.C_d: [5, 4]}
        expect: [0.064566, 0.19531]
      - {given: {stacked: true, torsion_amplified: false, P: [9000], Delta: [2], I_e: 1.25, V_theta: [363], h: [20], part.C_d: [5]}, expect: [0.051653]}

  - id: 12.2.3-lower-drift
    clause: 12.12.1
    defines: Delta_a
    excepts: [12.12.1-allowable]
    when: stacked and not in_upper
    formula: lower.allowable_drift_ratio * h_sx
    basis: derived
    examples:
      - {given: {stacked: true, in_upper: [false], lower.allowable_drift_ratio: 0.007, h_sx: [15]}, expect: [1.260]}

  - id: 12.2.3-moment-frame
    clause: 12.12.1.1
    defines: part.moment_frame
    formula: system_kind == "moment-frame" if in_upper else lower.system_kind == "moment-frame"
    basis: derived
    examples:
      - {given: {in_upper: [false, true], system: C1, lower.system: A1}, expect: [false, true]}
      - {given: {in_upper: [false, true], system: A1, lower.system: C1}, expect: [true, false]}

  - id: 12.2.3-frame-limit
    clause: 12.12.1.1
    caps: Delta_limit
    when: stacked and part.moment_frame and SDC in ["D", "E", "F"]
    formula: Delta_a / part.rho
    basis: derived
    examples:
      - {given: {stacked: true, part.moment_frame: [true], SDC: D, Delta_a: [3.6], part.rho: [1.3]}, expect: [2.7692]}

  - id: 12.2.3-frame-drift
    clause: 12.12.1.1
    title: Story drift of the lower moment frames in categories D to F
    when: lower.system_kind == "moment-frame" and SDC in ["D", "E", "F"]
    requires: Delta <= Delta_limit
    caveats:
      - when: known(torsion_amplified) and torsion_amplified
        text: This check is at the center of mass. With the torsional irregularity, the design story drift is the edge drift, which has its own check.
    basis: derived
    examples:
      - {given: {lower.system: C1, SDC: D, Delta: [2.7, 2.701], Delta_limit: [2.7, 2.7]}, expect: [true, false]}

sheets:
  stacked:
    title: Stacked systems
    place: 45
    content:
      - lines: [upper_governs, lower.R, lower.Omega_0, lower.C_d, lower.h_system, lower.h_limit]
      - when: elected("12.2.3.2")
        text: Each part is designed as a structure of its own. T, C_s and the exponent k are the upper part's.
      - lines: [upper.K, lower.K, upper.T_alone, T_whole, upper.W, upper.V, lower.W, lower.T, lower.C_s, lower.V, transfer_factor, upper.V_down]
      - lines: [V, E_h, E_mh, E_v_factor, E_v]
      - table: {title: Forces of each part on its own, columns: [h, upper.h, w, upper.C_vx, upper.F, lower.C_vx, lower.F], totals: [upper.F, lower.F]}
