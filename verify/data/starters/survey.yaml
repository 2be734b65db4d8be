# Wear measured along the ways of a bed or a slider.
# Every value is a placeholder. Add it with: slideway trail add --db FILE EVENT.yaml
asset: lathe-07/saddle
kind: survey
of: bed                     # or slider
date: 2026-03-02            # when it happened, as year-month-day
by: your name
ways:                       # or table: readings.csv, or a workbook
  - way: flat
    profile:                # indicator readings; a high spot is negative
      - {at: 0 mm, wear: 0.01 mm}
      - {at: 400 mm, wear: 0.18 mm}
      - {at: 800 mm, wear: 0.04 mm}
  - way: vee
    step: 200 mm            # of the level or autocollimator; uphill is positive
    level: [-0.2 mm/m, -0.1 mm/m, 0.15 mm/m, 0.1 mm/m]
text: How it was measured.
# attachments: [photo.jpg]  # paths start from this file's folder
