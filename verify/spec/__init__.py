"""Text to a valid, frozen design, in which each value keeps its line and its spelling."""
