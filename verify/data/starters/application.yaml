# A composite, as it was applied.
# Every value is a placeholder. Add it with: slideway trail add --db FILE EVENT.yaml
asset: lathe-07/saddle
kind: application
date: 2026-03-02            # when it happened, as year-month-day
by: your name
product: Moglice
batch: as on the tin
coat: new                   # the life counts from a new layer; or `further`, for another coat of it
expiry: 2026-12             # a day, or a month
surface_preparation: How the surface was machined and cleaned.
layer_thickness: 1.5 mm
cure_temperature: 20 degC
cure_time: 24 h
# attachments: [photo.jpg]  # paths start from this file's folder
# meter: 41000 h            # the machine's meter reading, if inspections will give one too
