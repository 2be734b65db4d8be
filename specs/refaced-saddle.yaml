# An illustrative design: its sizes and loads are typical, and of no particular machine.
# A value marked ~ is a placeholder, and warns until you replace it.
id: example-refacing
title: Saddle, refaced on a reground bed
guide:
  type: saddle
  length: 500 mm
  span: 320 mm
  vee_width: 28 mm
  flat_width: 40 mm
  base_length: 2000 mm
  stroke: 1400 mm
  drive: {y: -220 mm, z: -80 mm}
  mounting: horizontal
  compliance: ~10 um/MPa
masses:
  - {name: saddle, mass: 260 kg, at: [0 mm, -50 mm, 60 mm]}
materials:
  slider: {from: moglice, density: ~1.6 g/cm3}
  base:
    from: cast iron
    wear: {law: archard, rate: ~3e-7 mm3/(N m), source: Assumed for this example.}
lubricant: Vactra 2
loads:
  - name: chuck work
    speed: 0.2 m/min
    time_share: 95 %
    between: [-700 mm, -400 mm]
    cut: {operation: turning, material: c45, depth: 2 mm, feed: 0.25 mm/rev, at: [-60 mm, -40 mm, 210 mm]}
  - {name: traverse, speed: 2 m/min, time_share: 5 %}
life: {allowable_wear: 0.15 mm, target: 8000 h}
survey:                     # after regrinding, by an indicator from one straightedge
  - {way: vee-front, profile: [{at: 0 mm, wear: 0 um}, {at: 1000 mm, wear: 2 um}, {at: 2000 mm, wear: 0 um}]}
  - {way: vee-back, profile: [{at: 0 mm, wear: 0 um}, {at: 1000 mm, wear: -1 um}, {at: 2000 mm, wear: 1 um}]}
  - {way: flat, profile: [{at: 0 mm, wear: 0 um}, {at: 1000 mm, wear: -2 um}, {at: 2000 mm, wear: 0 um}]}
accuracy: {at: [-60 mm, -40 mm, 210 mm], direction: y, allowable_error: 0.015 mm, allowable_deflection: 0.005 mm}
repair: {thickness: 1.5 mm, min_thickness: ~1 mm, max_thickness: ~3 mm}
