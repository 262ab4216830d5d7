# The ground snow load is now a strength-level value for the risk category, and I_s is gone.
summary:
  - title: Roof snow load data (IBC 1603.1.3)
    symbols: [snow.p_g, snow.p_g_asd, risk_category, snow.C_e, snow.C_t, snow.W_2, snow.p_f, snow.C_s, snow.p_s, snow.p_uniform]
show: [snow.p_g_asd]

offers:
  snow:
    summary:
      - title: Roof snow load data (IBC 1603.1.3)
        symbols: [snow.p_g, snow.p_g_asd, risk_category, snow.C_e, snow.C_t, snow.W_2, snow.p_f, snow.C_s, snow.p_s, snow.p_uniform]
    starter: |
      inputs:
        risk_category: II        # I, II, III or IV
        snow:
          p_g: 30 psf            # strength-level ground snow load, for this risk category
          map: asce7-22          # the edition that p_g was looked up for
          W_2: 0.45              # winter wind parameter, from the same map
          C_e: 1.0               # or give `terrain` and `exposure`
          thermal: heated        # or cold, unheated, freezer, greenhouse; or give C_t
          R_roof: 30             # R-value of a heated, unventilated roof
          slope: 2 deg           # or `pitch`, the rise in 12
          W: 30 ft               # from eave to ridge, in plan
      roof_steps:                # optional. For a parapet, l_upper is 0 ft.
        - {name: Low roof, height: 10 ft, l_upper: 100 ft, l_lower: 40 ft}

