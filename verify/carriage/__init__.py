"""The carriage's solvers: the equilibrium of a driven rigid body, on flat faces or on bushes.

A `Body` of `balance` is the entry. On flat faces it hands arrays to `solver`, which finds the
frictionless `displacement`, which integrates each `face_pressure`. `bushes` does the same on rods,
and both add `friction`. `equilibrium` and `face_state` turn the answer into results with their
working. `docs/methods/axes.md` gives the axes and the signs.
"""
