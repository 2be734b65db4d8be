# A slider on flat ways. A value marked ~ is a placeholder, and warns until you replace it.
# Each number needs its unit. `slideway materials` lists the library's names.
format: 1
title: Slider on flat ways
revision: A

guide:
  type: flat
  length: ~500 mm           # of the slider, in contact
  width: ~50 mm             # of one face
  count: ~2                 # identical guides that share the load
  overall_width: ~300 mm    # optional: across all the guides

materials:
  slider: moglice           # a library name, or properties: {from: grey-iron, hardness: 200 HB}
  base: sch25

# friction: 0.08            # optional where the library knows the pair

lubricant: {grade: ISO VG 68, anti_stick_slip: true}

# Optional. The other types are ball and cone.
grooves: {type: triangular, depth: ~1 mm, half_angle: ~45 deg, pitch: ~50 mm}

loads:                      # each is the total for all the guides
  - name: working
    force: ~45 kN           # downward, at the middle of the slider
    moment: ~1500 N m       # optional: pitching
    speed: ~0.1 m/min
    time_share: ~90 %       # needed only for `life`; the shares sum to 100 %
  - {name: rapid, force: ~8 kN, speed: ~4 m/min, time_share: ~10 %}

# To check wear, add this. The library has a wear law for Moglice on grey iron.
# life:
#   allowable_wear: ~0.1 mm
#   target: ~4000 h         # or a distance, or years with `usage: 2000 h/year`

# limits: {pressure: ~2.5 MPa}    # optional: replaces the default limit of 2 or 5 MPa
