title: 400 mm lathe saddle, iron on iron, two shifts
guide: {type: saddle, length: 500 mm, span: 320 mm, vee_width: 28 mm, flat_width: 40 mm, base_length: 2000 mm, stroke: 1400 mm, drive: {y: -220 mm, z: -80 mm}, mounting: horizontal}
masses: [{name: saddle, mass: 260 kg, at: [0 mm, -50 mm, 60 mm]}]
materials: {slider: {from: grey-iron, hardness: 200 HB}, base: {from: grey-iron, hardness: 200 HB}}
lubricant: Vactra 2
loads:
  - {name: turning, speed: 0.15 m/min, time_share: 90 %, between: [-700 mm, -400 mm], cut: {operation: turning, material: c45, depth: 3 mm, feed: 0.3 mm/rev, at: [-60 mm, -40 mm, 210 mm]}}
  - {name: return, speed: 1.5 m/min, time_share: 10 %, between: [-700 mm, -400 mm]}
life: {allowable_wear: 0.05 mm, allowable_base_wear: 0.02 mm, target: 30 years, usage: 4000 h/year}
accuracy: {at: [-60 mm, -40 mm, 210 mm], direction: y, allowable_error: 0.005 mm}
