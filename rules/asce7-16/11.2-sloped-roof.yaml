rules:
  - id: 11.2-reach-wall-period
    procedures: [elf]
    warns: elected("12.8-9") and h_top <= (36.6 m if unit_system == "SI" else 120 ft) < h_reach
    summary: The roof slopes, and its mean height may be over the limit for the shear wall period, which was checked at the top level. Give h_n.
    basis: derived
    examples:
      - {given: {h_top: 120, h_reach: 120.1}, elect: [12.8-9], expect: true}
      - {given: {h_top: 120, h_reach: 120.1}, expect: false}
