# Illustrative: no such machine exists, and every figure is made up.
asset: example-lathe/bed
kind: survey
of: bed
date: 2026-02-09
by: maintenance fitter
table: levels.csv
text: Illustrative. By a level on a 250 mm bridge, from the headstock end.
