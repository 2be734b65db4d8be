# The design calculation for a repair.
# Every value is a placeholder. Add it with: slideway trail add --db FILE EVENT.yaml
asset: lathe-07/saddle
kind: design
date: 2026-03-02            # when it happened, as year-month-day
by: your name
spec: saddle.yaml
# axis: X                   # only if the spec is a whole machine
# report: saddle.pdf        # optional: its signed report
# attachments: [photo.jpg]  # paths start from this file's folder
