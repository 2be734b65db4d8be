title: Box-way carriage on a worn bed, gib and keepers set snug
guide: {type: box, length: 400 mm, span: 300 mm, width: 50 mm, height: 40 mm, keeper_width: 30 mm, clearance: 0 mm, drive: {y: 0 mm, z: -20 mm}, mounting: horizontal, base_length: 1600 mm, stroke: 1200 mm}
masses: [{name: carriage, mass: 300 kg, at: [0 mm, 0 mm, 100 mm]}]
materials: {slider: turcite-b, base: cast iron}
friction: 0.05
lubricant: Vactra 2
loads:
  - {name: turning, speed: 0.2 m/min, forces: [{at: [0 mm, 0 mm, 200 mm], force: [0 N, 1 kN, -3 kN]}]}
survey:
  - {way: top-left, profile: [{at: 0 mm, wear: 0 um}, {at: 800 mm, wear: 30 um}, {at: 1600 mm, wear: 0 um}]}
  - {way: top-right, profile: [{at: 0 mm, wear: 0 um}, {at: 800 mm, wear: 30 um}, {at: 1600 mm, wear: 0 um}]}
  - {way: side, profile: [{at: 0 mm, wear: 0 um}, {at: 800 mm, wear: 50 um}, {at: 1600 mm, wear: 0 um}]}
  - {way: gib, profile: [{at: 0 mm, wear: 0 um}, {at: 800 mm, wear: 40 um}, {at: 1600 mm, wear: 0 um}]}
  - {way: keeper-left, profile: [{at: 0 mm, wear: 0 um}, {at: 800 mm, wear: 0 um}, {at: 1600 mm, wear: 0 um}]}
  - {way: keeper-right, profile: [{at: 0 mm, wear: 0 um}, {at: 800 mm, wear: 0 um}, {at: 1600 mm, wear: 0 um}]}
accuracy: {at: [0 mm, 0 mm, 200 mm], direction: y, allowable_error: 0.01 mm}
