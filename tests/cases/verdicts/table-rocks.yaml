title: Knee-mill table, 1250 mm on a 500 mm saddle
guide: {type: dovetail, length: 1250 mm, base_length: 500 mm, stroke: 760 mm, width: 170 mm, height: 28 mm, angle: 55 deg, flat_width: 40 mm, clearance: 0.025 mm, compliance: 8 um/MPa, drive: {y: 0 mm, z: 10 mm}, mounting: horizontal}
masses: [{name: table and vice, mass: 220 kg, at: [0 mm, 0 mm, 70 mm]}]
materials:
  slider: {from: grey-iron, wear: {law: archard, rate: 3e-7 mm3/(N m), source: own fleet}}
  base: {from: steel, wear: {law: archard, rate: 3e-7 mm3/(N m), source: own fleet}}
friction: 0.1
lubricant: Vactra 2
loads:
  - {name: finishing, speed: 0.3 m/min, forces: [{at: [0 mm, 0 mm, 150 mm], force: [200 N, 0 N, -100 N], fixed_to: base}]}
life: {allowable_wear: 0.1 mm, target: 10000 h}
accuracy: {at: [0 mm, 0 mm, 150 mm], fixed_to: base, direction: z, allowable_error: 0.01 mm, allowable_deflection: 0.01 mm}
