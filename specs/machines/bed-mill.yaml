# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
# Points are in the machine's coordinates, with z up and every axis at the middle of its base.
# `along` and `up` are the directions of each guide's own x and z.
title: Bed mill, with a table on a saddle and a head on the column
axes:
  - name: Y
    origin: [0 mm, 0 mm, 0 mm]
    along: +y
    up: +z
    guide:
      type: box
      length: 520 mm
      base_length: 1000 mm
      stroke: 420 mm
      span: 500 mm
      width: 70 mm
      height: 40 mm
      keeper_width: 30 mm
      clearance: 0.01 mm
      drive: {y: 0 mm, z: -20 mm}
    materials: {slider: turcite-b, base: cast iron}
    friction: ~0.05
    masses:
      - {name: saddle, mass: 300 kg, at: [0 mm, 0 mm, 75 mm]}
  - name: X
    rides_on: Y
    origin: [0 mm, 0 mm, 150 mm]
    along: +x
    up: +z
    guide:
      type: box
      length: 1200 mm
      base_length: 1000 mm
      stroke: 700 mm
      span: 280 mm
      width: 60 mm
      height: 32 mm
      keeper_width: 28 mm
      clearance: 0.01 mm
      drive: {y: 0 mm, z: -20 mm}
    materials: {slider: turcite-b, base: cast iron}
    friction: ~0.05
    masses:
      - {name: table, mass: 280 kg, at: [0 mm, 0 mm, 200 mm]}
      - {name: work, mass: 120 kg, at: [50 mm, 0 mm, 330 mm]}
  - name: Z
    origin: [0 mm, 500 mm, 900 mm]
    along: +z
    up: -y
    guide:
      type: box
      length: 600 mm
      base_length: 1150 mm
      stroke: 500 mm
      span: 360 mm
      width: 70 mm
      height: 40 mm
      keeper_width: 32 mm
      clearance: 0.01 mm
      drive: {y: 0 mm, z: -20 mm}
    materials: {slider: turcite-b, base: cast iron}
    friction: ~0.05
    masses:
      - {name: head, mass: 320 kg, at: [0 mm, 220 mm, 900 mm]}
tool: {carried_by: Z, at: [0 mm, 0 mm, 560 mm]}
work: {carried_by: X}
lubricant: Vactra 2
loads:
  - name: face milling
    speeds: {X: 0.4 m/min}
    between: {Z: [-200 mm, 0 mm]}
    cut: {operation: milling, material: c45, depth: 2 mm, feed: 0.15 mm/tooth, width: 50 mm, diameter: 80 mm, teeth: 6, axis: +z}
  - name: rapid
    speeds: {X: 10 m/min, Y: 10 m/min, Z: 8 m/min}
    accelerations: {X: 1.5 m/s2, Y: 1.5 m/s2, Z: 1 m/s2}
accuracy: {allowable_deflection: 0.15 mm}
