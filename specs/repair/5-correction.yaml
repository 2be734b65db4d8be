# Illustrative: no such machine or repair exists, and every figure is made up.
asset: example-lathe/saddle
kind: correction
date: 2025-09-02
by: inspector
supersedes: 4
reason: Two digits were swapped in copying the reading.
replacement:
  kind: inspection
  date: 2025-09-01
  by: inspector
  distance: 18 km
  wear: 14 um
  text: Illustrative. By dial gauge, against the unworn datum.
