# A slide on a dovetail. A value marked ~ is a placeholder, and warns until you replace it.
# x runs along the travel from the slider's middle, y across it, and z up.
format: 1
title: Cross-slide on a dovetail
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
  mounting: horizontal

materials:
  slider: grey-iron         # `slideway materials` lists the library's names
  base: steel

friction: ~0.1              # optional where the library knows the pair

lubricant: {grade: ISO VG 68, anti_stick_slip: true}

masses:
  - {name: slide and tool post, mass: ~60 kg, at: [0 mm, 0 mm, ~50 mm]}

loads:
  - name: facing
    speed: ~0.1 m/min
    cut:                    # or give `forces`, each with `at` and `force`
      {operation: turning, material: c45, depth: ~2 mm, feed: ~0.2 mm/rev, at: [~100 mm, ~30 mm, ~120 mm]}

# To check wear, give each load case a `time_share`, the slider a `wear` law, and:
# life: {allowable_wear: ~0.05 mm, target: ~8000 h}
