# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
title: Four guide posts of a die set
guide:
  type: cylindrical
  diameter: 40 mm
  length: 70 mm             # of one bush
  count: 4
  fit: H7/g6
  contact_model: conforming
  stroke: 60 mm
  drive_offset: 0 mm        # the ram is in line with the posts
materials:
  slider:
    from: SAE 660
    modulus: ~100 GPa       # the library has no values for these two
    poisson: ~0.34
  base: steel
friction: ~0.1
loads:
  - {name: blanking, force: 2 kN, rate: 60 strokes/min}     # the total side force on the four posts
life: {allowable_wear: 0.05 mm, target: 5 million strokes}
