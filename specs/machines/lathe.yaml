# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
# Points are in the machine's coordinates, with z up and every axis at the middle of its base.
# `along` and `up` are the directions of each guide's own x and z.
title: Lathe, with its saddle and cross-slide
axes:
  - name: Z
    origin: [0 mm, 0 mm, 0 mm]
    along: +x               # the spindle's direction
    up: +z
    guide:
      type: saddle
      length: 460 mm
      base_length: 1700 mm
      stroke: 1000 mm
      span: 280 mm
      vee_width: 24 mm
      flat_width: 34 mm
      keepers: {width: 14 mm, depth: 25 mm, clearance: 0.02 mm}
      drive: {y: -180 mm, z: -75 mm}
    materials: {slider: turcite-b, base: cast iron}
    friction: ~0.05
    masses:
      - {name: saddle and apron, mass: 150 kg, at: [0 mm, -60 mm, 10 mm]}
  - name: X
    rides_on: Z
    origin: [0 mm, -70 mm, 70 mm]
    along: +y
    up: +z
    guide:
      type: dovetail
      length: 340 mm
      base_length: 520 mm
      stroke: 140 mm
      width: 110 mm
      height: 20 mm
      angle: 55 deg
      flat_width: 30 mm
      clearance: 0.01 mm
      drive: {y: 0 mm, z: 10 mm}
    materials: {slider: cast iron, base: steel}
    friction: ~0.1
    masses:
      - {name: slide and tool post, mass: 45 kg, at: [0 mm, -90 mm, 120 mm]}
tool: {carried_by: X, at: [-30 mm, -40 mm, 190 mm]}     # the work is held by the frame
lubricant: Vactra 2
loads:
  - name: turning
    speeds: {Z: 0.15 m/min}
    time_share: 85 %
    cut: {operation: turning, material: c45, depth: 2.5 mm, feed: 0.3 mm/rev}
  - {name: return, speeds: {Z: 2.5 m/min, X: 1 m/min}, time_share: 15 %}
life: {allowable_wear: 0.05 mm, target: 5 years, usage: 2000 h/year}
accuracy: {allowable_deflection: 0.04 mm}
