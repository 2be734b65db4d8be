# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
# Points are in the machine's coordinates, with z up and every axis at the middle of its base.
# `along` and `up` are the directions of each guide's own x and z.
title: Knee mill, with a table on a saddle on the knee
axes:
  - name: Z
    origin: [0 mm, 350 mm, 0 mm]
    along: +z
    up: -y
    guide:
      type: box
      length: 480 mm
      base_length: 950 mm
      stroke: 380 mm
      span: 260 mm
      width: 60 mm
      height: 36 mm
      keeper_width: 30 mm
      clearance: 0.01 mm
      drive: {y: 0 mm, z: 250 mm}
    materials: {slider: cast iron, base: steel}
    friction: ~0.1
    masses:
      - {name: knee, mass: 180 kg, at: [0 mm, 130 mm, 90 mm]}
  - name: Y
    rides_on: Z
    origin: [0 mm, 0 mm, 250 mm]
    along: +y
    up: +z
    guide:
      type: dovetail
      length: 320 mm
      base_length: 620 mm
      stroke: 280 mm
      width: 240 mm
      height: 25 mm
      angle: 50 deg
      flat_width: 45 mm
      clearance: 0.01 mm
      drive: {y: 0 mm, z: -10 mm}
    materials: {slider: cast iron, base: steel}
    friction: ~0.1
    masses:
      - {name: saddle, mass: 70 kg, at: [0 mm, 0 mm, 295 mm]}
  - name: X
    rides_on: Y
    origin: [0 mm, 0 mm, 340 mm]
    along: +x
    up: +z
    guide:
      type: dovetail
      length: 1070 mm
      base_length: 600 mm
      stroke: 600 mm
      width: 140 mm
      height: 22 mm
      angle: 50 deg
      flat_width: 35 mm
      clearance: 0.01 mm
      drive: {y: 0 mm, z: -10 mm}
    materials: {slider: cast iron, base: steel}
    friction: ~0.1
    masses:
      - {name: table, mass: 110 kg, at: [0 mm, 0 mm, 380 mm]}
      - {name: vice and work, mass: 45 kg, at: [0 mm, 0 mm, 480 mm]}
tool: {at: [0 mm, 0 mm, 540 mm]}      # the spindle is on the frame
work: {carried_by: X}
lubricant: Vactra 2
loads:
  - name: end milling
    speeds: {X: 0.2 m/min}
    between: {Z: [-50 mm, 50 mm]}
    cut: {operation: milling, material: c45, depth: 5 mm, feed: 0.07 mm/tooth, width: 10 mm, diameter: 20 mm, teeth: 4, axis: +z}
  - {name: traverse, speeds: {X: 1.5 m/min, Y: 1 m/min, Z: 0.5 m/min}}
accuracy: {allowable_deflection: 0.2 mm}
