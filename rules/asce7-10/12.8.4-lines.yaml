# The standard asks for a distribution by relative stiffness and gives no formulas. These are the usual statics.
title: Lines of resistance
since: "0.2"
procedures: [elf]
clause: 12.8.4
switched_on_by: [lines]
results: [line.inside, line.V]
show: [line.V_ASD, line.v, line.v_ASD, plan.depth, plan.y_m]
not_covered:
  - {clause: 12.8.4, text: "Skewed or offset lines, semirigid diaphragms, and the strength, overturning and deflection of each wall or frame."}

indexes:
  line: {list: lines, title: Line, most: 200}
  peer: {title: Other line, size: count(line), names_from: line}   # the same lines, so that each can be set against the rest

given:
  higher_is_safe: [line.V, line.V_ASD, line.v, line.v_ASD]

symbols:
  line.along: {name: direction that the line resists, type: direction, per: line, input: true, print: resists this direction}
  line.at: {name: position of the line, unit: ft, per: line, input: true, range: not negative, print: x, help: "From 0 to L, across the direction that the line resists."}
  line.k: {name: relative rigidity, per: line, input: true, help: "On one scale for all lines. Flexible diaphragms need it only for lines at the same position."}
  line.length: {name: length of wall, unit: ft, per: line, input: true, print: l_w, help: The total length of the line's shear walls in a story.}
  line.k_by_story: {name: relative rigidity in the story, per: [line, level], input: true, print: k_x, help: "In place of k, where stories differ. List them from the lowest up."}
  line.length_by_story: {name: length of wall in the story, unit: ft, per: [line, level], input: true, print: l_wx, help: "In place of length, where stories differ. List them from the lowest up."}
  line.top: {name: highest level that the line reaches, per: line, refers_to: level, input: true, print: top level}
  mass_at: {name: center of mass, unit: ft, per: level, input: true, range: not negative, print: x_m, help: "From 0 to L, measured as the positions of this direction's lines are."}
  neglect_torsional_relief:
    name: torsional relief neglected
    type: yes/no
    input: true
    print: relief neglected
    clause: 12.8.4.1
    statement: No line is designed for less than its direct shear.
  line.stands: {name: line present in the story, type: yes/no, per: [line, level], internal: true, print: in the story}
  line.inside: {name: line within the plan, type: yes/no, per: line, internal: true, print: in the plan}
  line.parallel: {name: line along the force, type: yes/no, per: [line, level], internal: true, print: along the force}
  line.crosses: {name: line across the force, type: yes/no, per: [line, level], internal: true, print: across the force}
  peer.at: {name: position of another line, unit: ft, per: peer, range: not negative, internal: true, print: x_j}
  peer.parallel: {name: other line along the force, type: yes/no, per: [peer, level], internal: true, print: j along the force}
  line.before: {name: position of the line before, unit: ft, per: [line, level], range: any, exists_when: line.parallel, print: x_before}
  line.after: {name: position of the line after, unit: ft, per: [line, level], exists_when: line.parallel, print: x_after}
  line.part: {name: part taken among lines at one position, per: [line, level], exists_when: line.parallel, print: p}
  line.b: {name: tributary width, unit: ft, per: [line, level], range: not negative, exists_when: line.along, print: b}
  plan.K: {name: rigidity along the force, per: level, print: K}
  plan.x_r: {name: center of rigidity, unit: ft, per: level, range: not negative, print: x_r}
  plan.y_r: {name: center of rigidity of the cross lines, unit: ft, per: level, range: not negative, exists_when: "any(line.crosses, line)", print: y_r}
  line.d: {name: distance from the center of rigidity, unit: ft, per: [line, level], range: any, exists_when: line.stands, print: d}
  plan.J: {name: torsional rigidity, unit: {US: ft^2, SI: m^2}, per: level, print: J}
  plan.e: {name: inherent eccentricity, unit: ft, per: level, range: any, print: e}
  plan.e_a: {name: accidental eccentricity, unit: ft, per: level, range: not negative, print: e_a}
  plan.M_t: {name: inherent torsion of the story, unit: {US: kip*ft, SI: kN*m}, per: level, range: any, print: M_t}
  plan.M_a: {name: accidental torsion of the story, unit: {US: kip*ft, SI: kN*m}, per: level, range: not negative, print: M_a}
  line.V_d: {name: direct shear, unit: kip, per: [line, level], range: not negative, exists_when: line.loaded, print: V_d}
  line.V_t: {name: shear from inherent torsion, unit: kip, per: [line, level], range: any, exists_when: line.stands, print: V_t}
  line.V_a: {name: shear from accidental torsion, unit: kip, per: [line, level], range: not negative, exists_when: line.stands, print: V_a}
  line.V: {name: "line shear, without rho", unit: kip, per: [line, level], range: not negative, print: V_line}
  line.loaded: {name: line that this direction loads, type: yes/no, per: [line, level], internal: true, print: loaded}
  line.V_ASD: {name: "ASD line shear, with rho", unit: kip, per: [line, level], range: not negative, exists_when: line.loaded, print: V_ASD}
  line.v: {name: "unit shear, without rho", unit: {US: lb/ft, SI: kN/m}, per: [line, level], range: not negative, exists_when: line.loaded and known(line.length_by_story), print: v}
  line.v_ASD: {name: "ASD unit shear, with rho", unit: {US: lb/ft, SI: kN/m}, per: [line, level], range: not negative, exists_when: line.loaded and known(line.length_by_story), print: v_ASD}
  plan.L_other: {name: plan dimension along the force, unit: ft, per: level, internal: true}
  plan.mass_other: {name: center of mass along the force, unit: ft, per: level, range: not negative, internal: true}
  plan.y_m: {name: center of mass as drawn, unit: ft, per: level, range: not negative, internal: true, exists_when: not flexible_diaphragms}
  plan.depth: {name: depth of the plan as drawn, unit: ft, internal: true}

rules:
  # The layout.

  - id: 12.8.4-top
    clause: 12.8.4
    defines: line.top
    summary: A line runs from the base to the roof.
    formula: count(level)
    basis: derived
    examples:
      - {given: {h: [12, 24], line.at: [0]}, expect: [2]}

  - id: 12.8.4-stands
    clause: 12.8.4
    defines: line.stands
    formula: position(level) <= line.top
    basis: derived
    examples:
      - {given: {h: [12, 24], line.top: [1, ~]}, expect: [[true, false], [true, true]]}

  - id: 12.8.4-same-rigidity
    clause: 12.8.4
    defines: line.k_by_story
    formula: line.k
    basis: derived
    examples:
      - {given: {h: [12, 24], line.k: [4.5]}, expect: [[4.500, 4.500]]}

  - id: 12.8.4-same-length
    clause: 12.8.4
    defines: line.length_by_story
    formula: line.length
    basis: derived
    examples:
      - {given: {h: [12, 24], line.length: [14]}, expect: [[14.00, 14.00]]}

  - id: 12.8.4-parallel
    clause: 12.8.4
    defines: line.parallel
    formula: line.stands and line.along
    basis: derived
    examples:
      - {given: {line.stands: [[true, false], [true, false]], line.along: [true, false], line.at: [0, 0], L: [50, 50]}, expect: [[true, false], [false, false]]}

  - id: 12.8.4-crosses
    clause: 12.8.4
    defines: line.crosses
    formula: line.stands and not line.along
    basis: derived
    examples:
      - {given: {line.stands: [[true, false], [true, false]], line.along: [true, false]}, expect: [[false, false], [true, false]]}

  - id: 12.8.4-inside
    clause: 12.8.4
    defines: line.inside
    formula: "true"
    basis: derived
    examples:
      - {given: {L: [50], line.along: [true], line.at: [50]}, expect: [true]}

  - id: 12.8.4-outside
    clause: 12.8.4
    stops: line.inside
    excepts: [12.8.4-inside]
    when: line.along and any(line.stands and line.at > L, level)
    summary: The line is outside the plan. Its position must be from 0 to L at every level up to its top.
    basis: derived
    examples:
      - {given: {L: [50], line.along: [true], line.at: [50.01]}, applies: true}

  - id: 12.8.4-no-statics   # the rule above names the line; this one holds back all that is worked from it
    clause: 12.8.4
    stops: line.parallel
    excepts: [12.8.4-parallel]
    when: line.stands and line.along and line.at > L
    summary: The shear cannot be shared while a line is outside the plan.
    basis: derived
    examples:
      - {given: {L: [50], line.along: [true], line.at: [50.01]}, applies: true}

  - id: 12.8.4-no-line
    clause: 12.8.4
    stops: line.loaded
    excepts: [12.8.4-loaded]
    when: not any(line.parallel, line)
    summary: The layout is unstable. No line resists this direction in the story.
    basis: derived
    examples:
      - {given: {line.parallel: [[false], [false]]}, applies: true}

  # Flexible diaphragms: each line takes the load out to midway to its neighbours, and an end line all of the overhang.

  - id: 12.8.4.1-before
    clause: 12.8.4.1
    defines: line.before
    summary: That of the nearest line along the force.
    formula: next_lower(line.at if line.along and position(level) <= line.top else L, line)
    basis: derived
    examples:
      - {given: {h: [12], line.along: [true, true, true, false], line.at: [70, 10, 30, 20], L: [100]}, expect: [[30.00], [~], [10.00], [~]]}

  - id: 12.8.4.1-first
    clause: 12.8.4.1
    defines: line.before
    excepts: [12.8.4.1-before]
    when: line.at == smallest(line.at if line.parallel else L, line)
    summary: The first line is mirrored in the edge of the plan, so that it takes the whole overhang.
    formula: -line.at
    jumps: An end line has no neighbour.
    basis: derived
    examples:
      - {given: {h: [12], line.along: [true, true, true, false], line.at: [70, 10, 30, 20], L: [100]}, expect: [[~], [-10.00], [~], [~]]}

  - id: 12.8.4.1-after
    clause: 12.8.4.1
    defines: line.after
    summary: That of the nearest line along the force.
    formula: next_higher(line.at if line.along and position(level) <= line.top else 0, line)
    basis: derived
    examples:
      - {given: {h: [12], line.along: [true, true, true, false], line.at: [70, 10, 30, 20], L: [100]}, expect: [[~], [30.00], [70.00], [~]]}

  - id: 12.8.4.1-last
    clause: 12.8.4.1
    defines: line.after
    excepts: [12.8.4.1-after]
    when: line.at == largest(line.at if line.parallel else 0, line)
    summary: The last line is mirrored likewise.
    formula: 2 * L - line.at
    jumps: An end line has no neighbour.
    basis: derived
    examples:
      - {given: {h: [12], line.along: [true, true, true, false], line.at: [70, 10, 30, 20], L: [100]}, expect: [[130.00], [~], [~], [~]]}

  - id: 12.8.4.1-other-position
    clause: 12.8.4.1
    defines: peer.at
    formula: at(line.at, position(peer), line)
    basis: derived
    examples:
      - {given: {line.at: [70, 10]}, expect: [70.00, 10.00]}

  - id: 12.8.4.1-other-parallel
    clause: 12.8.4.1
    defines: peer.parallel
    formula: at(line.parallel, position(peer), line)
    basis: derived
    examples:
      - {given: {line.parallel: [[true], [false]]}, expect: [[true], [false]]}

  - id: 12.8.4.1-alone
    clause: 12.8.4.1
    defines: line.part
    formula: 1
    basis: derived
    examples:
      - {given: {L: [50], line.along: [true, true], line.at: [0, 50]}, expect: [[1.000], [1.000]]}

  - id: 12.8.4.1-shared
    clause: 12.8.4.1
    defines: line.part
    excepts: [12.8.4.1-alone]
    when: sum(1 if peer.parallel and peer.at == line.at else 0, peer) > 1
    summary: Its rigidity over that of all the lines at its position.
    jumps: Lines are counted in whole numbers.
    formula: line.k_by_story / sum(at(line.k_by_story, position(peer), line) if peer.parallel and peer.at == line.at else 0, peer)
    basis: derived
    examples:
      - {given: {L: [50], line.along: [true, true, true, false], line.at: [20, 20, 50, 20], line.k: [3, 1, 7, 9]}, expect: [[0.7500], [0.2500], [~], [~]]}

  - id: 12.8.4.1-width
    clause: 12.8.4.1
    defines: line.b
    when: line.stands
    formula: (line.after - line.before) / 2 if line.part == 1 else line.part * (line.after - line.before) / 2
    basis: corroborated
    source: structuralwiki, practice problem of 2021-03-31 (github.com/mobala/structuralwiki)
    examples:
      - {given: {h: [12], line.along: [true, true, true, false], line.at: [70, 10, 30, 20], L: [100]}, expect: [[50.00], [20.00], [30.00], [~]]}

  - id: 12.8.4.1-no-width
    clause: 12.8.4.1
    defines: line.b
    when: not line.stands
    formula: 0
    basis: derived
    examples:
      - {given: {line.along: [true], line.stands: [[false]]}, expect: [[0.000]]}

  - id: 12.8.4.1-one-position
    clause: 12.8.4.1
    stops: line.b
    excepts: [12.8.4.1-width]
    when: line.stands and all(not peer.parallel or peer.at == line.at, peer)
    summary: The layout is unstable. A flexible diaphragm needs lines at two or more positions in each direction.
    basis: derived
    examples:
      - {given: {L: [50], line.along: [true, true, false], line.at: [20, 20, 0]}, applies: true}

  - id: 12.8.4.1-tributary-shear
    clause: 12.8.4.1
    defines: line.V_d
    when: flexible_diaphragms
    summary: A story shear that is not the sum of the forces above it is shared in the same proportions.
    formula: >-
      sum_above(F * line.b / L, level) if V_story == sum_above(F)
      else V_story * sum_above(F * line.b / L, level) / sum_above(F)
    reading: The mass of each level is spread evenly along L.
    basis: corroborated
    source: structuralwiki, practice problem of 2021-03-31 (github.com/mobala/structuralwiki)
    examples:
      - {given: {flexible_diaphragms: true, F: [4, 6], L: [100, 60], line.along: [true], line.at: [0], line.b: [[30, 45]]}, expect: [[5.700, 4.500]]}

  - id: 12.8.4.1-shared-shear
    clause: 12.8.4.1
    defines: line.V_d
    excepts: [12.8.4.1-tributary-shear]
    when: flexible_diaphragms and line.part < 1
    summary: Its part p of the tributary shear on all the lines at its position.
    jumps: Lines are counted in whole numbers.
    formula: >-
      line.part * V_story / sum_above(F)
      * sum(at(sum_above(F * line.b / L, level), position(peer), line) if peer.parallel and peer.at == line.at else 0, peer)
    reading: Lines at one position are tied by a collector, so a line that stops below the roof takes its part of the shear from above.
    basis: derived
    examples:
      - given: {flexible_diaphragms: true, F: [4, 6], L: [100, 100], line.along: [true, true, true], line.at: [0, 0, 100], line.k: [1, 3, 1], line.top: [2, 1, 2]}
        expect: [[1.250, ~], [3.750, ~], [~, ~]]

  - id: 12.8.4.1-flexible
    clause: 12.8.4.1
    defines: line.V
    when: line.loaded and flexible_diaphragms
    formula: line.V_d
    basis: derived
    examples:
      - {given: {flexible_diaphragms: true, line.loaded: [[true]], line.V_d: [[5.7]]}, expect: [[5.700]]}

  - id: 12.8.4-unloaded
    clause: 12.8.4.1
    defines: line.V
    when: not line.loaded
    summary: A flexible diaphragm gives nothing to the lines across the force.
    formula: 0
    basis: derived
    examples:
      - {given: {line.loaded: [[false]]}, expect: [[0.000]]}

  - id: 12.8.4.1-long-overhang
    warns: >-
      flexible_diaphragms and line.parallel and
      ((line.before < 0 and 2 * line.at > max(line.after - line.at, 0.2 * L))
      or (line.after > L and 2 * (L - line.at) > max(line.at - line.before, 0.2 * L)))
    summary: >-
      The diaphragm overhangs this line by more than half the next span, so a cantilever loads it at least 12% more than its
      tributary width. Where the plan is set back from 0 instead, the other lines take more.
    basis: derived
    examples:
      - {given: {flexible_diaphragms: true, L: [60], line.along: [true, true], line.at: [15.1, 45]}, expect: [[true], [true]]}
      - {given: {flexible_diaphragms: true, L: [60], line.along: [true, true], line.at: [14.9, 45.1]}, expect: [[false], [false]]}
      - {given: {flexible_diaphragms: true, L: [40], line.along: [true, true], line.at: [0, 16]}, expect: [[false], [true]]}
      - {given: {flexible_diaphragms: false, L: [40], line.along: [true, true], line.at: [0, 16]}, expect: false}

  - id: 12.8.4.1-uneven-mass
    warns: flexible_diaphragms and given(mass_at) and abs(mass_at - L / 2) > 0.05 * L
    summary: Tributary widths take the mass as spread evenly, but its center is over 5% of L from the middle. The lines on the heavy side take more than is shown.
    basis: derived
    examples:
      - {given: {flexible_diaphragms: true, L: [100, 100, 100, 100], mass_at: [55, 55.01, 44.99, ~]}, expect: [false, true, true, false]}

  # Diaphragms that are not flexible: by rigidity, with torsion about the center of rigidity.

  - id: 12.8.4-rigidity
    clause: 12.8.4
    defines: plan.K
    formula: sum(line.k_by_story if line.parallel else 0, line)
    basis: corroborated
    source: structuralwiki, practice problem of 2021-04-01 (github.com/mobala/structuralwiki)
    examples:
      - {given: {line.parallel: [[true], [true], [false]], line.k: [4.5, 5.5, 4]}, expect: [10.000]}

  - id: 12.8.4-no-rigidity
    clause: 12.8.4
    stops: plan.K
    excepts: [12.8.4-rigidity]
    when: not any(line.parallel, line)
    summary: The layout is unstable. No line resists this direction in the story.
    basis: derived
    examples:
      - {given: {line.parallel: [[false], [false]]}, applies: true}

  - id: 12.8.4-direct
    clause: 12.8.4
    defines: line.V_d
    when: not flexible_diaphragms
    formula: V_story * line.k_by_story / plan.K if line.parallel else 0
    reading: A diaphragm that is not declared flexible is taken as rigid.
    basis: corroborated
    source: Design of Reinforced Masonry Structures, Example 7.12, for ASCE 7-05
    examples:
      - {given: {V_story: [100], line.parallel: [[true], [true], [false]], line.crosses: [[false], [false], [true]], line.k: [4.5, 5.5, 4]}, expect: [[45.00], [55.00], [0.00]]}

  - id: 12.8.4.1-centre
    clause: 12.8.4.1
    defines: plan.x_r
    formula: sum(line.k_by_story * line.at if line.parallel else 0, line) / plan.K
    basis: corroborated
    source: structuralwiki, practice problem of 2021-04-01 (github.com/mobala/structuralwiki)
    examples:
      - {given: {line.parallel: [[true], [true], [true], [false]], line.k: [2, 2, 3, 1], line.at: [20, 40, 120, 160]}, expect: [68.571]}

  - id: 12.8.4.1-cross-centre
    clause: 12.8.4.1
    defines: plan.y_r
    formula: sum(line.k_by_story * line.at if line.crosses else 0, line) / sum(line.k_by_story if line.crosses else 0, line)
    basis: corroborated
    source: structuralwiki, practice problem of 2021-04-01 (github.com/mobala/structuralwiki)
    examples:
      - {given: {line.crosses: [[true], [true], [false]], line.k: [1, 2, 3], line.at: [0, 160, 120]}, expect: [106.667]}

  - id: 12.8.4.1-distance
    clause: 12.8.4.1
    defines: line.d
    formula: line.at - (plan.x_r if line.along else plan.y_r)
    basis: derived
    examples:
      - {given: {line.along: [true, false], line.at: [10, 60], plan.x_r: [49.5], plan.y_r: [30]}, expect: [[-39.50], [30.00]]}

  - id: 12.8.4.1-J
    clause: 12.8.4.1
    defines: plan.J
    formula: sum(line.k_by_story * line.d**2 if line.stands else 0, line)
    basis: corroborated
    source: Design of Reinforced Masonry Structures, Example 7.12, for ASCE 7-05
    examples:
      - {given: {line.stands: [[true], [true], [false]], line.k: [4.5, 5.5, 4], line.d: [[-49.5], [40.5], [~]]}, expect: [20047.50]}

  - id: 12.8.4.1-no-J
    clause: 12.8.4.1
    stops: plan.J
    excepts: [12.8.4.1-J]
    when: all(not line.stands or line.d == 0, line)
    summary: The layout is unstable. All lines pass through one point, so nothing resists torsion. Add a line at another position.
    basis: derived
    examples:
      - {given: {L: [90], line.along: [true, false], line.k: [4.5, 4], line.at: [30, 20]}, applies: true}

  - id: 12.8.4.1-mass-centred
    clause: 12.8.4.1
    defines: mass_at
    formula: L / 2
    basis: derived
    examples:
      - {given: {L: [90]}, expect: [45.00]}

  - id: 12.8.4.1-mass-assumed
    warns: not flexible_diaphragms and not all(given(mass_at))
    summary: Where mass_at is not given, the center of mass is taken at the middle of the plan. Torsion depends on it.
    basis: derived
    examples:
      - {given: {mass_at: [45, ~]}, expect: true}

  - id: 12.8.4.1-eccentricity
    clause: 12.8.4.1
    defines: plan.e
    summary: Each force at or above the story acts at its own level's center of mass.
    formula: sum_above(F * mass_at) / sum_above(F) - plan.x_r
    basis: derived
    examples:
      - {given: {F: [40, 60], L: [90, 90], mass_at: [45, 30], plan.x_r: [49.5, 20]}, expect: [-13.500, 10.000]}

  - id: 12.8.4.1-mass-outside
    clause: 12.8.4.1
    stops: plan.e
    excepts: [12.8.4.1-eccentricity]
    when: mass_at > L
    summary: The center of mass is outside the plan. Give mass_at from 0 to L.
    basis: derived
    examples:
      - {given: {L: [90], mass_at: [90.01]}, applies: true}

  - id: 12.8.4.1-M_t
    clause: 12.8.4.1
    defines: plan.M_t
    formula: V_story * plan.e
    basis: corroborated
    source: structuralwiki, practice problem of 2021-04-01 (github.com/mobala/structuralwiki)
    examples:
      - {given: {V_story: [100], plan.e: [-4.5]}, expect: [-450.0]}

  - id: 12.8.4.2-lines
    clause: 12.8.4.2
    defines: plan.e_a
    formula: sum_above(M_ta) / sum_above(F)
    basis: corroborated
    source: Design of Reinforced Masonry Structures, Example 7.12, for ASCE 7-05
    examples:
      - {given: {SDC: B, torsion_amplified: false, F: [40, 60], L: [90, 60]}, expect: [3.600, 3.000]}

  - id: 12.8.4.3-lines
    clause: 12.8.4.3
    defines: plan.e_a
    excepts: [12.8.4.2-lines]
    when: chapter_12 and known(torsion_amplified) and torsion_amplified
    summary: A_x multiplies the accidental part alone.
    formula: sum_above(M_ta_amplified) / sum_above(F)
    basis: corroborated
    source: lateral-load-path-qaqc, for ASCE 7-22 (github.com/alinazaki1/lateral-load-path-qaqc)
    examples:
      - {given: {SDC: D, torsion_amplified: true, F: [40, 60], L: [90, 60], A_x: [1.2, 1.5]}, expect: [4.860, 4.500]}

  - id: 12.8.4.2-lines-none
    clause: "11.7"
    defines: plan.e_a
    excepts: [12.8.4.2-lines]
    when: not chapter_12
    summary: Category A has no accidental torsion.
    formula: 0
    basis: derived
    examples:
      - {given: {SDC: A, h: [12]}, expect: [0.000]}

  - id: 12.8.4.2-M_a
    clause: 12.8.4.2
    defines: plan.M_a
    formula: V_story * plan.e_a
    basis: derived
    examples:
      - {given: {V_story: [100], plan.e_a: [4.5]}, expect: [450.0]}

  - id: 12.8.4.1-torsional-shear
    clause: 12.8.4.1
    defines: line.V_t
    formula: plan.M_t * line.k_by_story * line.d / plan.J
    basis: corroborated
    source: Design of Reinforced Masonry Structures, Example 7.12, for ASCE 7-05
    examples:
      - {given: {plan.M_t: [-450], plan.J: [27248], line.k: [4.5], line.d: [[-49.5]]}, expect: [[3.679]]}

  - id: 12.8.4.2-torsional-shear
    clause: 12.8.4.2
    defines: line.V_a
    formula: plan.M_a * line.k_by_story * abs(line.d) / plan.J
    basis: corroborated
    source: Design of Reinforced Masonry Structures, Example 7.12, for ASCE 7-05
    examples:
      - {given: {plan.M_a: [450], plan.J: [27248], line.k: [4.5], line.d: [[-49.5]]}, expect: [[3.679]]}

  - id: 12.8.4-line-shear
    clause: 12.8.4
    defines: line.V
    when: line.loaded and not flexible_diaphragms
    summary: Each line takes the worse of the two shifts of the mass.
    formula: abs(line.V_d + line.V_t) + line.V_a
    basis: corroborated
    source: Design of Reinforced Masonry Structures, Example 7.12, for ASCE 7-05
    examples:
      - {given: {line.loaded: [[true], [true]], line.V_d: [[55], [0]], line.V_t: [[-3.7], [-2]], line.V_a: [[1.2], [0.5]]}, expect: [[52.500], [2.500]]}

  - id: 12.8.4.1-no-relief
    clause: 12.8.4.1
    floors: line.V
    when: line.loaded and given(neglect_torsional_relief) and neglect_torsional_relief
    summary: The engineer takes no relief from torsion. The standard does not ask for this.
    formula: line.V_d
    basis: derived
    examples:
      - {given: {neglect_torsional_relief: true, line.loaded: [[true]], line.V_d: [[55]]}, expect: [[55.00]]}

  # What a wall is chosen for.

  - id: 12.8.4-loaded
    clause: 12.8.4
    defines: line.loaded
    formula: line.parallel or (line.crosses and not flexible_diaphragms)
    basis: derived
    examples:
      - {given: {flexible_diaphragms: true, line.parallel: [[true], [false]], line.crosses: [[false], [true]]}, expect: [[true], [false]]}

  - id: 12.8.7-lines
    warns: known(needs_p_delta) and needs_p_delta
    summary: The line shears and the ASD shears of this story leave out its P-delta increase. Multiply them by a_d.
    basis: derived
    examples:
      - {given: {needs_p_delta: [true, false]}, expect: [true, false]}

  - id: 12.8.4-line-ASD
    clause: 12.8.4
    defines: line.V_ASD
    summary: The line takes the same share of the ASD story shear, which holds 0.7 rho.
    formula: line.V * V_story_ASD / V_story
    basis: derived
    examples:
      - {given: {V_story: [200], V_story_ASD: [182], line.loaded: [[true]], line.V: [[50]]}, expect: [[45.50]]}

  - id: 12.8.4-unit-shear
    clause: 12.8.4
    defines: line.v
    formula: line.V / line.length_by_story
    basis: derived
    examples:
      - {given: {line.loaded: [[true]], line.V: [[5]], line.length: [16]}, expect: [[312.5]]}

  - id: 12.8.4-unit-shear-ASD
    clause: 12.8.4
    defines: line.v_ASD
    formula: line.V_ASD / line.length_by_story
    basis: derived
    examples:
      - {given: {line.loaded: [[true]], line.V_ASD: [[5]], line.length: [16]}, expect: [[312.5]]}

  - id: 12.8.4-drawn-depth
    clause: 12.8.4
    defines: plan.depth
    summary: For the drawing alone. It is the other direction's L where there is one.
    formula: first(plan.L_other) if all(known(plan.L_other)) else max(first(L) / 2, largest(0 if line.along else line.at))
    basis: derived
    examples:
      - {given: {L: [90], line.along: [true, false], line.at: [90, 50]}, expect: 50.00}

  - id: 12.8.4-other-L
    clause: 12.8.4
    defines: plan.L_other
    formula: in_other_direction(L)
    basis: derived
    examples:
      - {given: {h: [12]}, applies: true}   # an example has one direction; the worked cases have two

  - id: 12.8.4-other-mass
    clause: 12.8.4
    defines: plan.mass_other
    formula: in_other_direction(mass_at)
    basis: derived
    examples:
      - {given: {h: [12]}, applies: true}   # an example has one direction; the worked cases have two

  - id: 12.8.4-drawn-mass
    clause: 12.8.4
    defines: plan.y_m
    formula: plan.mass_other if known(plan.mass_other) else plan.depth / 2
    basis: derived
    examples:
      - {given: {plan.depth: 60, plan.mass_other: [20, ~]}, expect: [20.00, 30.00]}

sheets:
  lines:
    title: Lines of resistance
    place: 80
    omit: [line.v]
    content:
      - drawing: plan
      - when: flexible_diaphragms
        table:
          title: Seismic shear by tributary width
          by: line
          columns: [line.along, line.at, line.b, line.V]
          bold: [line.V]
          worked_at: largest(line.V, level)
      - when: not flexible_diaphragms
        table: {title: Rigidity and torsion of each story, columns: [L, mass_at, plan.K, plan.x_r, plan.y_r, plan.J, plan.e, plan.e_a, plan.M_t, plan.M_a]}
      - when: plan.decides
        table: {title: Relative drifts at the edges of the plan, by: level, columns: [plan.twist, plan.drift_0, plan.drift_L]}
      - when: not flexible_diaphragms
        table: {title: Relative displacements at the edges of the plan, by: level, columns: [plan.delta_0, plan.delta_L, plan.delta_ratio]}
      - when: not flexible_diaphragms
        table:
          title: Seismic shear by rigidity
          by: line
          columns: [line.along, line.at, line.k, line.d, line.V_d, line.V_t, line.V_a, line.V]
          bold: [line.V]
          worked_at: largest(line.V, level)
      - table:
          title: "Shears for design. ASD values include rho"
          by: line
          columns: [line.length, line.v, line.V_ASD, line.v_ASD]
          bold: [line.v_ASD]

drawings:
  plan:
    title: "Plan of the lowest story with seismic line shears, the force acting up the page"
    height: 120
    width: 258
    to_scale: true
    shapes:
      - {box: [0, 0, first(L), plan.depth], style: shaded}
      - {line: [line.at, 0, line.at, plan.depth], when: line.along, style: heavy, text: "{line}", side: above}
      - {at: [line.at, 0], when: line.along and position(level) == 1, text: "{line.V}", side: below}
      - {line: [0, line.at, first(L), line.at], when: not line.along, style: dashed, text: "{line}", side: right}
      # Each center is labelled on its side away from the other.
      - dot: &rigidity [plan.x_r, plan.y_r if known(plan.y_r) else plan.depth / 2]
        when: &higher position(level) == 1 and not flexible_diaphragms and not (known(plan.y_r) and plan.y_r < plan.y_m)
        text: CR
        side: above
      - {dot: [mass_at, plan.y_m], when: *higher, text: CM, side: below}
      - {dot: *rigidity, when: &lower position(level) == 1 and known(plan.y_r) and plan.y_r < plan.y_m, text: CR, side: below}
      - {dot: [mass_at, plan.y_m], when: *lower, text: CM, side: above}
