title: Milling head on box ways; deflection is judged with new clearances
guide: {type: box, length: 560 mm, span: 300 mm, width: 60 mm, height: 40 mm, keeper_width: 30 mm, clearance: 0.01 mm, compliance: 10 um/MPa, drive: {y: 0 mm, z: -20 mm}, mounting: vertical}
masses: [{name: head, mass: 250 kg, at: [0 mm, 0 mm, 300 mm]}]
materials: {slider: {from: turcite-b, wear: {law: archard, rate: 2e-7 mm3/(N m), source: supplier}}, base: cast iron}
friction: 0.05
lubricant: Vactra 2
loads: [{name: milling, speed: 0.5 m/min, forces: [{at: [-450 mm, 0 mm, 420 mm], force: [0 N, 1500 N, 0 N]}]}]
life: {allowable_wear: 0.1 mm, target: 20000 h}
accuracy: {at: [-450 mm, 0 mm, 420 mm], direction: y, allowable_deflection: 0.06 mm}
