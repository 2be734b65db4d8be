"""The works that formulas and library values cite."""

from collections.abc import Iterator
from dataclasses import dataclass

from verify.base import Text, _

REFERENCES = {
    "A": "Dykha O.V., Vychavka A.A. Calculation estimation of wear sliding directing with "
    "lubricating grooves of triangular profile. Problems of Tribology, 2016, no. 3, 92–97.",
    "B": "Dykha O.V., Vychavka A.A., Velboi V.P. Wear models of sliding guides with lubrication "
    "profiles of variable depth. Problems of Tribology, 2017, no. 1.",
    "C": "Velboi V.P., Dykha M.O. To calculate the contact parameters and the friction forces in "
    "cylindrical sliding guide.",
    "D": "Chernets M.V., Ischenko A.O., Kornienko A.O., Radionenko O.V., Fedorchuk S.V. On the "
    "question of calculation method of service life of flat slide guides with elements made of "
    "polymer composites.",
    "E": "Standard H49-2, as quoted in Modular Design for Machine Tools, Table 5-1.",
    "F": "ASTM D341, the viscosity–temperature equation.",
    "G": "Polytech Industrial. Rulon 142, table of properties. "
    "polytechindustrial.com/products/plastic-stock-shapes/rulon-142",
    "H": "Wolko. Materiál ZEDEX 100, table 1 (in Czech). doczz.cz/doc/210521",
    "I": "ISO 286-1, standard tolerances and fundamental deviations.",
    "J": "Levina's values of contact compliance, as quoted in Modular Design for Machine Tools, "
    "Table 6-7.",
    "K": "Tabellenbuch Zerspantechnik. Europa-Lehrmittel, 2015, pages 207–211, seen only "
    "as others transcribed it.",
    "L": "Neale. The Tribology Handbook, limits for filled PTFE running dry.",
    "M": "Lubriquip, bulletin 20115, on the lubricant that a bearing needs.",
    "S": "Budynas R.G., Nisbett J.K. Shigley's Mechanical Engineering Design, section 12-15, seen "
    "only as others transcribed it.",
}
AUTHORS = {"A": _("Dykha and Vychavka"), "D": _("Chernets et al."), "S": _("Budynas and Nisbett")}


@dataclass(frozen=True)
class Citation:
    """A reference inside a sentence. It prints as [A], and puts that work in a report's sources."""

    key: str

    def __post_init__(self) -> None:
        if self.key not in REFERENCES:
            raise KeyError(f"no reference has the key {self.key}")

    def __str__(self) -> str:
        return f"[{self.key}]"


def with_authors(key: str) -> Text:
    """Return a citation that names the authors, for a reader with no list of sources at hand."""
    return Text("{authors} {key}", {"authors": AUTHORS[key], "key": Citation(key)})


def cited_in(words: object) -> Iterator[str]:
    """Yield the keys that a sentence, or a list of sentences, cites at any depth."""
    match words:
        case Citation():
            yield words.key
        case Text():
            yield from cited_in(list(words.arguments.values()))
        case list() | tuple():
            for part in words:
                yield from cited_in(part)
