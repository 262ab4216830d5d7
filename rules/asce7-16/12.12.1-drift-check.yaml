rules:
  - replaces: 12.12.1-drift
    caveats:
      - when: N == 1
        text: The footnote that lifts the limit for one story with parts detailed for the drift is not taken.
      - when: known(torsion_amplified) and torsion_amplified
        text: This check is at the center of mass. With the torsional irregularity, the design story drift is the edge drift, which has its own check.
      - when: given(V_t)
        text: The displacements are used as given. Modal ones must already include the drift scaling of §12.9.1.4.2.
    basis: text
    source: a model's comparison with ASCE 7-16 as first printed, without supplements or errata
