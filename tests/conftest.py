"""Settings shared by every test."""

from hypothesis import settings

# The same few examples on every run and machine, so a failure can always be repeated.
settings.register_profile("quick", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("quick")
