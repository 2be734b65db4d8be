# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
# x runs along the travel from the table's middle, y toward the back, and z up from the flat.
title: Surface grinder's table, on a sunk vee and a flat
guide:
  type: saddle
  vee: sunk                 # the vee is a groove in the base
  length: 1100 mm           # of the table
  base_length: 1200 mm      # the table overhangs it at each end of the stroke
  stroke: 550 mm
  span: 220 mm              # from the vee's root to the flat's middle
  vee_width: 28 mm          # of one of its two faces
  flat_width: 45 mm
  drive: {y: 0 mm, z: -25 mm, stiffness: 60 N/um, lead: 20 mm, efficiency: 90 %}    # a ball screw
  mounting: horizontal
masses:
  - {name: table and chuck, mass: 185 kg, at: [0 mm, 0 mm, 70 mm]}
  - {name: work, mass: 60 kg, at: [40 mm, 0 mm, 180 mm]}
materials: {slider: cast iron, base: cast iron}
friction: ~0.08
static_friction: ~0.12
lubricant: {grade: Vactra 2, dose: 2 cm3, interval: 15 min, service_factor: 2}      # for grit and coolant
loads:
  - name: grinding
    speed: 18 m/min
    acceleration: 2 m/s2    # at each reversal
    time_share: 90 %
    forces:
      - {name: wheel, at: [0 mm, 0 mm, 240 mm], force: [120 N, 30 N, -300 N], fixed_to: base}
  - {name: setting up, speed: 0.3 m/min, time_share: 10 %}
life: {allowable_wear: 0.02 mm, target: 5 years, usage: 1500 h/year, method: stepwise}
