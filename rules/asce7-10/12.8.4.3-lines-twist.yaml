# Drifts here are relative: those of a unit base shear on the relative rigidities. Only their ratios are used.
# They are worked from C_vx, since the forces themselves can depend on whether the structure is regular.
title: Torsional irregularity from the lines
since: "0.2"
procedures: [elf]
clause: 12.3.2.1
switched_on_by: [lines]

indexes:
  shift: {title: Shift, size: 2, names: ["−5%", "+5%"]}

symbols:
  plan.decides: {name: torsion judged from the lines, type: yes/no, internal: true, says: [the lines give the end drifts, the lines do not give the end drifts]}
  shift.e: {name: shift of the mass over L, per: shift, range: any, print: s}
  plan.twist: {name: relative twist of the story, unit: {US: 1/ft, SI: 1/m}, per: [level, shift], range: any, print: phi}
  plan.drift_0: {name: relative drift at the near edge, per: [level, shift], range: any, print: Delta_0}
  plan.drift_L: {name: relative drift at the far edge, per: [level, shift], range: any, print: Delta_L}
  plan.delta_0: {name: relative displacement at the near edge, per: [level, shift], range: any, print: delta_0}
  plan.delta_L: {name: relative displacement at the far edge, per: [level, shift], range: any, print: delta_L}
  plan.delta_ratio: {name: ratio of larger to mean edge displacement, per: level, print: r_edge}

