"""A design's wear by the stepwise method."""
