# The forces are worked out for an exempt component too. What the project does not state counts against the exemption.
title: Exempt components
since: "0.2"
procedures: [elf, components]
switched_on_by: [components]
clause: 13.1.4
show: [component.exempt]

symbols:
  component.exempt:
    name: exempt from chapter 13
    type: yes/no
    per: component
    exists_when: known(SDC) and given(component.kind)
  component.class: {name: class of component, per: component, choices: [architectural, equipment, distribution]}
  component.attached: {name: positively attached, type: yes/no, per: component, input: true}
  component.flexible_connections: {name: flexibly connected, help: "To its ducts, pipes and conduit.", type: yes/no, per: component, input: true, print: flexible connections}
  component.h_mass: {name: height of the center of mass above the adjacent floor, unit: ft, per: component, input: true, range: not negative}
  component.w_run: {name: weight per length of a distribution system, unit: {US: lbf/ft, SI: N/m}, per: component, input: true}
  component.very_light:
    name: at most 20 lb, or 5 lb/ft in a run
    type: yes/no
    per: component
    print: very light
  component.small_unit:
    name: small, low unit
    type: yes/no
    per: component
    print: small unit

rules:
  - id: 13.1.4-class
    clause: 13.1.4
    defines: component.class
    table: components
    row: component.kind
    column: class
    basis: derived
    examples:
      - {given: {component.kind: [sign, air-side, plumbing]}, expect: [architectural, equipment, distribution]}

  - id: 13.1.4-not-attached
    clause: 13.1.4
    defines: component.attached
    formula: "false"
    basis: derived
    examples:
      - {given: {component.W_p: [1]}, expect: [false]}

  - id: 13.1.4-very-light
    clause: 13.1.4
    defines: component.very_light
    formula: >-
      component.class == "equipment" and component.W_p <= 20 lbf or
      component.class == "distribution" and given(component.w_run) and component.w_run <= 5 lbf/ft
    basis: text
    examples:
      - {given: {component.class: [equipment, equipment, architectural, distribution], component.W_p: [0.02, 0.02001, 0.01, 0.01]}, expect: [true, false, false, false]}

  - id: 13.1.4-small-unit
    clause: 13.1.4
    defines: component.small_unit
    formula: >-
      component.class == "equipment" and component.I_p <= 1 and component.W_p <= 400 lbf
      and given(component.h_mass) and component.h_mass <= 4 ft
      and given(component.flexible_connections) and component.flexible_connections
    basis: text
    examples:
      - {given: {component.class: [equipment], component.I_p: [1], component.W_p: [0.4], component.h_mass: [4], component.flexible_connections: [true]}, expect: [true]}

  - id: 13.1.4-category-A
    clause: "11.7"
    defines: component.exempt
    when: SDC == "A"
    summary: Chapter 13 does not apply in category A.
    formula: "true"
    basis: unconfirmed
    examples:
      - {given: {SDC: A, component.kind: [parapet-unbraced]}, expect: [true]}

  - id: 13.1.4-category-B
    clause: 13.1.4
    defines: component.exempt
    when: SDC == "B"
    summary: Mechanical and electrical components are exempt. So are architectural ones with I_p = 1.0, other than parapets.
    formula: component.class != "architectural" or component.I_p <= 1 and component.kind not in ["parapet-unbraced", "parapet-braced"]
    reading: A cantilevered inside wall shares the parapet's row, and is treated as one.
    basis: text
    examples:
      - {given: {SDC: B, component.kind: [air-side, sign, sign, parapet-unbraced, parapet-braced], component.I_p: [1.5, 1, 1.001, 1, 1]}, expect: [true, true, false, false, false]}

  - id: 13.1.4-category-C
    clause: 13.1.4
    defines: component.exempt
    when: SDC == "C"
    summary: Mechanical and electrical components are exempt if very light, or if positively attached with I_p = 1.0.
    formula: component.very_light or component.class != "architectural" and component.I_p <= 1 and component.attached
    basis: text
    examples:
      - given: {SDC: C, component.kind: [air-side, air-side, air-side, air-side, sign], component.W_p: [0.02, 1, 1, 1, 1], component.I_p: [1.5, 1, 1.001, 1, 1], component.attached: [false, true, true, false, true]}
        expect: [true, true, false, false, false]

  - id: 13.1.4-categories-D-to-F
    clause: 13.1.4
    defines: component.exempt
    when: SDC in ["D", "E", "F"]
    summary: Positively attached mechanical and electrical components are exempt if very light, or if they are small units.
    formula: component.attached and (component.very_light or component.small_unit)
    basis: text
    examples:
      - given: {SDC: D, component.kind: [air-side, air-side, air-side, air-side], component.attached: [true, true, true, false], component.very_light: [true, false, false, true], component.small_unit: [false, true, false, true]}
        expect: [true, true, false, false]

sheets:
  component-exemptions:
    title: Nonstructural components
    place: 133
    content:
      - table: {title: Exemptions, columns: [component.class, component.exempt], worked_at: 1 if component.exempt else 0}
