"""Reads typed values with their lines: encodings, YAML, numbers, units, dates and sections."""
