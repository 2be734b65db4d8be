title: Packaging carriage, two 20 mm rods, four iglidur J bushes
guide:
  type: cylindrical
  diameter: 20 mm
  length: 30 mm
  count: 2
  spacing: 120 mm
  fit: E10/h9
  stroke: 400 mm
  base_length: 700 mm
  contact_model: conforming
  drive_offset: 110 mm
materials: {slider: {from: iglidur J, poisson: 0.4, wear: unknown}, base: steel}
friction: 0.15
loads:
  - {name: cycle, force: 118 N, rate: 60 cycles/min, thrust: 95 N, moment: 6.7 N m}
life: {allowable_wear: 0.15 mm, target: 2 years, usage: 6000 h/year, wear_in: true}
