"""Fits wear constants to a table of tribometer tests, or to a repair record."""
