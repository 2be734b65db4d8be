"""Wears a carriage and its bed together, step by step. It takes plain numbers, of one design.

`mesh` divides the faces into cells, `contact` finds their pressures in every state of the duty, and
`run` wears them.
"""
