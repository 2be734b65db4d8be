"""Defines the colours of every chart and picture, which stay distinct in black and white."""

INK, ACCENT, FAINT, TINT = "#1b1f24", "#1f4e79", "#9aa3ad", "#c3d5e8"
GRID, SHADE, DOUBT = "#dde1e6", "#dfe8f1", "#fbeecb"
