title: 16K20 saddle refaced with Moglice, ten years of one shift
guide: {type: saddle, length: 520 mm, span: 320 mm, vee_width: 28 mm, flat_width: 40 mm, keepers: {width: 15 mm, depth: 28 mm, clearance: 0.02 mm}, drive: {y: -220 mm, z: -80 mm}, mounting: horizontal}
masses: [{name: saddle, mass: 260 kg, at: [0 mm, -50 mm, 60 mm]}]
materials: {slider: moglice, base: sch25}
lubricant: Vactra 2
loads:
  - {name: roughing, speed: 0.15 m/min, time_share: 20 %, cut: {operation: turning, material: c45, depth: 3 mm, feed: 0.3 mm/rev, at: [-60 mm, -40 mm, 210 mm]}}
  - {name: finishing, speed: 0.08 m/min, time_share: 35 %, cut: {operation: turning, material: c45, depth: 0.5 mm, feed: 0.1 mm/rev, at: [-60 mm, -40 mm, 210 mm]}}
  - {name: rapid, speed: 3.8 m/min, time_share: 5 %}
  - {name: idle, speed: 0 m/min, time_share: 40 %}
life: {allowable_wear: 0.05 mm, target: 10 years, usage: 2000 h/year}
