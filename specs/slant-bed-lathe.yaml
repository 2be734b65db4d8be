# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
# x runs along the bed from the carriage's middle, y up the slope, and z out from the ways.
title: Carriage of a slant-bed lathe
guide:
  type: box
  length: 520 mm
  span: 380 mm              # between the ways' middles
  width: 70 mm
  height: 40 mm
  keeper_width: 30 mm
  clearance: 0.015 mm
  drive: {y: -60 mm, z: -30 mm}
  mounting: horizontal
  slant: 45 deg
  base_length: 1600 mm
  stroke: 1000 mm
masses:
  - {name: carriage and turret, mass: 420 kg, at: [0 mm, 60 mm, 190 mm]}
materials: {slider: turcite-b, base: steel}
friction: ~0.05
lubricant: Tonna S3 M 68
loads:
  - name: roughing
    speed: 0.3 m/min
    cut:                    # the tool is behind the work, and is pushed up off the ways
      {operation: turning, material: 16MnCr5, depth: 4 mm, feed: 0.4 mm/rev, entering_angle: 75 deg,
       directions: {cutting: +z, passive: +y}, at: [-180 mm, -90 mm, 300 mm]}
  - {name: rapid, speed: 20 m/min, acceleration: 0.3 g}
