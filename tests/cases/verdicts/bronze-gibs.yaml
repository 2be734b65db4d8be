title: Press slide on aluminium-bronze wear plates
guide: {type: flat, length: 300 mm, width: 50 mm, count: 2}
materials: {slider: c95400, base: steel}
loads: [{name: forming off-centre, force: 120 kN, speed: 15 mm/s}, {name: approach, force: 5 kN, speed: 200 mm/s}]
