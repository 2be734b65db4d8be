title: Steel carriage on nylon wear strips
guide: {type: flat, length: 400 mm, width: 40 mm, count: 2, base_length: 800 mm, stroke: 400 mm}
materials:
  slider: {from: steel, wear: {law: archard, rate: 1e-8 mm3/(N m), source: supplier}}
  base: nylon
loads: [{name: shuttle, force: 8 kN, speed: 0.2 m/s}]
life: {allowable_wear: 0.2 mm, target: 8000 h}
