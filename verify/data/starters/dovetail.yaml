# A slide on a dovetail. A value marked ~ is a placeholder, and warns until you replace it.
# x runs along the travel from the slider's middle, y across it, and z up.
format: 1
title: Slide on a dovetail
revision: A

guide:
  type: dovetail
  length: ~300 mm           # of the slider
  width: ~120 mm            # across the dovetail's wide end, to the sharp corners
  height: ~22 mm            # of the flanks
  angle: ~55 deg            # between a flank and the flats
  flat_width: ~35 mm        # of each of the two flats, which lie in the plane z = 0
  slider: female            # or male
  bears_on: shoulders       # the flats beside the neck; or tip, on the wide end
  clearance: ~0.01 mm       # at the gib
  compliance: ~6 um/MPa     # optional: of the faces
  drive: {y: 0 mm, z: ~10 mm}       # the line along which it is pushed

materials:
  slider: grey-iron         # `slideway materials` lists the library's names
  base: steel

friction: ~0.1              # optional where the library knows the pair

lubricant: {grade: ISO VG 68, anti_stick_slip: true}

loads:
  - name: working
    speed: ~0.3 m/min
    forces:                 # each acts `at` [x, y, z], and has its parts along [x, y, z]
      - {name: weight, at: [0 mm, 0 mm, ~50 mm], force: [0 N, 0 N, ~-1 kN]}
      - {name: cut, at: [~60 mm, ~30 mm, ~120 mm], force: [~-1 kN, ~800 N, ~-3 kN]}

# To check wear, give each load case a `time_share`, the slider a `wear` law, and:
# life: {allowable_wear: ~0.05 mm, target: ~8000 h}