symbols:
  snow.p_g: {name: ground snow load at strength level, help: Look it up for this edition and this risk category. An earlier edition's value is unsafe here.}
  snow.p_g_asd: {name: ground snow load for ASD, unit: psf, range: not negative}
  snow.I_s: {refused: ASCE 7-22 has no snow importance factor. Its ground snow load is mapped for each risk category.}
  snow.W_2: {name: winter wind parameter, input: true, range: "> 0, <= 1", help: "A fraction such as 0.45, from Fig. 7.6-1."}
  snow.p_m_max: {name: upper limit of the minimum load, unit: psf}
  snow.C_t_least: {name: thermal factor of the least insulated heated roof, internal: true}

tables:
  snow-thermal:
    rows:
      heated: [1.2]   # the most that Table 7.3-3 gives; it serves where that table cannot be read
      cold:   [1.2]

  snow-heated:
    label: Table 7.3-3
    title: Thermal factor of a heated, unventilated roof
    rows_by: {name: R-value, match: interpolate, outside: hold}
    columns_by: {name: p_g, unit: psf, match: interpolate, outside: hold}
    columns: [10,   20,   30,   40,   50,   60,   70]
    rows:
      20:    [1.20, 1.11, 1.05, 1.01, 1.00, 1.00, 1.00]
      30:    [1.20, 1.17, 1.14, 1.13, 1.12, 1.11, 1.10]
      40:    [1.20, 1.19, 1.17, 1.16, 1.16, 1.15, 1.15]
      50:    [1.20, 1.20, 1.19, 1.19, 1.19, 1.18, 1.18]

  snow-minimum:
    label: Table 7.3-4
    title: Upper limit of the minimum snow load
    rows_by: {name: risk category}
    unit: psf
    columns: [p_m_max]
    rows:
      I:     [25]
      II:    [30]
      III:   [35]
      IV:    [40]

  snow-slope:
    label: Fig. 7.4-1
    title: Slope at which each graph leaves 1.0
    rows_by: {name: C_t, match: band}
    unit: deg
    columns:    [slippery, other]
    rows:
      "< 1.105":  [30,     30]     # C_t is interpolated, so it is compared to two decimals
      ">= 1.105": [10,     37.5]
      ">= 1.195": [15,     45]

removes: [7.3-I_s, 7.3-C_t-ventilated]

rules:
  - replaces: 7.2-map
    warns: given(snow.map) and snow.map != "asce7-22"
    summary: >-
      The ground snow load is an earlier edition's 50-year value, which is unsafe with the load factors of ASCE 7-22.
      Look it up again for this edition and risk category.
    basis: derived
    examples:
      - {given: {snow.map: asce7-16}, expect: true}

  - id: 7.2-allowable-stress
    clause: "7.2"
    defines: snow.p_g_asd
    summary: For the record, as the 2024 IBC asks. No roof load here is worked from it.
    formula: 0.7 * snow.p_g
    basis: unconfirmed
    examples:
      - {given: {snow.p_g: 63}, expect: 44.10}

  - id: 7.3-C_t-heated
    clause: "7.3"
    defines: snow.C_t
    excepts: [7.3-C_t]
    when: >-
      given(snow.R_roof) and snow.R_roof <= 50 and given(snow.thermal) and snow.thermal == "heated"
      and not (given(snow.ventilated) and snow.ventilated)
    table: snow-heated
    row: snow.R_roof
    column: snow.p_g
    jumps: Above R-50 the factor is 1.2.
    basis: corroborated
    source: the commentary's Examples 1 and 3, as quoted by anderson-rohr-calcs and StruKit
    examples:
      - {given: {snow.thermal: heated, snow.R_roof: 30, snow.p_g: 30}, expect: 1.140}

  - id: 7.3-C_t-ventilated
    clause: "7.3"
    defines: snow.C_t
    excepts: [7.3-C_t]
    when: given(snow.thermal) and snow.thermal == "heated" and given(snow.ventilated) and snow.ventilated
    summary: The lower factors for heated roofs are for unventilated ones only.
    table: snow-thermal
    row: snow.thermal
    basis: derived
    examples:
      - {given: {snow.thermal: heated, snow.ventilated: true}, expect: 1.200}
      - {given: {snow.thermal: heated, snow.ventilated: false}, applies: false}
      - {given: {snow.thermal: unheated, snow.ventilated: true}, applies: false}

  - id: 7.3-C_t-least
    clause: "7.3"
    defines: snow.C_t_least
    table: snow-heated
    row: 20
    column: snow.p_g
    basis: derived
    examples:
      - {given: {snow.p_g: 25}, expect: 1.080}

  - id: 7.3-earlier-C_t
    warns: given(snow.C_t) and 0.85 < snow.C_t < snow.C_t_least
    summary: C_t is lower than Table 7.3-3 gives any heated roof at this ground snow load. The 1.0 of earlier editions no longer holds.
    basis: derived
    examples:
      - {given: {snow.C_t: 1, snow.p_g: 30}, expect: true}

  - replaces: 7.3-1
    formula: 0.7 * snow.C_e * snow.C_t * snow.p_g
    basis: corroborated
    source: the commentary's Examples 1 and 3, as quoted by anderson-rohr-calcs and StruKit
    examples:
      - {given: {snow.C_e: 0.9, snow.C_t: 1.13, snow.p_g: 40}, expect: 28.476}

  - replaces: 7.4-sheds
    summary: The graphs no longer ask for the roof's R-value.
    formula: snow.slippery
    basis: corroborated
    source: anderson-rohr-calcs (github.com/rohreng/anderson-rohr-calcs)
    examples:
      - {given: {snow.slippery: true}, expect: true}

  - id: 7.3-minimum-limit
    clause: 7.3.3
    defines: snow.p_m_max
    table: snow-minimum
    row: risk_category
    basis: corroborated
    source: STRUCTURE magazine (structuremag.org/article/asce-7-22-flat-roof-snow-load-versus-minimum-snow-load)
    examples:
      - {given: {risk_category: III}, expect: 35}

  - replaces: 7.3-minimum
    clause: 7.3.3
    formula: min(snow.p_g, snow.p_m_max)
    basis: corroborated
    source: STRUCTURE magazine (structuremag.org/article/asce-7-22-flat-roof-snow-load-versus-minimum-snow-load)
    examples:
      - {given: {snow.slope: 14.99, snow.p_g: 40, snow.p_m_max: 30}, expect: 30}
  - {replaces: 7.3-no-minimum, clause: 7.3.3}

  - replaces: 7.10-rain
    when: 0 < snow.p_g <= snow.p_m_max and snow.ponds_rain
    formula: 8 psf
    basis: corroborated
    source: StruKit (github.com/ThatcherEngineering/StruKit) and anderson-rohr-calcs
    examples:
      - {given: {snow.p_g: 30, snow.p_m_max: 30, snow.ponds_rain: true}, expect: 8}

  - replaces: 7.10-no-rain
    when: not (0 < snow.p_g <= snow.p_m_max and snow.ponds_rain)
    basis: corroborated
    source: StruKit (github.com/ThatcherEngineering/StruKit) and anderson-rohr-calcs
    examples:
      - {given: {snow.p_g: 30.01, snow.p_m_max: 30, snow.ponds_rain: true}, expect: 0}

sheets:
  snow:
    title: Snow
    place: 300
    content:
      - lines: [snow.p_g_asd, snow.p_f, snow.C_s, snow.p_s, snow.p_m, snow.p_rain, snow.p_uniform]
      - when: any(given(w)) and snow.p_f > 45 psf
        text: The weights of the levels are as given. No snow is added to them (§12.7.2).
