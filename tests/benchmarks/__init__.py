"""Speed against its targets: `python -m tests.benchmarks [NAME…]`.

A benchmark is a module here with `run(scratch)`, which yields `Figure`s.
"""
