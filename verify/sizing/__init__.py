"""Varies a design's inputs, to find what would pass and which inputs matter most."""
