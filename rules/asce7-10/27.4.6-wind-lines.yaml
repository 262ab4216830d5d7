# The statics are those of the seismic lines. Wind acts at the middle of the face, with its own eccentricity and no A_x.
title: "Wind: lines of resistance"
since: "0.2"
procedures: [elf]
clause: 27.4.6
switched_on_by: [lines]
when: given(wind.V)
show: [line.W, line.W_ASD, line.w, line.w_ASD]

given:
  higher_is_safe: [line.W, line.W_ASD, line.w, line.w_ASD]

applies:
  case_1:
    clause: 27.4.6
    title: under wind
    rules: [12.8.4-direct, 12.8.4.1-eccentricity, 12.8.4.1-M_t, 12.8.4.1-torsional-shear]
    with: {F: wind.F, V_story: wind.V_story, mass_at: plan.middle}
    without: [12.8.4.1-mass-outside, 12.2.3]
    as: {line.V_d: line.W_d, line.V_t: line.W_t, plan.e: plan.e_w, plan.M_t: plan.M_w}
    basis: derived
  minimum:
    clause: 27.4.6
    title: under the minimum wind load
    rules: [12.8.4-direct, 12.8.4.1-eccentricity, 12.8.4.1-M_t, 12.8.4.1-torsional-shear]
    with: {F: wind.F_min, V_story: wind.V_min, mass_at: plan.middle}
    without: [12.8.4.1-mass-outside, 12.2.3]
    as: {line.V_d: line.W_d_min, line.V_t: line.W_t_min, plan.e: plan.e_min, plan.M_t: plan.M_min}
    basis: derived

