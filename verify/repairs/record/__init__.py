"""The repair record: what was found, calculated, applied and measured, in a chain of hashes."""
