# Sizes, masses and cuts that are typical of each class, and are of no particular machine.
toolroom lathe, iron saddle on a hardened bed:
  guide: {type: saddle, length: 420 mm, span: 240 mm, vee_width: 22 mm, flat_width: 32 mm,
          keepers: {width: 14 mm, depth: 25 mm, clearance: 0.02 mm}, drive: {y: -170 mm, z: -70 mm},
          mounting: horizontal, stroke: 750 mm, base_length: 1400 mm}
  masses: [{mass: 120 kg, at: [0 mm, -50 mm, 40 mm]}]
  materials: {slider: grey-iron, base: grey-iron}
  loads:
    - {speed: 0.15 m/min, time_share: 85 %, cut: &turning
        {operation: turning, material: c45, depth: 3 mm, feed: 0.3 mm/rev, at: [0 mm, -40 mm, 170 mm]}}
    - {speed: 3 m/min, time_share: 15 %}
  life: &ten_years {allowable_wear: 0.1 mm, target: 10 years, usage: 2000 h/year}
centre lathe, refaced with Moglice:
  guide: {type: saddle, length: 560 mm, span: 330 mm, vee_width: 28 mm, flat_width: 45 mm,
          keepers: {width: 16 mm, depth: 28 mm, clearance: 0.02 mm}, drive: {y: -230 mm, z: -80 mm},
          mounting: horizontal, stroke: 1300 mm, base_length: 2200 mm}
  masses: [{mass: 280 kg, at: [0 mm, -60 mm, 60 mm]}]
  materials: {slider: moglice, base: sch25}
  loads: [{speed: 0.2 m/min, time_share: 90 %, cut: *turning}, {speed: 3.8 m/min, time_share: 10 %}]
  life: *ten_years
lathe cross-slide, dovetail:
  guide: {type: dovetail, length: 450 mm, width: 110 mm, height: 22 mm, angle: 55 deg, flat_width: 30 mm,
          clearance: 0.01 mm, drive: {y: 0 mm, z: 5 mm}, mounting: horizontal}
  masses: [{mass: 45 kg, at: [0 mm, 0 mm, 60 mm]}]
  materials: {slider: grey-iron, base: grey-iron}
  loads:
    - {speed: 0.08 m/min, cut:
        {operation: turning, material: c45, depth: 2 mm, feed: 0.2 mm/rev, at: [60 mm, 30 mm, 110 mm]}}
  life: *ten_years
knee mill, table on a dovetail:
  guide: {type: dovetail, length: 1070 mm, base_length: 600 mm, stroke: 500 mm, width: 150 mm, height: 28 mm,
          angle: 55 deg, flat_width: 35 mm, clearance: 0.015 mm, drive: {y: 0 mm, z: 10 mm}, mounting: horizontal}
  masses: [{mass: 140 kg, at: [0 mm, 0 mm, 60 mm]}]
  materials: {slider: grey-iron, base: grey-iron}
  loads:
    - {speed: 0.2 m/min, cut:
        {operation: milling, material: c45, depth: 4 mm, feed: 0.06 mm/tooth, width: 16 mm, diameter: 16 mm,
         teeth: 4, axis: -z, at: [0 mm, 0 mm, 180 mm], fixed_to: base}}
  life: *ten_years
machining centre, Turcite on hardened box ways:
  guide: {type: box, guiding: narrow, length: 900 mm, span: 400 mm, width: 80 mm, height: 40 mm, keeper_width: 35 mm,
          clearance: 0.01 mm, drive: {y: 0 mm, z: -10 mm}, mounting: horizontal, stroke: 800 mm, base_length: 1800 mm}
  masses: [{mass: 900 kg, at: [0 mm, 0 mm, 150 mm]}]
  materials: {slider: turcite-b, base: steel}
  friction: 0.05
  loads:
    - {speed: 0.8 m/min, time_share: 85 %, cut:
        {operation: milling, material: c45, depth: 3 mm, feed: 0.2 mm/tooth, width: 60 mm, diameter: 80 mm,
         teeth: 6, entering_angle: 45 deg, axis: -z, at: [0 mm, 50 mm, 300 mm], fixed_to: base}}
    - {speed: 20 m/min, acceleration: 0.2 g, time_share: 15 %}
  life: {allowable_wear: 0.1 mm, target: 20000 h}