symbols:
  line.W_d: {print: W_d}
  line.W_t: {print: W_t}
  plan.e_w: {print: e_w}
  plan.M_w: {print: M_w}
  line.W_d_min: {print: W_d_min}
  line.W_t_min: {print: W_t_min}
  plan.e_min: {print: e_min}
  plan.M_min: {print: M_min}
  plan.middle: {name: middle of the face, unit: ft, per: level, print: x_w}
  plan.M_e: {name: story torsion from the wind's eccentricity, unit: {US: kip*ft, SI: kN*m}, per: level, print: M_e}
  plan.M_w_other: {name: inherent torsion under the other direction's wind, unit: {US: kip*ft, SI: kN*m}, per: level, range: any, print: M_w_o}
  plan.M_e_other: {name: torsion from the other direction's eccentricity, unit: {US: kip*ft, SI: kN*m}, per: level, print: M_e_o}
  plan.twisted: {name: need for load cases 2 and 4, type: yes/no, says: [cases 2 and 4 apply, cases 2 and 4 are waived], print: cases 2 and 4 apply}
  plan.both: {name: both directions act on a rigid diaphragm, type: yes/no, internal: true, says: [the other direction's wind twists the plan, no torsion from the other direction is counted]}
  line.W_1: {name: shear in case 1, unit: kip, per: [line, level], range: not negative, exists_when: line.parallel, print: W_1}
  line.W_min: {name: shear under the minimum load, unit: kip, per: [line, level], range: not negative, exists_when: line.parallel, print: W_min}
  line.W_e: {name: shear from the wind's eccentricity, unit: kip, per: [line, level], range: not negative, exists_when: line.parallel, print: W_e}
  line.W_o: {name: shear from the other direction's inherent torsion, unit: kip, per: [line, level], range: not negative, exists_when: line.parallel, print: W_o}
  line.W_oe: {name: shear from the other direction's eccentricity, unit: kip, per: [line, level], range: not negative, exists_when: line.parallel, print: W_oe}
  line.W: {name: line shear under wind, unit: kip, per: [line, level], range: not negative, exists_when: line.parallel, print: W_line}
  line.W_ASD: {name: ASD line shear under wind, unit: kip, per: [line, level], range: not negative, exists_when: line.parallel, print: W_ASD}
  line.w: {name: unit shear under wind, unit: {US: lb/ft, SI: kN/m}, per: [line, level], range: not negative, exists_when: line.parallel and known(line.length_by_story), print: v_w}
  line.w_ASD: {name: ASD unit shear under wind, unit: {US: lb/ft, SI: kN/m}, per: [line, level], range: not negative, exists_when: line.parallel and known(line.length_by_story), print: v_w_ASD}

rules:
  - id: wind-lines-middle
    clause: 27.4.6
    defines: plan.middle
    formula: L / 2
    basis: derived
    examples:
      - {given: {L: [90]}, expect: [45.00]}

  - id: wind-lines-peaked-roof
    warns: >-
      flexible_diaphragms and (wind.roof == "hip" or (wind.roof == "gable" and wind.along_ridge)) and wind.F_roof > 0.2 * last(wind.F)
      and any(any(line.parallel and line.before >= 0 and line.before < line.at and line.after > line.at and line.after <= L, line))
    summary: The roof's force is spread evenly along L, but the roof is tallest in the middle. An inner line can take up to twice its share of it.
    basis: derived
    examples:
      - {given: {flexible_diaphragms: true, wind.roof: hip, wind.F_roof: 2.1, wind.F: [10], L: [40], line.along: [true, true, true], line.at: [0, 20, 40]}, expect: true}
      - {given: {flexible_diaphragms: true, wind.roof: hip, wind.F_roof: 1.9, wind.F: [10], L: [40], line.along: [true, true, true], line.at: [0, 20, 40]}, expect: false}
      - {given: {flexible_diaphragms: true, wind.roof: hip, wind.F_roof: 5, wind.F: [10], L: [40], line.along: [true, true], line.at: [0, 40]}, expect: false}
      - {given: {flexible_diaphragms: true, wind.roof: gable, wind.along_ridge: true, wind.F_roof: 5, wind.F: [10], L: [40], line.along: [true, true, true], line.at: [0, 20, 40]}, expect: true}
      - {given: {flexible_diaphragms: true, wind.roof: gable, wind.along_ridge: false, wind.F_roof: 5, wind.F: [10], L: [40], line.along: [true, true, true], line.at: [0, 20, 40]}, expect: false}

  - id: wind-lines-other-width
    warns: abs(wind.B - L) > 0.05 * L
    summary: The face under wind is not as wide as L. The lines take its force as centered on L and spread along L.
    basis: derived
    examples:
      - {given: {L: [100, 100, 100], wind.B: [105, 105.01, 94.99]}, expect: [false, true, true]}

  - id: wind-wider-above
    warns: above(wind.B, 0) > 1.05 * wind.B
    summary: >-
      The story above is wider. This level's wind force includes the lower half of it, but the lines take that force as centered on
      this level's L and spread along it. Check the lines nearest the overhang.
    basis: derived
    examples:
      - {given: {wind.B: [40, 42.1, 44, 30]}, expect: [true, false, false, false]}

  - id: wind-lines-narrower-above
    warns: >-
      flexible_diaphragms and above(wind.B, wind.B) < 0.95 * wind.B
      and wind.p_w - above(wind.p_l, wind.p_l) > 1.05 * (wind.p_w - wind.p_l)
    summary: >-
      The story above is narrower and has more leeward suction, but this level's wind force is spread evenly along its own L.
      A line beneath that story can take more than its share.
    basis: derived
    examples:
      - {given: {flexible_diaphragms: true, wind.B: [100, 94.9], wind.p_w: [15, 17], wind.p_l: [-5, -6.01]}, expect: [true, false]}
      - {given: {flexible_diaphragms: true, wind.B: [100, 95], wind.p_w: [15, 17], wind.p_l: [-5, -13]}, expect: [false, false]}
      - {given: {flexible_diaphragms: true, wind.B: [100, 50], wind.p_w: [15, 17], wind.p_l: [-5, -6]}, expect: [false, false]}

  # Case 1 and the minimum load.

  - id: wind-lines-full
    clause: 27.4.6
    defines: line.W_1
    formula: line.W_d if flexible_diaphragms else abs(line.W_d + line.W_t)
    basis: derived
    examples:
      - {given: {line.parallel: [[true]], line.W_d: [[20]], line.W_t: [[-23]]}, expect: [[3.000]]}

  - id: wind-lines-full-no-relief
    clause: 27.4.6
    floors: line.W_1
    when: given(neglect_torsional_relief) and neglect_torsional_relief
    formula: line.W_d
    basis: derived
    examples:
      - {given: {neglect_torsional_relief: true, line.parallel: [[true]], line.W_d: [[20]]}, expect: [[20.00]]}

  - id: wind-lines-least
    clause: 27.4.6
    defines: line.W_min
    formula: line.W_d_min if flexible_diaphragms else abs(line.W_d_min + line.W_t_min)
    basis: derived
    examples:
      - {given: {line.parallel: [[true]], line.W_d_min: [[20]], line.W_t_min: [[-23]]}, expect: [[3.000]]}

  - id: wind-lines-least-no-relief
    clause: 27.4.6
    floors: line.W_min
    when: given(neglect_torsional_relief) and neglect_torsional_relief
    formula: line.W_d_min
    basis: derived
    examples:
      - {given: {neglect_torsional_relief: true, line.parallel: [[true]], line.W_d_min: [[20]]}, expect: [[20.00]]}

  # What the eccentricity and the other direction add, each at the full wind force.

  - id: wind-lines-twisted
    clause: D1.1
    defines: plan.twisted
    summary: One or two stories with flexible diaphragms need only cases 1 and 3.
    formula: not flexible_diaphragms or N > 2
    reading: The other exemptions of Appendix D are not taken.
    basis: text
    examples:
      - {given: {flexible_diaphragms: true, N: 2}, expect: false}

  - id: wind-lines-torsion
    clause: 27.4.6
    defines: plan.M_e
    formula: sum_above(wind.F * wind.e)
    basis: derived
    examples:
      - {given: {wind.F: [10, 6], wind.e: [15, 9]}, expect: [204.0, 54.0]}

  - id: wind-lines-eccentric
    clause: 27.4.6
    defines: line.W_e
    when: not flexible_diaphragms
    formula: plan.M_e * line.k_by_story * abs(line.d) / plan.J
    basis: derived
    examples:
      - {given: {line.parallel: [[true]], line.k: [4], line.d: [[-30]], plan.J: [8000], plan.M_e: [204]}, expect: [[3.060]]}

  - id: wind-lines-block
    clause: 27.4.6
    defines: line.W_e
    when: flexible_diaphragms
    formula: >-
      abs(sum_above(2 * wind.F * wind.e * (abs(line.at + line.after - L) - abs(line.at + line.before - L)) / L**2
      if line.parallel else 0, level))
    reading: A flexible diaphragm takes the torsion as an even pressure, added on one half of the face and taken off the other.
    basis: derived
    examples:
      - {given: {flexible_diaphragms: true, L: [100], wind.F: [10], wind.e: [15], line.along: [true, true, true], line.at: [10, 30, 100]}, expect: [[1.200], [0.900], [2.100]]}

  - id: wind-lines-block-shared
    clause: 27.4.6
    defines: line.W_e
    excepts: [wind-lines-block]
    when: flexible_diaphragms and line.part < 1
    summary: Its part p of that shear on all the lines at its position.
    jumps: Lines are counted in whole numbers.
    formula: >-
      line.part * abs(sum(at(sum_above(2 * wind.F * wind.e * line.part * (abs(line.at + line.after - L) - abs(line.at + line.before - L)) / L**2
      if line.parallel else 0, level), position(peer), line) if peer.parallel and peer.at == line.at else 0, peer))
    basis: derived
    examples:
      - given: {flexible_diaphragms: true, L: [100, 100], wind.F: [4, 6], wind.e: [15, 15], line.along: [true, true, true], line.at: [0, 0, 100], line.k: [1, 3, 1], line.top: [2, 1, 2]}
        expect: [[0.750, ~], [2.250, ~], [~, ~]]

  - id: wind-lines-other-inherent
    clause: 27.4.6
    defines: plan.M_w_other
    formula: in_other_direction(plan.M_w)
    basis: derived
    examples:
      - {given: {h: [12]}, applies: true}   # an example has one direction; the worked cases have two

  - id: wind-lines-other-torsion
    clause: 27.4.6
    defines: plan.M_e_other
    formula: in_other_direction(plan.M_e)
    basis: derived
    examples:
      - {given: {h: [12]}, applies: true}   # an example has one direction; the worked cases have two

  - id: wind-lines-both
    clause: 27.4.6
    defines: plan.both
    formula: not flexible_diaphragms and all(known(plan.M_w_other) and known(plan.M_e_other))
    basis: derived
    examples:
      - {given: {plan.M_w_other: [10], plan.M_e_other: [20]}, expect: true}

  - id: wind-lines-one-direction
    warns: not flexible_diaphragms and not plan.both
    summary: The wind shears of the lines leave out cases 3 and 4, which need lines and wind in both directions.
    basis: derived
    examples:
      - {given: {plan.both: false}, expect: true}

  - id: wind-lines-other
    clause: 27.4.6
    defines: line.W_o
    formula: abs(plan.M_w_other * line.d) * line.k_by_story / plan.J
    basis: derived
    examples:
      - {given: {line.parallel: [[true]], line.k: [4], line.d: [[-30]], plan.J: [8000], plan.M_w_other: [100]}, expect: [[1.500]]}

  - id: wind-lines-other-eccentric
    clause: 27.4.6
    defines: line.W_oe
    formula: plan.M_e_other * line.k_by_story * abs(line.d) / plan.J
    basis: derived
    examples:
      - {given: {line.parallel: [[true]], line.k: [4], line.d: [[-30]], plan.J: [8000], plan.M_e_other: [100]}, expect: [[1.500]]}

  # The load cases, each with its worst signs.

  - id: wind-lines-case-1
    clause: 27.4.6
    title: Case 1
    greatest_of: line.W
    formula: max(line.W_1, line.W_o) if plan.both else line.W_1
    basis: derived
    examples:
      - {given: {plan.both: true, line.parallel: [[true], [true]], line.W_1: [[20], [2]], line.W_o: [[3], [3]]}, expect: [[20.00], [3.00]]}

  - id: wind-lines-case-2
    clause: 27.4.6
    title: Case 2
    greatest_of: line.W
    when: plan.twisted
    formula: 0.75 * (max(line.W_1 + line.W_e, line.W_o + line.W_oe) if plan.both else line.W_1 + line.W_e)
    basis: derived
    examples:
      - {given: {plan.both: true, line.parallel: [[true], [true]], line.W_1: [[20], [2]], line.W_e: [[4], [1]], line.W_o: [[3], [3]], line.W_oe: [[5], [5]]}, expect: [[18.00], [6.00]]}

  - id: wind-lines-case-3
    clause: 27.4.6
    title: Case 3
    greatest_of: line.W
    when: plan.both
    formula: 0.75 * (line.W_1 + line.W_o)
    basis: derived
    examples:
      - {given: {plan.both: true, line.parallel: [[true]], line.W_1: [[20]], line.W_o: [[8]]}, expect: [[21.00]]}

  - id: wind-lines-case-4
    clause: 27.4.6
    title: Case 4
    greatest_of: line.W
    when: plan.both
    formula: 0.563 * (line.W_1 + line.W_e + line.W_o + line.W_oe)
    basis: derived
    examples:
      - {given: {plan.both: true, line.parallel: [[true]], line.W_1: [[20]], line.W_e: [[4]], line.W_o: [[7]], line.W_oe: [[9]]}, expect: [[22.520]]}

  - id: wind-lines-minimum
    clause: 27.1.5
    title: Minimum load
    greatest_of: line.W
    formula: line.W_min
    basis: derived
    examples:
      - {given: {line.parallel: [[true]], line.W_min: [[12]]}, expect: [[12.00]]}

  - id: wind-lines-ASD
    clause: 2.4.1
    defines: line.W_ASD
    formula: 0.6 * line.W
    basis: derived
    examples:
      - {given: {line.parallel: [[true]], line.W: [[12]]}, expect: [[7.200]]}

  - id: wind-lines-unit-shear
    clause: 27.4.6
    defines: line.w
    formula: line.W / line.length_by_story
    basis: derived
    examples:
      - {given: {line.parallel: [[true]], line.W: [[5]], line.length: [16]}, expect: [[312.5]]}

  - id: wind-lines-unit-shear-ASD
    clause: 27.4.6
    defines: line.w_ASD
    formula: line.W_ASD / line.length_by_story
    basis: derived
    examples:
      - {given: {line.parallel: [[true]], line.W_ASD: [[5]], line.length: [16]}, expect: [[312.5]]}

sheets:
  wind-lines:
    title: Wind on the lines of resistance
    place: 240
    content:
      - {when: not plan.twisted, lines: [plan.twisted]}
      - table:
          title: Wind shear, the largest of the load cases and the minimum
          by: line
          columns: [line.W, line.W_ASD, line.w_ASD]
          bold: [line.W, line.w_ASD]
          worked_at: largest(line.W if line.parallel else 0, level)
    omit: [line.w]
