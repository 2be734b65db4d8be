# Illustrative: no such machine or repair exists, and every figure is made up.
asset: example-lathe/saddle
kind: design
date: 2025-02-14
by: repair engineer
spec: saddle.yaml
text: Illustrative. Both ways are to be milled back and refaced.
