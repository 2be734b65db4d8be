# Illustrative: no such machine or repair exists, and every figure is made up.
asset: example-lathe/bed
kind: design
date: 2026-02-12
by: repair engineer
spec: ../../specs/refaced-saddle.yaml
text: Illustrative. The bed is to be reground, and the saddle refaced on it.
