# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
id: TS-250-vee
title: Tailstock on a 90° vee
revision: A
project: Cylindrical grinder
drawing: TS-250.01.004

guide:
  type: vee
  length: 280 mm
  width: 22 mm
  angle: 90 deg

materials:
  slider: grey-iron
  base: steel

friction: ~0.1

loads:
  - {name: clamped, force: 8 kN, moment: 300 N m, speed: 0 mm/s}
  - {name: repositioning, force: 900 N, moment: 25 N m, speed: 60 mm/s}
