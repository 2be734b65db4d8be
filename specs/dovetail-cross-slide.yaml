# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
id: LS-500-cross-slide
title: Cross-slide on a 55° dovetail
revision: A
project: 500 mm centre lathe
drawing: LS-500.04.001

guide:
  type: dovetail
  length: 420 mm
  width: 130 mm
  height: 25 mm
  angle: 55 deg
  flat_width: 40 mm
  clearance: 0.015 mm
  compliance: ~6 um/MPa
  drive: {y: 0 mm, z: 10 mm}

materials:
  slider: grey-iron
  base: steel

friction: ~0.12
lubricant: {grade: И-Н-Е-68}

loads:
  - name: facing
    speed: 1.5 mm/s
    forces:
      - &weight {name: weight, at: [0 mm, 0 mm, 55 mm], force: [0 N, 0 N, -600 N]}
      - {name: cut, at: [140 mm, -70 mm, 140 mm], force: [-1.8 kN, 1.2 kN, -5.5 kN]}
  - name: retracting
    speed: 30 mm/s
    forces: [*weight]
