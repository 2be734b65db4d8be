# The bed was reground or scraped, so its earlier surveys no longer apply.
# Every value is a placeholder. Add it with: slideway trail add --db FILE EVENT.yaml
asset: lathe-07/saddle
kind: regrind
date: 2026-03-02            # when it happened, as year-month-day
by: your name
depth: 0.2 mm               # optional: how much was removed
# attachments: [photo.jpg]  # paths start from this file's folder