rules:
  - id: 12.3.2.1-lines-decide
    clause: 12.3.2.1
    defines: plan.decides
    formula: given(lines) and not flexible_diaphragms and not any(given(drift_max))
    basis: derived
    examples:
      - {given: {line.at: [0], h: [12]}, expect: true}

  - id: 12.8.4.2-shift
    clause: 12.8.4.2
    defines: shift.e
    formula: -0.05 if position(shift) == 1 else 0.05
    basis: corroborated
    source: ideCAD manual, for ASCE 7-16 (help.idecad.com)
    examples:
      - {given: {h: [12]}, expect: [-0.0500, 0.0500]}

  - id: 12.3.2.1-twist
    clause: 12.3.2.1
    defines: plan.twist
    formula: (sum_above(C_vx * (mass_at + shift.e * L), level) - sum_above(C_vx) * plan.x_r) / plan.J
    basis: derived
    examples:
      - {given: {C_vx: [0.4, 0.6], L: [100, 60], mass_at: [50, 30], plan.x_r: [40, 20], plan.J: [2000, 1000]}, expect: [[-0.0029000, 0.0009000], [0.0042000, 0.0078000]]}

  - id: 12.3.2.1-near-drift
    clause: 12.3.2.1
    defines: plan.drift_0
    formula: sum_above(C_vx) / plan.K - plan.twist * plan.x_r
    reading: Drifts are taken at the edges of the plan, and not at the outer lines.
    basis: derived
    examples:
      - {given: {C_vx: [0.4, 0.6], plan.K: [10, 5], plan.x_r: [40, 20], plan.twist: [[-0.001, 0.002], [0.003, 0.004]]}, expect: [[0.1400, 0.0200], [0.0600, 0.0400]]}

  - id: 12.3.2.1-far-drift
    clause: 12.3.2.1
    defines: plan.drift_L
    formula: plan.drift_0 + plan.twist * L
    basis: derived
    examples:
      - {given: {L: [90], plan.drift_0: [[0.14, 0.02]], plan.twist: [[-0.001, 0.002]]}, expect: [[0.0500, 0.2000]]}

  - id: 12.3.2.1-lines-ratio
    clause: 12.3.2.1
    defines: torsion_ratio
    excepts: [12.3.2-torsion-ratio]
    when: plan.decides
    summary: The larger edge drift over the mean of the two, for the worse shift of the mass.
    formula: largest(max(abs(plan.drift_0), abs(plan.drift_L)) / (abs(plan.drift_0 + plan.drift_L) / 2), shift)
    basis: corroborated
    source: Design of Reinforced Masonry Structures, Example 7.12, for ASCE 7-05
    examples:
      - {given: {plan.decides: true, plan.drift_0: [[0.14, 0.09]], plan.drift_L: [[0.06, 0.11]]}, expect: [1.4000]}

  - id: 12.3.2.1-lines-ratio-turning
    clause: 12.3.2.1
    defines: torsion_ratio
    excepts: [12.3.2-torsion-ratio, 12.3.2.1-lines-ratio]
    when: plan.decides and any(abs(plan.drift_0 + plan.drift_L) < 0.001 * abs(plan.drift_0), shift)
    summary: The story turns about the middle of its plan, so its mean drift is almost zero. A least mean keeps the ratio finite.
    formula: largest(1 + abs(plan.drift_L - plan.drift_0) / max(abs(plan.drift_L + plan.drift_0), 0.001 * abs(plan.drift_0)), shift)
    basis: derived
    examples:
      - {given: {plan.decides: true, plan.drift_0: [[-0.2, 0.09]], plan.drift_L: [[0.2, 0.11]]}, expect: [2001.0]}

  - id: 12.3.2.1-lines-torsional
    clause: 12.3.2.1
    defines: torsional
    excepts: [12.3.2-torsional, 12.3.2-torsional-displaced]
    when: plan.decides
    formula: largest(end_ratio) > torsion_limit
    basis: corroborated
    source: Design of Reinforced Masonry Structures, for ASCE 7-05
    examples:
      - {given: {plan.decides: true, end_ratio: [1.1, 1.201]}, expect: true}

  - id: 12.3.2.1-lines-extreme
    clause: 12.3.2.1
    defines: extreme_torsional
    excepts: [12.3.2-extreme-torsional, 12.3.2-extreme-torsional-displaced]
    when: plan.decides
    formula: largest(end_ratio) > extreme_torsion_limit
    basis: corroborated
    source: Design of Reinforced Masonry Structures, for ASCE 7-05
    examples:
      - {given: {plan.decides: true, end_ratio: [1.1, 1.401]}, expect: true}

  - id: 12.8.4.3-near-displacement
    clause: 12.8.4.3
    defines: plan.delta_0
    formula: sum_below(plan.drift_0, level)
    basis: derived
    examples:
      - {given: {plan.drift_0: [[0.14, 0.02], [0.06, 0.04]]}, expect: [[0.1400, 0.0200], [0.2000, 0.0600]]}

  - id: 12.8.4.3-far-displacement
    clause: 12.8.4.3
    defines: plan.delta_L
    formula: plan.delta_0 + L * sum_below(plan.twist, level)
    basis: derived
    examples:
      - {given: {L: [100, 60], plan.delta_0: [[0.14, 0.02], [0.2, 0.06]], plan.twist: [[-0.001, 0.002], [0.003, 0.004]]}, expect: [[0.0400, 0.2200], [0.3200, 0.4200]]}

  - id: 12.8.4.3-lines-ratio
    clause: 12.8.4.3
    defines: plan.delta_ratio
    formula: largest(max(abs(plan.delta_0), abs(plan.delta_L)) / (abs(plan.delta_0 + plan.delta_L) / 2), shift)
    basis: derived
    examples:
      - {given: {plan.delta_0: [[0.14, 0.09]], plan.delta_L: [[0.06, 0.11]]}, expect: [1.4000]}

  - id: 12.8.4.3-lines-ratio-turning
    clause: 12.8.4.3
    defines: plan.delta_ratio
    excepts: [12.8.4.3-lines-ratio]
    when: any(abs(plan.delta_0 + plan.delta_L) < 0.001 * abs(plan.delta_0), shift)
    summary: The level turns about the middle of its plan, so its mean displacement is almost zero. A least mean keeps the ratio finite.
    formula: largest(1 + abs(plan.delta_L - plan.delta_0) / max(abs(plan.delta_L + plan.delta_0), 0.001 * abs(plan.delta_0)), shift)
    basis: derived
    examples:
      - {given: {plan.delta_0: [[-0.2, 0.09]], plan.delta_L: [[0.2, 0.11]]}, expect: [2001.0]}

  - id: 12.8.4.3-lines-A_x
    clause: 12.8.4.3
    equation: 12.8-14
    defines: A_x
    excepts: [12.8-14]
    when: given(lines) and not flexible_diaphragms and not any(given(delta_max))
    formula: (plan.delta_ratio / 1.2)**2
    reading: A_x is found once, with A_x = 1, for the worse shift of the mass, and serves both shifts.
    basis: corroborated
    numbering: unconfirmed
    source: ideCAD manual, for ASCE 7-16 (help.idecad.com)
    examples:
      - {given: {line.at: [0], plan.delta_ratio: [1.5]}, expect: [1.5625]}
