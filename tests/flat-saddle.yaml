# An illustrative design: its sizes and loads are typical, and of no particular machine.
id: LS-400-saddle
title: Lathe saddle, refaced with Moglice
revision: B
project: Overhaul of a 400 mm lathe
drawing: LS-400.03.010
notes: >-
  The worn saddle ways are milled back and refaced against the reground bed.
  Both ways are taken as flats that share the load equally.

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

factors: {load: 1.25, life: 1.25}

repair:
  thickness: 1.5 mm
  candidates: [dk6]
