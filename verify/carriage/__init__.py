"""The carriage's solver: the equilibrium of a rigid body on faces that push and never pull.

`balance` is its entry. It hands arrays to `solver`, which adds friction to the frictionless
`displacement`, which integrates each `face_pressure`. `equilibrium` and `face_state` turn the
answer into results with their working. `docs/methods/axes.md` gives the axes and the signs.
"""
