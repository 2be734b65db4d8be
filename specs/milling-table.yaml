# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
# x runs along the travel from the table's middle, y across it, and z up from the ways.
title: Milling table, longer than its saddle
guide:
  type: box
  guiding: narrow           # the gib is on the inner side of one way
  length: 1100 mm           # of the table
  base_length: 700 mm       # of the saddle under it
  stroke: 600 mm
  span: 240 mm              # between the ways' middles
  width: 60 mm
  height: 32 mm
  keeper_width: 28 mm
  clearance: 0.015 mm
  drive: {y: -20 mm, z: -15 mm}
  mounting: horizontal
masses:
  - {name: table, mass: 210 kg, at: [0 mm, 0 mm, 45 mm]}
  - {name: work, mass: 120 kg, at: [100 mm, 20 mm, 170 mm]}
materials: {slider: cast iron, base: steel}
friction: ~0.1
lubricant: Vactra 2
loads:
  - name: face milling
    speed: 0.4 m/min
    cut:
      {operation: milling, material: cast iron, depth: 3 mm, feed: 0.2 mm/tooth, width: 75 mm, diameter: 100 mm,
       teeth: 8, entering_angle: 45 deg, axis: -z, at: [0 mm, 40 mm, 260 mm], fixed_to: base}
  - {name: rapid, speed: 5 m/min, acceleration: 0.1 g}
