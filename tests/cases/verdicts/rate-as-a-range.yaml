guide: {type: flat, length: 500 mm, width: 50 mm}
materials:
  slider: {name: liner, wear: {law: archard, rate: [1e-7 mm3/(N m), 5e-7 mm3/(N m)], source: made up}}
  base: steel
friction: 0.1
loads: [{name: feed, force: 10 kN, speed: 10 mm/s}]
life: {allowable_wear: 0.1 mm, target: 1000 km}
