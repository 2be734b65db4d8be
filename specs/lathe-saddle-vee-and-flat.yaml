# An illustrative design: its sizes, loads and wear rate are of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
id: LS-500-saddle
title: Lathe saddle on a vee and a flat
revision: A
project: 500 mm centre lathe
drawing: LS-500.03.001

# x runs along the bed from the saddle's middle, y toward the back, and z up from the flat.
guide:
  type: carriage
  length: 600 mm
  overall_width: 390 mm
  compliance: ~6 um/MPa
  drive: {y: -240 mm, z: -80 mm}
  faces:
    - {name: vee front, y: -182 mm, z: 12 mm, width: 30 mm, normal: -45 deg}
    - {name: vee back, y: -158 mm, z: 12 mm, width: 30 mm, normal: 45 deg}
    - {name: flat, y: 165 mm, z: 0 mm, width: 45 mm, normal: 0 deg}
    - {name: rear keeper, y: 185 mm, z: -28 mm, width: 16 mm, normal: 180 deg, clearance: 0.02 mm}

materials:
  slider:
    from: grey-iron
    wear: {law: archard, rate: ~3e-7 mm3/(N m), source: assumed for this example}
  base: steel

friction: ~0.1
lubricant: {grade: И-Н-Е-68}

loads:
  - name: turning
    speed: 0.2 m/min
    time_share: 90 %
    forces:
      - &weight {name: weight, at: [0 mm, -50 mm, 70 mm], force: [0 N, 0 N, -3 kN]}
      - {name: cut, at: [90 mm, -80 mm, 250 mm], force: [-2.5 kN, -3.5 kN, -9 kN]}
  - name: rapid traverse
    speed: 4 m/min
    time_share: 10 %
    forces: [*weight]

life:
  allowable_wear: 0.05 mm
  target: 8000 h
