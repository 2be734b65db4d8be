# A slider on a symmetric vee. A value marked ~ is a placeholder, and warns until you replace it.
# Each number needs its unit. `slideway materials` lists the library's names.
format: 1
title: Slider on a vee
revision: A

guide:
  type: vee
  length: ~400 mm           # of the slider, in contact
  width: ~25 mm             # of one of the vee's two faces
  angle: ~90 deg            # included, between the faces
  count: ~1                 # identical vees that share the load

materials:
  slider: grey-iron         # a library name, or properties: {from: grey-iron, hardness: 200 HB}
  base: steel

friction: ~0.1              # optional where the library knows the pair

lubricant: {grade: ISO VG 68, anti_stick_slip: true}

loads:                      # each is the total for all the guides
  - name: working
    force: ~12 kN           # downward, at the middle of the slider
    moment: ~300 N m        # optional: pitching
    speed: ~0.3 m/min
  - {name: rapid, force: ~4 kN, speed: ~4 m/min}

# To check wear, give each load case a `time_share`, the slider a `wear` law, and:
# life: {allowable_wear: ~0.05 mm, target: ~8000 h}

# limits: {pressure: ~2.5 MPa}    # optional: replaces the default limit of 2 or 5 MPa
