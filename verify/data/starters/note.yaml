# Anything else worth keeping.
# Every value is a placeholder. Add it with: slideway trail add --db FILE EVENT.yaml
asset: lathe-07/saddle
kind: note
date: 2026-03-02            # when it happened, as year-month-day
by: your name
text: What happened.
# attachments: [photo.jpg]  # paths start from this file's folder
