guide: {type: flat, length: 400 mm, width: 50 mm}
materials: {slider: cast iron, base: steel}
loads: [{force: 90 kN, speed: 60 m/min}]
