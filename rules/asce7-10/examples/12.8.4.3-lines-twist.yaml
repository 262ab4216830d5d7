examples:
  12.3.2.1-lines-decide:
    - {given: {h: [12]}, expect: false}
    - {given: {line.at: [0], drift_max: [0.5, ~]}, expect: false}
    - {given: {line.at: [0], h: [12], flexible_diaphragms: true}, expect: false}
  12.3.2.1-lines-ratio:
    - {given: {plan.decides: true, plan.drift_0: [[-0.3, 0.09]], plan.drift_L: [[0.1, 0.11]]}, expect: [3.000]}
    - {given: {plan.decides: false, h: [12]}, applies: false}
  12.3.2.1-lines-ratio-turning:
    - {given: {plan.decides: true, plan.drift_0: [[-1, 0.09], [-1, 0.09]], plan.drift_L: [[1.00099, 0.11], [1.001, 0.11]]}, applies: [true, false]}
    - {given: {plan.decides: false, h: [12]}, applies: false}
  12.3.2.1-lines-torsional:
    - {given: {plan.decides: true, end_ratio: [1.2]}, expect: false}
    - {given: {plan.decides: false}, applies: false}
  12.3.2.1-lines-extreme:
    - {given: {plan.decides: true, end_ratio: [1.4]}, expect: false}
    - {given: {plan.decides: false}, applies: false}
  12.8.4.3-lines-ratio:
    - {given: {plan.delta_0: [[-0.3, 0.09]], plan.delta_L: [[0.1, 0.11]]}, expect: [3.000]}
  12.8.4.3-lines-ratio-turning:
    - {given: {plan.delta_0: [[-1, 0.09], [-1, 0.09]], plan.delta_L: [[1.00099, 0.11], [1.001, 0.11]]}, applies: [true, false]}
  12.8.4.3-lines-A_x:
    - {given: {plan.delta_ratio: [1.5]}, applies: false}
    - {given: {line.at: [0], delta_max: [1, ~]}, applies: false}
    - {given: {line.at: [0], h: [12], flexible_diaphragms: true}, applies: false}
