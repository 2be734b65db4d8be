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

repair:
  candidates: [dk6]
