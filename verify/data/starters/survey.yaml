# Wear measured along the way, before a repair.
# Every value is a placeholder. Add it with: slideway trail add --db FILE EVENT.yaml
asset: lathe-07/saddle
kind: survey
date: 2026-03-02            # when it happened, as year-month-day
by: your name
profile:
  - {at: 0 mm, wear: 0.01 mm}
  - {at: 400 mm, wear: 0.18 mm}
  - {at: 800 mm, wear: 0.04 mm}
text: How it was measured.
# attachments: [photo.jpg]  # paths start from this file's folder
