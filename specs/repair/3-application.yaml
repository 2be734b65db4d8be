# Illustrative: no such machine or repair exists, and every figure is made up.
asset: example-lathe/saddle
kind: application
date: 2025-03-03
by: maintenance fitter
product: Moglice
batch: EXAMPLE-001
expiry: 2025-11
surface_preparation: Milled back 1.5 mm, left rough and degreased.
layer_thickness: 1.5 mm
cure_temperature: 21 degC
cure_time: 26 h
text: Illustrative. Cast against the reground bed.
