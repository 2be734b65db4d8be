# Bushes on round rods. A value marked ~ is a placeholder, and warns until you replace it.
# Each number needs its unit. `slideway materials` lists the library's names.
format: 1
title: Bushes on guide rods
revision: A

guide:
  type: cylindrical
  diameter: ~50 mm          # of the rod
  length: ~100 mm           # of one bush
  count: ~2                 # rods that share the load
  # spacing: 300 mm         # for two bushes per rod: from centre to centre
  fit: H9/d9                # of the rod in the bush; or diametral_clearance, or radial_clearance
  contact_model: hertz      # or conforming, which a close fit or a heavy load needs

materials:                  # library names, or properties: {modulus: 115 GPa, poisson: 0.35}
  slider: bronze            # the bush
  base: steel               # the rod

friction: ~0.1              # optional where the library knows the pair

loads:                      # each is the total for all the rods
  - name: working
    force: ~8 kN            # across the rods, at the middle of the bushes
    moment: ~60 N m         # optional: pitching
    speed: ~15 mm/s
  - {name: return, force: ~2 kN, speed: ~120 mm/s}

# To check wear, give each load case a `time_share`, the slider a `wear` law, and:
# life: {allowable_wear: ~0.15 mm, target: ~2000 h, wear_in: true}

limits:                     # optional
  contact_stress: ~60 MPa   # without a limit, here or in a material, it is not checked
