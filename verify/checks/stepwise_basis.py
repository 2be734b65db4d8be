"""What the checks say of the stepwise method's runs."""

from collections.abc import Callable, Iterator

from verify.analysis.stepwise.simulations import Simulations
from verify.base import Text, _
from verify.carriage.equilibrium import TRAVEL
from verify.checks.check import Check, Condition
from verify.checks.wear_basis import as_asked
from verify.formula import Numbers
from verify.spec.labels import key_name


def why_unfinished(runs: Simulations) -> Text:
    if not runs.fault or runs.fault.is_too_long:
        return _(
            "The wear was not simulated, because that would pass the limit of work. Merge load "
            "cases that are alike, or use {method}.",
            method=key_name("life.method", "peak"),
        )
    return _(
        "The simulation found no equilibrium on the worn faces after {run}, so the carriage may "
        "tip or jam by then. Inspect it before that, or use {method}.",
        run=as_asked(runs.only.service, runs.fault.distance),
        method=key_name("life.method", "peak"),
    )


def on_the_run(runs: Simulations, is_unfinished: Numbers) -> Condition:
    return Condition("unfinished", lambda: why_unfinished(runs), is_unfinished, "life.method")


def on_the_direction(
    check: Check, is_in_doubt: Numbers, spread: Callable[[], object]
) -> Iterator[Condition]:
    """Yield the condition on a cut's open direction. `spread` gives the hopeful figure."""

    def say() -> Text:
        return _(
            "If its cuts are spread evenly over their directions, it is {figure}. Say which way "
            "each goes: give the load case {direction}, and a turning cut {directions}.",
            figure=spread(),
            direction=key_name("direction", quoted=True),
            directions=key_name("directions", quoted=True),
        )

    cases = check.analysis.loads.cases
    if any(len(x.cut.directions) > 1 or len({*x.senses}) > 1 for x in cases if x.cut):
        yield Condition("direction", say, is_in_doubt)


def ways_taken(runs: Simulations) -> Iterator[Text]:
    """Yield a sentence for each cut whose direction the run had to choose."""
    simulation = runs.only
    for number, way in simulation.chosen_ways.items():
        travel = [_("travelling {way}", way=TRAVEL[way.senses[0]])]
        case = simulation.loads.cases[number]
        yield _(
            "For wear, “{case}” is taken always to run in the way that wears most: {details}.",
            case=case.name,
            details=[*way.details, *travel * bool(case.cut)],
        )
