title: Saddle without keepers, turning a 380 mm flange
guide: {type: saddle, length: 500 mm, span: 320 mm, vee_width: 28 mm, flat_width: 40 mm, drive: {y: -220 mm, z: -80 mm}, mounting: horizontal}
masses: [{name: saddle, mass: 260 kg, at: [0 mm, -50 mm, 60 mm]}]
materials: {slider: moglice, base: grey-iron}
lubricant: Vactra 2
loads:
  - {name: turning, speed: 0.15 m/min, cut: {operation: turning, material: c45, depth: 3.5 mm, feed: 0.3 mm/rev, at: [-60 mm, -190 mm, 210 mm], factor: 1.3}}
factors: {load: 1.5}
