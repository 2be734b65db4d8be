# Wear measured since the repair.
# Every value is a placeholder. Add it with: slideway trail add --db FILE EVENT.yaml
asset: lathe-07/saddle
kind: inspection
date: 2026-03-02            # when it happened, as year-month-day
by: your name
distance: 40 km             # since the repair; or hours: 2000 h, or the machine's meter: 43000 h
wear: 12 um                 # or groove_width: 1.97 mm, where the design has grooves
# attachments: [photo.jpg]  # paths start from this file's folder
