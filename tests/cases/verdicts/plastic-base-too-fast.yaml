title: Steel slider on ZX-100K strips
guide: {type: flat, length: 400 mm, width: 40 mm, count: 2}
materials: {slider: steel, base: zx-100k}
loads: [{name: shuttle, force: 24 kN, speed: 2 m/s}]
