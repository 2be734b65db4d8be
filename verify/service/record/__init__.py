"""The repair record over HTTP, by the same code as `trail`."""
