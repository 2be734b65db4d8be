title: Newly refaced (straight) saddle on a bed with a wear step
guide: {type: saddle, length: 500 mm, span: 320 mm, vee_width: 28 mm, flat_width: 40 mm, base_length: 2000 mm, stroke: 1400 mm, drive: {y: -220 mm, z: -80 mm}, mounting: horizontal}
masses: [{name: saddle, mass: 260 kg, at: [0 mm, -50 mm, 60 mm]}]
materials: {slider: moglice, base: sch25}
lubricant: Vactra 2
loads: [{name: finishing, speed: 0.1 m/min}]
accuracy: {at: [-60 mm, -40 mm, 210 mm], direction: y, allowable_error: 0.02 mm}
