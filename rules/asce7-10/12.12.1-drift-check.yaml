title: Drift checks
procedures: [elf]
when: chapter_12
show: [Delta]

symbols:
  Delta_limit: {name: limit on story drift, unit: in, per: level, print: Delta_lim}

rules:
  - id: 12.12.1-drift
    clause: 12.12.1
    title: Story drift
    requires: Delta <= Delta_a
    caveats:
      - when: given(V_t)
        text: The displacements are used as given. Modal ones must already include the drift scaling of §12.9.4.2.
      - when: N == 1
        text: The footnote that lifts the limit for one story with parts detailed for the drift is not taken.
      - when: known(torsion_amplified) and torsion_amplified
        text: This check is at the center of mass. With the torsional irregularity, the design story drift is the edge drift, which has its own check.
    basis: corroborated
    source: 2012 IBC SEAOC Structural/Seismic Design Manual, Vol. 1, Example 35 (second-hand)
    examples:
      - {given: {Delta: [3.6], Delta_a: [3.6]}, expect: [true]}

  - id: 12.12.1-limit
    clause: 12.12.1
    defines: Delta_limit
    formula: Delta_a
    basis: derived
    examples:
      - {given: {Delta_a: [3.12]}, expect: [3.120]}

  - id: 12.12.1.1-limit
    clause: 12.12.1.1
    defines: Delta_limit
    excepts: [12.12.1-limit]
    when: system_kind == "moment-frame" and SDC in ["D", "E", "F"]
    summary: A system of moment frames alone has a tighter limit in categories D to F.
    formula: Delta_a / rho
    basis: corroborated
    source: menegroth, for ASCE 7-22 (github.com/natashahirt/menegroth)
    examples:
      - {given: {system_kind: moment-frame, SDC: D, Delta_a: [3.12], rho: 1.3}, expect: [2.400]}

  - id: 12.12.1.1-drift
    clause: 12.12.1.1
    title: Drift of moment frames
    when: system_kind == "moment-frame" and SDC in ["D", "E", "F"]
    requires: Delta <= Delta_limit
    caveats:
      - when: known(torsion_amplified) and torsion_amplified
        text: This check is at the center of mass. With the torsional irregularity, the design story drift is the edge drift, which has its own check.
    basis: corroborated
    source: menegroth, for ASCE 7-22 (github.com/natashahirt/menegroth)
    examples:
      - {given: {system_kind: moment-frame, SDC: E, Delta: [2.4], Delta_a: [3.12]}, expect: [true]}

  - id: 12.8.6-edge-drift
    clause: 12.8.6
    title: Edge drift
    when: torsion_amplified
    requires: Delta_edge <= Delta_limit
    basis: corroborated
    source: menegroth, for ASCE 7-22 (github.com/natashahirt/menegroth)
    examples:
      - {given: {torsion_amplified: true, Delta_edge: [2.4], Delta_limit: [2.4]}, expect: [true]}

figures:
  drift: {title: Story drift and its limit, against: h, plot: [Delta, Delta_limit, Delta_edge], styles: [steps, steps, steps]}
