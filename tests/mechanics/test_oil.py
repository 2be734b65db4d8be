import pytest

import verify
from tests.designs import flat
from tests.mechanics.terms import mm2_per_s, number
from verify.mechanics.oil import viscosity_at


@pytest.mark.parametrize(("celsius", "viscosity"), [(40, 404), (60, 132.13), (100, 28)])
def test_astm_d341(celsius, viscosity):
    found = viscosity_at(number(celsius), mm2_per_s(404), mm2_per_s(28))
    assert found.value == pytest.approx(viscosity, abs=0.005)


def test_an_oil_that_would_set_solid_is_refused():
    oil = {"viscosity_40": "20000 cSt", "viscosity_100": "1 cSt", "temperature": "-40 °C"}
    (message,) = verify.check(flat(lubricant=oil)).messages
    assert "temperature" in message.text
