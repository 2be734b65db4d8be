"""The works that formulas and library values cite."""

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
}
