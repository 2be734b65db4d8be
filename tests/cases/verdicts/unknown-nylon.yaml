title: Nylon pads on an iron bed
guide: {type: flat, length: 400 mm, width: 40 mm, count: 2}
materials: {slider: {from: nylon, wear: unknown}, base: cast iron}
loads: [{name: shuttle, force: 8 kN, speed: 0.2 m/s}]
life: {allowable_wear: 0.2 mm, target: 8000 h}
