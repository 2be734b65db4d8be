"""Wear constants from a table of tribometer tests."""
