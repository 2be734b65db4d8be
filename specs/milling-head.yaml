# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
# x runs up the column from the head's middle, y across it, and z out from the ways.
title: Milling head, hanging on box ways
guide:
  type: box
  length: 560 mm
  span: 300 mm              # between the ways' middles
  width: 60 mm              # of each way
  height: 40 mm
  keeper_width: 30 mm
  clearance: 0.015 mm       # of the gib and the keepers
  drive: {y: 0 mm, z: -20 mm}       # the screw
  mounting: vertical        # gravity acts along -x
  base_length: 1200 mm
  stroke: 550 mm
masses:
  - {name: head, mass: 250 kg, at: [0 mm, 0 mm, 300 mm]}
materials: {slider: turcite-b, base: cast iron}
friction: ~0.05
lubricant: Vactra 2
loads:
  - {name: rapid, speed: 10 m/min, acceleration: 0.3 g}
  - name: drilling
    speed: 0.1 m/min
    cut: {operation: drilling, material: 4140, diameter: 18 mm, feed: 0.2 mm/rev, axis: +x, at: [-400 mm, 0 mm, 420 mm]}
