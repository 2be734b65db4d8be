# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
# x runs up from the slide's middle, y to the right, and z toward the front.
title: Press slide on eight gibs
guide:
  type: carriage
  length: 700 mm            # of the slide's liners
  base_length: 950 mm       # of the gibs on the uprights
  stroke: 160 mm
  drive: {y: 0 mm, z: 0 mm}         # the connecting rod; its side thrust is among the forces
  mounting: vertical        # gravity acts along -x
  faces:                    # two at each corner; `normal` is the way each pushes, from +z toward +y
    - {name: back-left, y: -400 mm, z: -300 mm, width: 80 mm, normal: 0 deg}
    - {name: back-right, y: 400 mm, z: -300 mm, width: 80 mm, normal: 0 deg}
    - {name: front-left, y: -400 mm, z: 300 mm, width: 80 mm, normal: 180 deg, clearance: 0.04 mm}
    - {name: front-right, y: 400 mm, z: 300 mm, width: 80 mm, normal: 180 deg, clearance: 0.04 mm}
    - {name: left-back, y: -450 mm, z: -250 mm, width: 80 mm, normal: 90 deg}
    - {name: left-front, y: -450 mm, z: 250 mm, width: 80 mm, normal: 90 deg}
    - {name: right-back, y: 450 mm, z: -250 mm, width: 80 mm, normal: -90 deg, clearance: 0.04 mm}
    - {name: right-front, y: 450 mm, z: 250 mm, width: 80 mm, normal: -90 deg, clearance: 0.04 mm}
masses:
  - {name: slide, mass: 1100 kg, at: [0 mm, 0 mm, 0 mm]}
  - {name: upper die, mass: 300 kg, at: [-430 mm, 30 mm, 20 mm]}
materials: {slider: SAE 660, base: steel}
friction: ~0.1
lubricant: {grade: Vactra 4, dose: 5 cm3, interval: 10 min, service_factor: 2}      # for shock
loads:
  - name: pressing
    direction: -x           # on the way down only
    rate: 40 strokes/min    # of the crank, which also gives the slide's acceleration
    time_share: 50 %
    forces:
      - {name: die, at: [-520 mm, 15 mm, 10 mm], force: [250 kN, 0 kN, 0 kN]}      # off centre
      - {name: rod's side thrust, at: [150 mm, 0 mm, 0 mm], force: [0 kN, 0 kN, -8 kN]}
  - {name: return, direction: +x, rate: 40 strokes/min, time_share: 50 %}
life: {allowable_wear: 0.08 mm, target: 20 million strokes, method: stepwise}
