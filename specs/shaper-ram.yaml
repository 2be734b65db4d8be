# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
# x runs toward the tool from the ram's middle, y across it, and z up from the flats.
title: Shaper's ram, in a dovetail
guide:
  type: dovetail
  slider: male
  bears_on: tip             # the ram rests on its wide underside
  length: 1050 mm           # of the ram
  base_length: 850 mm       # of the ways on the column
  stroke: 400 mm
  stroke_centre: 80 mm      # the stroke is set forward of the column's middle
  width: 230 mm
  height: 40 mm
  angle: 55 deg
  flat_width: 55 mm
  clearance: 0.03 mm        # at the gib
  drive: {y: 0 mm, z: 20 mm}        # the link from the rocker arm
  mounting: horizontal
masses:
  - {name: ram, mass: 130 kg, at: [0 mm, 0 mm, 90 mm]}
  - {name: tool head, mass: 30 kg, at: [600 mm, 0 mm, 80 mm]}
materials: {slider: cast iron, base: cast iron}
friction: ~0.1
lubricant: {grade: Vactra 2, dose: 2 cm3, interval: 15 min}
loads:
  - name: cutting
    direction: +x           # it cuts on the forward stroke only
    speed: 18 m/min
    time_share: 62 %
    cut: {operation: shaping, material: c45, depth: 2.5 mm, feed: 0.4 mm/stroke, at: [680 mm, 0 mm, -170 mm]}
  - {name: quick return, direction: -x, speed: 29 m/min, acceleration: 4 m/s2, time_share: 38 %}
life: {allowable_wear: 0.1 mm, target: 5 years, usage: 800 h/year, method: stepwise}
