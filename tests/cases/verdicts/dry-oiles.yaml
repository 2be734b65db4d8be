guide: {type: flat, length: 200 mm, width: 50 mm}
materials: {slider: oiles-500, base: steel}
loads: [{name: feed, force: 10 kN, speed: 20 mm/s}]
life: {allowable_wear: 0.1 mm, target: 2000 km}
