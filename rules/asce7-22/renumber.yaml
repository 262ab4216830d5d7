# What became of ASCE 7-16's numbers. On the left is that edition's, and on the right this one's.
renumber:
  clauses:
    11.4.5: 11.4.4
    11.4.6: 11.4.5.2
    11.4.8: 11.4.7
    12.3.3.2: 12.3.3.3
    12.3.3.4: 12.3.3.5
    12.8.6: 12.8.6.5
  equations:
    11.4-3: 11.4-1
    11.4-4: 11.4-2
    11.4-5: 11.4-3
    11.4-6: 11.4-4
    11.4-7: 11.4-5
    12.8-2: 12.8-3
    12.8-3: 12.8-4
    12.8-4: 12.8-5
    12.8-5: 12.8-6
    12.8-6: 12.8-7
    12.8-7: 12.8-8
    12.8-8: 12.8-9
    12.8-9: 12.8-10
    12.8-10: 12.8-11
    12.8-11: 12.8-12
    12.8-12: 12.8-13
    12.8-13: 12.8-14
    12.8-14: 12.8-15
    12.8-15: 12.8-16
    12.8-16: 12.8-18
    12.8-17: 12.8-19
  rules:   # ids that name a moved clause, and rules that moved by themselves
    11.4.6-T_S: {id: 11.4.5.2-T_S}
    11.4.6-T_0: {id: 11.4.5.2-T_0}
    11.4.8-site-specific: {id: 11.4.7-site-specific}
    11.4.6-plateau: {id: 11.4.5.2-plateau}
    12.3.2-extreme-torsional-found: {clause: 12.3.2.1.1}
    12.3.2-extreme-torsional-displaced: {clause: 12.3.2.1.1}
    12.3.2-torsion-ratio: {id: 12.3-2, clause: 12.3.2.1.1, equation: 12.3-2}
    12.3.2.1-lines-ratio: {id: 12.3.2.1-lines-ratio, clause: 12.3.2.1.1, equation: 12.3-2}
    12.3.2.1-lines-ratio-turning: {id: 12.3.2.1-lines-ratio-turning, clause: 12.3.2.1.1, equation: 12.3-2}
    12.3.2.1-lines-extreme: {clause: 12.3.2.1.1}
    12.3.3.1-category-D: {id: 12.3.3-category-D, clause: 12.3.3.2}
    12.3.3.2-weak-story: {id: 12.3.3.3-weak-story}
    12.3.3.4-applies: {id: 12.3.3.5-applies}
    12.3.3.4-force: {id: 12.3.3.5-force}
    12.8-7-SI: {id: 12.8-8-SI}
    12.8.6-no-displacement: {id: 12.8.6.5-no-displacement}
    12.8.6-edge-from-ratio: {id: 12.8.6.5-edge-from-ratio}