surface grinder, table on a vee and a flat:
  guide: {type: saddle, length: 900 mm, span: 180 mm, vee_width: 22 mm, flat_width: 35 mm,
          drive: {y: 0 mm, z: -10 mm}, mounting: horizontal, stroke: 500 mm, base_length: 1400 mm}
  masses: [{mass: 130 kg, at: [0 mm, 0 mm, 70 mm]}]
  materials: {slider: grey-iron, base: grey-iron}
  loads: [{speed: 20 m/min, forces: [{at: [0 mm, 0 mm, 160 mm], force: [60 N, 0 N, -150 N], fixed_to: base}]}]
  life: {allowable_wear: 0.03 mm, target: 10000 h}
planer table:
  guide: {type: vee, length: 4000 mm, width: 90 mm, angle: 110 deg, count: 2, stroke: 3500 mm, base_length: 7800 mm}
  materials: {slider: grey-iron, base: grey-iron}
  loads: [{force: 90 kN, moment: 25 kN m, speed: 30 m/min}]
  life: {allowable_wear: 0.2 mm, target: 15000 h}
shaper ram:
  guide: {type: flat, length: 700 mm, width: 50 mm, count: 2, stroke: 400 mm, base_length: 1200 mm}
  materials: {slider: grey-iron, base: grey-iron}
  loads: [{force: 6 kN, moment: 600 N m, rate: 40 strokes/min}]
  life: {allowable_wear: 0.15 mm, target: 8000 h}
press slide on bronze gibs:
  guide: {type: flat, length: 600 mm, width: 80 mm, count: 2, stroke: 150 mm, base_length: 900 mm}
  materials: {slider: c95400, base: steel}
  loads:
    - {force: 300 kN, rate: 40 strokes/min, time_share: 5 %}
    - {force: 10 kN, rate: 40 strokes/min, time_share: 95 %}
  life: {allowable_wear: 0.15 mm, target: 20 million strokes}
die set, bronze bushes on four posts:
  guide: {type: cylindrical, diameter: 32 mm, length: 70 mm, count: 4, fit: H6/g5, contact_model: conforming,
          stroke: 50 mm, base_length: 200 mm, drive_offset: 0 mm}
  materials: {slider: {from: c93200, modulus: 100 GPa}, base: steel}
  loads: [{force: 1.5 kN, rate: 80 strokes/min}]
  life: {allowable_wear: 0.03 mm, target: 5 million strokes}
injection moulder, platen on tie bars in oiled bushes:
  guide: {type: cylindrical, diameter: 80 mm, length: 120 mm, count: 4, fit: H8/f7, contact_model: conforming,
          stroke: 350 mm, base_length: 1500 mm}
  materials: {slider: {from: oiles-500, modulus: 100 GPa}, base: steel}
  loads: [{force: 15 kN, moment: 250 N m, rate: 4 strokes/min}]
  life: {allowable_wear: 0.2 mm, target: 3 million strokes, wear_in: true}
packaging slide, dry plastic bushes:
  guide: {type: cylindrical, diameter: 20 mm, length: 30 mm, count: 2, spacing: 120 mm, diametral_clearance: 0.06 mm,
          drive_offset: 30 mm, contact_model: conforming, stroke: 300 mm, base_length: 500 mm}
  materials: {slider: iglidur-j, base: steel}
  friction: null
  lubricant: null
  loads: [{force: 120 N, moment: 4 N m, rate: 20 strokes/min}]
  life: {allowable_wear: 0.2 mm, target: 2000 km}
tailstock on a vee:
  guide: {type: vee, length: 280 mm, width: 20 mm, angle: 90 deg}
  materials: {slider: grey-iron, base: sch25}
  loads: [{force: 700 N, moment: 25 N m, speed: 2 m/min}]
  life: {allowable_wear: 0.05 mm, target: 100 km}
