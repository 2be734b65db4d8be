# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
# x runs along the bed from the saddle's middle, y toward the back, and z up from the flat.
title: Saddle of a 14-inch lathe, refaced with Turcite-B
guide:
  type: saddle
  length: 18 in
  span: 10.25 in            # from the vee's ridge to the flat's middle
  vee_width: 0.875 in       # of one of its two faces
  flat_width: 1.25 in
  keepers: {width: 0.5 in, depth: 1 in, clearance: 0.001 in}
  drive: {y: -7 in, z: -3 in}       # the rack
  mounting: horizontal
  base_length: 66 in
  stroke: 40 in
masses:
  - {name: saddle and apron, mass: 400 lb, at: [0 in, -3 in, 1 in]}
materials:
  slider: turcite-b         # the report gives the wear rate to ask the supplier for
  base: cast iron
friction: ~0.05
lubricant: Vactra 2
loads:
  - name: roughing
    speed: 6 in/min
    time_share: 85 %
    cut: {operation: turning, material: 1045, depth: 0.150 in, feed: 0.015 in/rev, at: [2 in, -1.5 in, 7 in]}
  - {name: return, speed: 100 in/min, time_share: 15 %}
life: {allowable_wear: 0.002 in, target: 5 years, usage: 2000 h/year, method: stepwise}
