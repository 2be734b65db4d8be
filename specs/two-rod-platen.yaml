# An illustrative design: its sizes, loads and wear rate are of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
id: TP-40-platen
title: Moving platen on two rods, two bushes to a rod
revision: A
project: Thermoforming press
drawing: TP-40.02.310

guide:
  type: cylindrical
  diameter: 40 mm
  length: 50 mm
  count: 2
  spacing: 220 mm
  fit: H7/g6
  contact_model: conforming   # at the tight end of this fit, Hertz's formulas do not hold

materials:
  slider:
    from: bronze
    wear: {law: archard, rate: ~1e-7 mm3/(N m), source: assumed for this example}
  base: steel

friction: ~0.1

loads:
  - {name: closing, force: 4 kN, moment: 1100 N m, speed: 20 mm/s, time_share: 20 %}
  - {name: travel, force: 2.4 kN, moment: 250 N m, speed: 100 mm/s, time_share: 30 %}
  - {name: dwell, force: 2.4 kN, moment: 250 N m, speed: 0 mm/s, time_share: 50 %}

life:
  allowable_wear: 0.08 mm
  target: 5000 h
  wear_in: true

limits:
  pressure: ~5 MPa
  contact_stress: ~40 MPa
