title: Drift of the damped structure
procedures: [damped-response-spectrum, damped-elf]

symbols:
  Delta_a_damped: {name: limit on the design story drift, unit: in, per: level, print: Delta_a_D}

rules:
  - clause: 18.7.2.1
    defines: Delta_a_damped
    formula: (R / C_d) * Delta_a
    reading: The limit is not divided by a redundancy factor, which §12.3.4.1 sets to 1.0 for damped structures.
    basis: unconfirmed
    numbering: unconfirmed
    examples:
      - {given: {R: 8, C_d: 5.5, Delta_a: [3.12]}, expect: [4.5382]}

  - id: 18.7.2.1-drift
    clause: 18.7.2.1
    title: Story drift
    requires: Delta_D <= Delta_a_damped
    caveats:
      - text: The drift is not increased for P-delta effects.
      - when: N == 1
        text: The footnote of Table 12.12-1 that lifts the limit for one story with parts detailed for the drift is not taken.
      - when: SDC in ["C", "D", "E", "F"] and known(torsion_free) and not in_every_direction(torsion_free)
        text: This check is at the center of mass. With the torsional irregularity, the edge drift has its own check.
    basis: unconfirmed
    numbering: unconfirmed
    examples:
      - {given: {Delta_D: [4.5, 4.501], Delta_a_damped: [4.5, 4.5]}, expect: [true, false]}

  - id: 18.7.2.1-edge-drift
    clause: 18.7.2.1
    title: Edge drift of a torsionally irregular structure
    when: SDC in ["C", "D", "E", "F"] and not in_every_direction(torsion_free)
    summary: The drift is taken at the edges.
    requires: given(torsion_factor) and torsion_factor * Delta_D <= Delta_a_damped
    passes: The drift at the edges is within the limit in every story.
    fails: The drift at the edges exceeds the limit, or is not known.
    help: Give torsion_factor for every level.
    basis: unconfirmed
    numbering: unconfirmed
    examples:
      - {given: {SDC: C, torsional: true, torsion_factor: [1.25, 1.25], Delta_D: [3.6, 3.601], Delta_a_damped: [4.5, 4.5]}, expect: [true, false]}

figures:
  damped-drift: {title: Design story drift and its limit, against: h, plot: [Delta_D, Delta_a_damped], styles: [steps, steps]}
