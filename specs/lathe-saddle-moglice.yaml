# An illustrative design: its sizes and loads are typical, and of no particular machine.
id: LS-400-saddle
title: Lathe saddle, refaced with Moglice
revision: B
project: Overhaul of a 400 mm lathe
drawing: LS-400.03.010
notes: The worn saddle ways are milled back and refaced against the reground bed.

# x runs along the bed from the saddle's middle, y toward the back, and z up from the flat.
guide:
  type: saddle
  length: 480 mm
  span: 300 mm
  vee_width: 30 mm
  flat_width: 40 mm
  base_length: 1800 mm
  stroke: 1000 mm
  drive: {y: -210 mm, z: -80 mm}
  mounting: horizontal

masses:
  - {name: saddle and apron, mass: 180 kg, at: [0 mm, -50 mm, 60 mm]}

materials:
  slider: moglice
  base: sch25

lubricant: {grade: И-Н-Е-68}

grooves: {type: triangular, depth: 1 mm, half_angle: 45 deg, pitch: 60 mm}

loads:
  - name: roughing
    speed: 0.15 m/min
    time_share: 35 %
    cut: {operation: turning, material: c45, depth: 3 mm, feed: 0.3 mm/rev, at: [-40 mm, -50 mm, 200 mm]}
  - name: finishing
    speed: 0.08 m/min
    time_share: 60 %
    cut: {operation: turning, material: c45, depth: 0.5 mm, feed: 0.1 mm/rev, at: [-40 mm, -50 mm, 200 mm]}
  - {name: rapid traverse, speed: 3.8 m/min, time_share: 5 %}

life:
  allowable_wear: 0.1 mm
  target: 2 years
  usage: 2000 h/year

factors: {load: 1.25, life: 1.25}

repair:
  thickness: 1.5 mm
  candidates: [dk6]
