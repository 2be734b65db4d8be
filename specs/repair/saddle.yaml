# Illustrative: no such machine or repair exists, and every figure is made up.
id: example-saddle
title: Lathe saddle, refaced with Moglice (illustrative)

guide:
  type: flat
  length: 480 mm
  width: 32 mm
  count: 2
  overall_width: 310 mm

materials:
  slider: moglice
  base: sch25

lubricant: {grade: И-Н-Е-68}

grooves: {type: triangular, depth: 1 mm, half_angle: 45 deg, pitch: 60 mm}

loads:
  - {name: roughing, force: 24 kN, moment: 1100 N m, speed: 0.15 m/min, time_share: 35 %}
  - {name: finishing, force: 14 kN, moment: 650 N m, speed: 0.08 m/min, time_share: 60 %}
  - {name: rapid traverse, force: 7 kN, moment: 150 N m, speed: 3.8 m/min, time_share: 5 %}

life:
  allowable_wear: 0.1 mm
  target: 3 years
  usage: 2000 h/year

repair:                     # for a real repair, copy these from the product's data sheet
  source: Assumed for this example, and not from any maker's data sheet.
  min_thickness: 1 mm
  max_thickness: 3 mm
  min_cure_temperature: 18 degC
  max_cure_temperature: 30 degC
  min_cure_time: 24 h
