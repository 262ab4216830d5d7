examples:
  wind-parapet-force:
    - {given: {wind.parapet: 0}, applies: false}
    - {given: {wind.parapet: 0.001}, applies: true}
  wind-no-parapet:
    - {given: {wind.parapet: 0.001}, applies: false}
  wind-roof-force:
    - {given: {wind.slopes: true, wind.q_h: 30, wind.G: 0.85, wind.C_pw2: -0.7, wind.C_pr: -0.5, wind.A_roof: 500}, expect: 0}
  wind-F-step:
    - {given: {h: [12, 30], wind.p_w: [17, 20], wind.p_l: [-13, -13], wind.B: [60, 90], wind.h_t: [15, 9]}, expect: [35.10, ~]}
    - {given: {h: [12, 30], wind.p_w: [17, 20], wind.p_l: [-13, -13], wind.B: [60, 60]}, applies: [false, false]}
    - {given: {h: [12, 30], wind.p_w: [17, 20], wind.p_l: [-5, -13], wind.B: [60, 44]}, applies: [false, false]}
    - {given: {h: [12, 30], wind.p_w: [17, 20], wind.p_l: [-5, -13], wind.B: [60, 44.01]}, applies: [true, false]}
  wind-minimum-wider-above:
    - {given: {h: [12, 24, 36, 48], wind.B: [60, 60, 60.01, 40]}, applies: [false, true, false, false]}
  wind-F-parapet:
    - {given: {h: [12], wind.parapet: 0}, applies: [false]}
    - {given: {h: [12, 24], wind.parapet: 0.001}, applies: [false, true]}
  wind-minimum-parapet:
    - {given: {h: [12], wind.parapet: 0}, applies: [false]}
    - {given: {h: [12, 24], wind.parapet: 0.001}, applies: [false, true]}
  wind-minimum-roof:
    - {given: {wind.gable_end: true, wind.A_roof: 500}, expect: 8.000}
