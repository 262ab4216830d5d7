title: Unbalanced snow on a hip or gable roof
since: "0.2"
procedures: [elf, damped-response-spectrum, damped-elf, snow]
switched_on_by: [snow]
clause: 7.6.1
when: snow.unbalanced
show: [snow.p_windward, snow.p_leeward, snow.p_ridge, snow.l_ridge]

summary:
  - title: Unbalanced snow
    symbols: [snow.p_windward, snow.p_leeward, snow.p_ridge, snow.l_ridge]

given:
  higher_is_safe: [snow.p_leeward, snow.p_ridge, snow.l_ridge]

symbols:
  snow.unbalanced:
    name: need for an unbalanced case
    type: yes/no
    internal: true
    says: [the roof takes unbalanced snow, the roof takes no unbalanced snow]
  snow.simple_rafters:
    name: rafters simply supported from ridge to eave
    type: yes/no
    input: true
    print: simple rafters
    says: [the rafters span simply from ridge to eave, the roof is not of simple rafters]
    help: Say false for trusses. It is asked for only where W is 20 ft or less.
  snow.short_rafters:
    name: simple rafters of 20 ft or less
    type: yes/no
    internal: true
    says: [simple rafters span 20 ft or less, the roof is not of simple rafters of 20 ft or less]
  snow.h_d: {name: drift height, unit: ft, range: not negative}
  snow.p_windward: {name: load on the windward side, unit: psf, range: not negative}
  snow.p_leeward: {name: load on the leeward side, unit: psf, range: not negative}
  snow.p_ridge: {name: leeward surcharge at the ridge, unit: psf, range: not negative, exists_when: not snow.short_rafters}
  snow.l_ridge: {name: length of that surcharge, unit: ft, range: not negative, exists_when: not snow.short_rafters}

rules:
  - id: 7.6.1-gable
    clause: 7.6.1
    defines: snow.shape
    summary: A sloped roof is taken as a gable unless its shape is given.
    formula: '"gable"'
    basis: derived
    examples:
      - {given: {snow.slope: 20}, expect: gable}

  - id: 7.6.1-scope
    clause: 7.6.1
    defines: snow.unbalanced
    summary: Hip and gable roofs from 1/2 in 12 to 7 in 12 take an unbalanced case.
    formula: 2.38 deg <= snow.slope <= 30.3 deg and snow.shape in ["gable", "hip"] and snow.p_g > 0
    reading: 7 in 12 is 30.26°, though printed as 30.2°. The limit is taken as 30.3°, so that rounding cannot drop that pitch.
    basis: unconfirmed
    examples:
      - {given: {snow.pitch: 7, snow.shape: hip, snow.p_g: 30}, expect: true}

  - id: 7.6.1-rafters
    clause: 7.6.1
    defines: snow.short_rafters
    formula: snow.W <= 20 ft and snow.simple_rafters
    basis: unconfirmed
    examples:
      - {given: {snow.W: 20, snow.simple_rafters: true}, expect: true}

  - id: 7.6.1-rafters-windward
    clause: 7.6.1
    defines: snow.p_windward
    when: snow.short_rafters
    formula: 0 psf
    basis: unconfirmed
    examples:
      - {given: {snow.short_rafters: true}, expect: 0}

  - id: 7.6.1-rafters-leeward
    clause: 7.6.1
    defines: snow.p_leeward
    when: snow.short_rafters
    formula: snow.I_s * snow.p_g
    basis: unconfirmed
    examples:
      - {given: {snow.short_rafters: true, snow.I_s: 1.1, snow.p_g: 30}, expect: 33.00}

  - id: 7.6.1-windward
    clause: 7.6.1
    defines: snow.p_windward
    when: not snow.short_rafters
    formula: 0.3 * snow.p_s
    basis: unconfirmed
    examples:
      - {given: {snow.short_rafters: false, snow.p_s: 21}, expect: 6.300}

  - id: 7.6.1-leeward
    clause: 7.6.1
    defines: snow.p_leeward
    when: not snow.short_rafters
    formula: snow.p_s
    basis: unconfirmed
    examples:
      - {given: {snow.short_rafters: false, snow.p_s: 21.5}, expect: 21.50}

  - id: 7.6-drift-height
    clause: 7.6.1
    defines: snow.h_d
    summary: The drift height of Fig. 7-9. A fetch under 20 ft counts as 20 ft.
    formula: 0.43 * max(snow.W, 20)^(1/3) * (snow.p_g + 10)^(1/4) - 1.5
    units: {snow.W: ft, snow.p_g: psf, snow.h_d: ft}
    basis: corroborated
    source: the commentary's Example 3, as quoted in public calculation templates, which alone give the 20 ft
    examples:
      - {given: {snow.W: 100, snow.p_g: 40}, expect: 3.8073}

  - id: 7.6.1-surcharge
    clause: 7.6.1
    defines: snow.p_ridge
    summary: The figure's S, the run for a rise of one, is 1/tan of the slope.
    formula: snow.h_d * snow.gamma * sqrt(tan(snow.slope))
    basis: unconfirmed
    examples:
      - {given: {snow.short_rafters: false, snow.h_d: 1.86, snow.gamma: 17.9, snow.pitch: 3}, expect: 16.647}

  - id: 7.6.1-extent
    clause: 7.6.1
    defines: snow.l_ridge
    formula: 8 / 3 * snow.h_d * sqrt(1 / tan(snow.slope))
    basis: unconfirmed
    examples:
      - {given: {snow.short_rafters: false, snow.h_d: 1.86, snow.pitch: 3}, expect: 9.9200}

sheets:
  snow-unbalanced:
    title: Snow
    place: 310
    content:
      - when: snow.unbalanced
        heading: Unbalanced load, with the wind from either side
        lines: [snow.p_windward, snow.p_leeward, snow.p_ridge, snow.l_ridge]
