# Illustrative: no such machine or repair exists, and every figure is made up.
id: example-saddle
title: Lathe saddle, refaced with Moglice (illustrative)

guide:
  type: flat
  length: 480 mm
  width: 40 mm
  count: 2
  base_length: 1800 mm
  stroke: 1000 mm
  overall_width: 310 mm

materials:
  slider: moglice
  base: sch25

lubricant: {grade: И-Н-Е-68}

grooves: {type: triangular, depth: 1 mm, half_angle: 45 deg, pitch: 60 mm}

loads:
  - {name: roughing, force: 11 kN, moment: 500 N m, speed: 0.15 m/min, time_share: 35 %}
  - {name: finishing, force: 4.5 kN, moment: 200 N m, speed: 0.08 m/min, time_share: 60 %}
  - {name: rapid traverse, force: 2.5 kN, moment: 100 N m, speed: 3.8 m/min, time_share: 5 %}

life:
  allowable_wear: 0.1 mm
  target: 3 years
  usage: 2000 h/year

repair:                     # replace the values marked ~ with those of the product's data sheet
  source: Assumed for this example, and not from any maker's data sheet.
  thickness: 1.5 mm
  min_thickness: ~1 mm
  max_thickness: ~3 mm
  min_cure_temperature: ~18 degC
  max_cure_temperature: ~30 degC
  min_cure_time: ~24 h
