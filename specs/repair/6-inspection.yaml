# Illustrative: no such machine or repair exists, and every figure is made up.
asset: example-lathe/saddle
kind: inspection
date: 2026-03-02
by: inspector
distance: 36 km
groove_width: 1.954 mm      # 2 mm when new, so 23 um of wear
text: Illustrative. By the width of an oil groove, under a measuring microscope.
