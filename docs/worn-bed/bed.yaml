# Illustrative: no such machine exists, and every figure is made up.
# Is this bed worn enough to regrind? No wear constants are needed.
id: example-bed
title: Lathe bed, as surveyed (illustrative)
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
materials: {slider: cast iron, base: cast iron}
loads:
  - name: chuck work
    speed: 0.2 m/min
    time_share: 98 %
    between: [-700 mm, -300 mm]
    cut: {operation: turning, material: c45, depth: 2 mm, feed: 0.25 mm/rev, at: [0 mm, -40 mm, 210 mm]}
  - {name: traverse, speed: 2 m/min, time_share: 2 %}
survey:                     # from the headstock end; positive is uphill toward the tailstock
  - {way: vee, step: 250 mm, division: 0.02 mm/m, level: [-9, -7, 2.5, 6, 5, 3, 1.5, 1]}
  - {way: flat, step: 250 mm, division: 0.02 mm/m, level: [-1.5, -1, 0.5, 1, 1.5, 0.5, 0.5, 0.5]}
accuracy: {at: [0 mm, -40 mm, 210 mm], direction: y, allowable_error: 0.015 mm}
repair: {clean_up: 0.05 mm, machined_back: 1.2 mm}
