"""Provides fonts, charts, templates, layout and PDF/A, for any document."""
