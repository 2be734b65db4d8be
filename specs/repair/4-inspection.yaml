# Illustrative: no such machine or repair exists, and every figure is made up.
asset: example-lathe/saddle
kind: inspection
date: 2025-09-01
by: inspector
distance: 18 km
wear: 41 um                 # a copying error, which the next event corrects
text: Illustrative. By dial gauge, against the unworn datum.
