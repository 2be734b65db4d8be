# Illustrative: no such machine or repair exists, and every figure is made up.
asset: example-lathe/saddle
kind: survey
date: 2025-02-10
by: maintenance fitter
profile:
  - {at: 0 mm, wear: 0.21 mm}
  - {at: 120 mm, wear: 0.14 mm}
  - {at: 240 mm, wear: 0.09 mm}
  - {at: 360 mm, wear: 0.13 mm}
  - {at: 480 mm, wear: 0.26 mm}
text: Illustrative. Front way of the saddle, by straightedge and feeler gauges.
attachments: [worn-way.png]
