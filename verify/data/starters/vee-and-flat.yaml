# A saddle on a vee and a flat. A value marked ~ is a placeholder, and warns until you replace it.
# x runs along the travel from the slider's middle, y across it, and z up.
format: 1
title: Saddle on a vee and a flat
revision: A

guide:
  type: carriage
  length: ~400 mm           # of the slider
  drive: {y: 0 mm, z: ~-20 mm}      # the line along which it is pushed
  compliance: ~6 um/MPa     # optional: of the faces
  faces:                    # y, z: the face's middle; `normal`: the direction it pushes, from +z toward +y
    - {name: vee-outer, y: ~-131 mm, z: ~11 mm, width: ~25 mm, normal: -45 deg}
    - {name: vee-inner, y: ~-109 mm, z: ~11 mm, width: ~25 mm, normal: 45 deg}
    - {name: flat, y: ~120 mm, z: 0 mm, width: ~40 mm, normal: 0 deg}
    - {name: keeper, y: ~-150 mm, z: ~-25 mm, width: ~15 mm, normal: 180 deg, clearance: ~0.02 mm}

materials:
  slider: grey-iron         # `slideway materials` lists the library's names
  base: steel

friction: ~0.1              # optional where the library knows the pair

lubricant: {grade: ISO VG 68, anti_stick_slip: true}

loads:
  - name: working
    speed: ~0.3 m/min
    forces:                 # each acts `at` [x, y, z], with components along [x, y, z]
      - {name: weight, at: [0 mm, 0 mm, ~50 mm], force: [0 N, 0 N, ~-1 kN]}
      - {name: cut, at: [~60 mm, ~30 mm, ~120 mm], force: [~-1 kN, ~800 N, ~-3 kN]}

# To check wear, give each load case a `time_share`, the slider a `wear` law, and:
# life: {allowable_wear: ~0.05 mm, target: ~8000 h}
