# Illustrative: no such machine exists, and every figure is made up.
# The same saddle, faced with Moglice on its reground bed. `our-bed` comes from `slideway fit`.
id: example-rebuild
title: Lathe saddle, as rebuilt (illustrative)
guide:
  type: saddle
  length: 500 mm
  span: 320 mm
  vee_width: 28 mm
  flat_width: 40 mm
  base_length: 2000 mm
  stroke: 1400 mm
  drive: {y: -220 mm, z: -80 mm}
  mounting: horizontal
masses:
  - {name: saddle, mass: 260 kg, at: [0 mm, -50 mm, 60 mm]}
materials: {slider: moglice, base: our-bed}
lubricant: Vactra 2
loads:
  - name: chuck work
    speed: 0.2 m/min
    time_share: 98 %
    between: [-700 mm, -300 mm]
    cut: {operation: turning, material: c45, depth: 2 mm, feed: 0.25 mm/rev, at: [0 mm, -40 mm, 210 mm]}
  - {name: traverse, speed: 2 m/min, time_share: 2 %}
life: {allowable_wear: 0.15 mm, target: 8000 h, method: stepwise}
accuracy: {at: [0 mm, -40 mm, 210 mm], direction: y, allowable_error: 0.015 mm}
repair: {thickness: 1.4 mm}
