"""Ways to show results. None of them computes anything."""
