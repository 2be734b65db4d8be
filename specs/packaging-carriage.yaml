# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
# x runs along the rods from the carriage's middle, y across them, and z up from their axes.
title: Packaging carriage on two rods
guide:
  type: rods
  diameter: 25 mm           # of each rod
  length: 35 mm             # of one bush
  span: 160 mm              # between the rods
  spacing: 140 mm           # between the two bushes on a rod
  guiding: narrow           # the rod at +y floats, so the rods need not be quite parallel
  diametral_clearance: 0.08 mm
  base_length: 700 mm       # between the rods' supports
  supports: clamped
  stroke: 400 mm
  drive: {y: -120 mm, z: 0 mm}      # the belt, beside the fixed rod
  mounting: horizontal
masses:
  - {name: carriage, mass: 7 kg, at: [0 mm, 0 mm, 35 mm]}
  - {name: gripper, mass: 5 kg, at: [40 mm, 30 mm, 110 mm]}
materials:
  slider: {from: iglidur J, poisson: ~0.4}      # the library has no Poisson's ratio for it
  base: steel
loads:
  - {name: cycle, rate: 40 strokes/min, acceleration: 6 m/s2}
life: {allowable_wear: 0.2 mm, target: 20 million strokes}
limits: {sag: 0.1 mm}
