guide: {type: flat, length: 800 mm, width: 40 mm}
materials: {slider: {from: grey-iron, hardness: 200 HB}, base: grey-iron}
lubricant: Vactra 1
loads: [{force: 1200 N, speed: 20 m/min}]
life: {allowable_wear: 0.01 mm, target: 20000 h}
