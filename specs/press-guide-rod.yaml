# An illustrative design: its sizes, loads and wear rate are of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
id: PR-63-rod
title: Press slide on four guide rods
revision: A
project: Hydraulic press, 630 kN
drawing: PR-63.04.120

guide:
  type: cylindrical
  diameter: 50 mm
  length: 100 mm
  count: 4
  diametral_clearance: 0.142 mm

materials:
  slider:
    from: bronze
    wear: {law: archard, rate: ~5e-8 mm3/(N m), source: assumed for this example}
  base: steel

friction: ~0.1

loads:
  - {name: pressing off-centre, force: 32 kN, moment: 380 N m, speed: 15 mm/s, time_share: 30 %}
  - {name: approach and return, force: 3 kN, moment: 30 N m, speed: 120 mm/s, time_share: 40 %}
  - {name: dwell, force: 3 kN, speed: 0 mm/s, time_share: 30 %}

life:
  allowable_wear: 0.15 mm
  target: 2000 h

limits:
  pressure: ~5 MPa
  contact_stress: ~60 MPa
