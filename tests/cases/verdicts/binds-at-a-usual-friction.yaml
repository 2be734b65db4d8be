title: Platen on Oiles bushes, driven 600 mm from the rods
guide: {type: cylindrical, diameter: 40 mm, length: 50 mm, count: 2, spacing: 100 mm, fit: H7/f7, contact_model: conforming, drive_offset: 600 mm}
materials: {slider: {from: oiles-500, modulus: 105 GPa, poisson: 0.33}, base: steel}
loads: [{name: lifting, force: 0 N, thrust: 500 N, speed: 50 mm/s}]
