symbols:
  wind.centers_close: {clause: 27.3.5}

rules:
  - replaces: wind-eccentricity
    clause: 27.3.5
    summary: Measured from the middle of the face (Fig. 27.3-8). The exemptions of Appendix D are not taken.

  # Only the numbers of these rules change.
  - {replaces: wind-eccentricity-wider-above, clause: 27.3.5}
  - {replaces: wind-case-2, clause: 27.3.5}
  - {replaces: wind-case-2-torsion, clause: 27.3.5}
  - {replaces: wind-case-4, clause: 27.3.5}
  - {replaces: wind-case-4-own, clause: 27.3.5}
  - {replaces: wind-case-4-other, clause: 27.3.5}
  - {replaces: wind-case-4-torsion, clause: 27.3.5}
  - {replaces: wind-flexible-eccentricity, clause: 27.3.5}
