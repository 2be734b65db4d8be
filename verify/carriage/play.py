"""Where a carriage lies within its play: at the end that moves a tool furthest, either way."""

import numpy as np

from verify.carriage.balance import solved
from verify.carriage.friction import load_less_drive
from verify.carriage.solver import Problems
from verify.formula import Numbers

PROBE = 1e-7  # of the load: a force at the tool that takes up free play, and is else negligible
RIGID = 1e-4  # loads scaled by this take up the same play, with next to no elastic movement
GRIP = (0.05, 0.25)  # the range of the friction that may hold a carriage within its play


def grip_of(friction: Numbers, force: Numbers) -> Numbers:
    """Return the force that friction can hold, on faces that bear that `force`."""
    return np.clip(friction, *GRIP) * force


@np.errstate(all="ignore")
def looseness(holding: Numbers, grip: Numbers) -> Numbers:
    """Return 1 where a `holding` force cannot beat the `grip`, falling to 0 at twice that.

    A sharp limit would let a tiny change of a load make the result jump.
    """
    return np.nan_to_num(np.clip(2 - holding / grip, 0, 1), nan=1)


def at_both_ends(problems: Problems, lever: Numbers, force: Numbers | None = None) -> Numbers:
    """Return the displacements with the tool pushed each way, along a new first axis.

    `lever` is the tool's movement for a unit of each displacement. The push is the `force`, or
    else just enough to take up any play that is free.
    """
    if force is None:
        force = PROBE * abs(problems.load[..., :3]).max(axis=-1)
    push = np.expand_dims(force, -1) * lever
    push = np.concatenate([0 * push[..., :1], push], axis=-1)
    ends = Problems(*(np.stack([each, each]) for each in problems))  # one solve for both
    return solved(
        ends._replace(load=np.stack([problems.load + push, problems.load - push]))
    ).displacement


@np.errstate(all="ignore")
def stuck_play(problems: Problems, lever: Numbers, grip: Numbers) -> Numbers:
    """Return the further displacement each way across play that the loads could not undo.

    The loads press the carriage to one end of that play, but too weakly to beat the `grip`.
    """
    rigid = problems._replace(load=RIGID * problems.load, drag=0 * problems.drag)
    grip = np.broadcast_to(grip, problems.drag.shape)
    shift = at_both_ends(rigid, lever, RIGID * 2 * grip) - at_both_ends(rigid, lever)
    work = -(load_less_drive(problems.load, problems.drive) * shift).sum(axis=-1)
    holding = work / abs((shift * lever).sum(axis=-1))
    return np.nan_to_num(looseness(holding, grip)[..., None] * shift)
