# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
id: MT-1250-table
title: Milling table on iron ways, with ball-formed oil grooves
revision: A
project: Knee mill, 1250 mm table
drawing: MT-1250.02.001

guide:
  type: flat
  length: 700 mm
  width: 60 mm
  count: 2
  base_length: 1500 mm
  stroke: 800 mm
  overall_width: 400 mm

materials:
  slider: {from: grey-iron, name: Grey iron as cast, hardness: ~190 HB}
  base: {from: grey-iron, name: Hardened grey iron, hardness: ~450 HB}

lubricant:
  grade: ISO VG 68
  viscosity_100: ~8.7 mm2/s
  temperature: 30 °C
  anti_stick_slip: true

grooves: {type: ball, depth: 0.4 mm, ball_radius: 2 mm, length: 50 mm, pitch: 7 mm}

loads:
  - {name: face milling, force: 38 kN, moment: 3200 N m, speed: 0.5 m/min, time_share: 60 %}
  - {name: rapid traverse, force: 16 kN, moment: 900 N m, speed: 4 m/min, time_share: 25 %}
  - {name: loading, force: 16 kN, moment: 1600 N m, speed: 0 m/min, time_share: 15 %}

life:
  allowable_wear: 0.08 mm
  allowable_base_wear: 0.03 mm
  target: 20000 h
