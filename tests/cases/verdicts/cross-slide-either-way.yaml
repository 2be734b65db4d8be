title: Cross-slide, longitudinal turning or facing (default directions)
guide: {type: dovetail, length: 300 mm, width: 120 mm, height: 22 mm, angle: 55 deg, flat_width: 35 mm, clearance: 0.01 mm, compliance: 6 um/MPa, drive: {y: 0 mm, z: 10 mm}, mounting: horizontal}
materials: {slider: grey-iron, base: steel}
friction: 0.1
lubricant: Vactra 2
masses: [{name: slide, mass: 60 kg, at: [0 mm, 0 mm, 50 mm]}]
loads:
  - {name: turning, speed: 0 mm/s, cut: {operation: turning, material: c45, depth: 4 mm, feed: 0.3 mm/rev, at: [100 mm, 70 mm, 120 mm]}}
