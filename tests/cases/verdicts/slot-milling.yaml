title: Knee-mill table, iron on iron
guide: {type: dovetail, length: 1070 mm, base_length: 500 mm, stroke: 600 mm, width: 150 mm, height: 28 mm, angle: 50 deg, flat_width: 35 mm, clearance: 0.02 mm, drive: {y: 0 mm, z: 10 mm}, mounting: horizontal}
masses: [{name: table and vice, mass: 160 kg, at: [0 mm, 0 mm, 70 mm]}]
materials: {slider: cast iron, base: cast iron}
lubricant: Vactra 2
friction: 0.1
loads: [{name: end milling, speed: 0.15 m/min, cut: {operation: milling, material: c45, depth: 6 mm, feed: 0.06 mm/tooth, width: 16 mm, diameter: 16 mm, teeth: 4, axis: -z, at: [0 mm, 0 mm, 200 mm], fixed_to: base}}]
