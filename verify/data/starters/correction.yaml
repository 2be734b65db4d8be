# Supersedes an entry. Both stay visible.
# Every value is a placeholder. Add it with: slideway trail add --db FILE EVENT.yaml
asset: lathe-07/saddle
kind: correction
date: 2026-03-02            # when it happened, as year-month-day
by: your name
supersedes: 4               # `slideway trail status ASSET` lists the numbers
reason: What was wrong with it.
replacement:                # the event as it should have been; leave it out to withdraw the entry
  kind: inspection
  date: 2026-03-01
  by: who made it
  distance: 40 km
  wear: 21 um
# attachments: [photo.jpg]  # paths start from this file's folder
