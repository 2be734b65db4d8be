# The machine's meter was replaced or reset, or it rolled over.
# Every value is a placeholder. Add it with: slideway trail add --db FILE EVENT.yaml
asset: lathe-07/saddle
kind: meter
date: 2026-03-02            # when it happened, as year-month-day
by: your name
was: 43120 h                # the last reading before, or the figure at which it rolled over
meter: 0 h                  # the first reading after
