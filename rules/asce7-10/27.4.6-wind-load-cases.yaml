title: "Wind: the four load cases"
since: "0.2"
procedures: [elf, wind]
switched_on_by: [wind, cladding]
show: [wind.F_2, wind.M_T2, wind.F_4, wind.M_T4_own, wind.M_T4]

symbols:
  wind.e: {name: wind eccentricity (±), unit: ft, per: level, input: true}
  wind.F_2: {name: force in cases 2 and 3, unit: kip, per: level}
  wind.M_T2: {name: torsion in case 2, unit: {US: kip*ft, SI: kN*m}, per: level}
  wind.F_4: {name: force in case 4, unit: kip, per: level}
  wind.M_T4_own: {name: own torsion in case 4, unit: {US: kip*ft, SI: kN*m}, per: level, print: M_4}
  wind.M_T4_other: {name: the other direction's torsion in case 4, unit: {US: kip*ft, SI: kN*m}, per: level, print: M_4_other}
  wind.M_T4: {name: torsion in case 4, unit: {US: kip*ft, SI: kN*m}, per: level, exists_when: known(wind.M_T4_other)}
  wind.centers_close:
    name: shear center near the center of mass
    type: yes/no
    input: true
    print: centers close
    clause: 27.4.6
    statement: At every level the elastic shear center is within 0.15 B of the center of mass.

rules:
  - id: wind-eccentricity
    clause: 27.4.6
    defines: wind.e
    summary: Measured from the middle of the face (Fig. 27.4-8). The exemptions of Appendix D are not taken.
    formula: 0.15 * wind.B
    basis: corroborated
    source: &strukit StruKit, for ASCE 7-22 (github.com/ThatcherEngineering/StruKit)
    examples:
      - {given: {wind.B: [60]}, expect: [9.000]}

  - id: wind-eccentricity-wider-above
    clause: 27.4.6
    defines: wind.e
    excepts: [wind-eccentricity]
    when: any(above(wind.B, 0) > wind.B)   # at every level, so that 0.15 B is not stated as the default
    formula: 0.15 * max(wind.B, above(wind.B, 0))
    reading: Under a wider story, all of a level's force takes the eccentricity of the wider face.
    basis: derived
    examples:
      - {given: {h: [12, 30], wind.B: [60, 90]}, expect: [13.50, 13.50]}
      - {given: {h: [12, 24, 36, 48], wind.B: [60, 60, 60.1, 40]}, expect: [9.000, 9.015, 9.015, 6.000]}
      - {given: {h: [12, 24, 36], wind.B: [60, 60, 40]}, applies: false}

  - id: wind-case-2
    clause: 27.4.6
    defines: wind.F_2
    summary: Case 2 takes one direction at a time, with torsion. Case 3 takes both at once, without it.
    formula: 0.75 * wind.F
    basis: corroborated
    source: *strukit
    examples:
      - {given: {wind.F: [10]}, expect: [7.500]}

  - id: wind-case-2-torsion
    clause: 27.4.6
    defines: wind.M_T2
    formula: wind.F_2 * wind.e
    basis: corroborated
    source: *strukit
    examples:
      - {given: {wind.F_2: [7.5], wind.e: [9]}, expect: [67.50]}

  - id: wind-case-4
    clause: 27.4.6
    defines: wind.F_4
    summary: Both directions at once, each with its torsion.
    formula: 0.563 * wind.F
    basis: corroborated
    source: *strukit
    examples:
      - {given: {wind.F: [10]}, expect: [5.630]}

  - id: wind-case-4-own
    clause: 27.4.6
    defines: wind.M_T4_own
    formula: wind.F_4 * wind.e
    basis: corroborated
    source: *strukit
    examples:
      - {given: {wind.F_4: [5.63], wind.e: [9]}, expect: [50.67]}

  - id: wind-case-4-other
    clause: 27.4.6
    defines: wind.M_T4_other
    formula: in_other_direction(wind.M_T4_own)
    basis: derived
    examples:
      - {given: {}, applies: true}

  - id: wind-case-4-torsion
    clause: 27.4.6
    defines: wind.M_T4
    formula: wind.M_T4_own + wind.M_T4_other
    basis: corroborated
    source: *strukit
    examples:
      - {given: {wind.M_T4_own: [50.67], wind.M_T4_other: [20.268]}, expect: [70.938]}

  - id: wind-flexible-eccentricity
    clause: 27.4.6
    title: Eccentricity of a flexible building
    declares: wind.centers_close
    when: not wind.rigid
    summary: A flexible building has an eccentricity of its own, which is at most 0.15 B while its shear center is within 0.15 B of its center of mass.
    basis: derived
    examples:
      - {given: {wind.rigid: false, wind.centers_close: true}, expect: true}
