"""What a spec says of its loads, to the load sets to solve. No later stage reads a typed load."""

from verify.loads.resolving import resolve_loads, running_loads, weights_of
from verify.loads.sets import Focus, LoadCase, Loads, LoadSet, PlaneLoads, PointForce, PointLoads
