# Every value has its source. A single letter is a key of `verify/formula/references.py`.
library: 1

materials:
  - {name: steel, title: Steel, aliases: [carbon steel, сталь], source: C, modulus: 210 GPa, poisson: 0.28, metal: true}
  - name: grey-iron
    title: Grey iron
    aliases: [gray iron, grey cast iron, gray cast iron, сірий чавун, серый чугун]
    source: C
    modulus: 110 GPa
    poisson: 0.22
    metal: true
  - {name: bronze, title: Bronze, aliases: [бронза], source: C, modulus: 115 GPa, poisson: 0.35, metal: true}
  - {name: sch25, title: СЧ25, aliases: [СЧ25, CЧ25], family: grey-iron, source: D, modulus: 110 GPa, poisson: 0.25}
  - {name: moglice, title: Moglice, aliases: [Моглайс], source: D, modulus: 11.2 GPa, poisson: 0.4, metal: false}
  - {name: dk6, title: ДК6, aliases: [ДК6], source: D, modulus: 6.5 GPa, poisson: 0.4, metal: false}
  # These two sources give a tensile modulus, and no allowable pressure or wear constants.
  - {name: rulon-142, title: Rulon 142, source: G, modulus: 230000 psi, metal: false}
  - {name: zx-100k, title: ZX-100K, aliases: [Zedex 100K], source: H, modulus: 2500 MPa, metal: false}

pairs:
  - slider: grey-iron
    base: grey-iron
    source: A
    friction: 0.1
    wear:
      law: dimensionless
      coefficient: 2e-8
      caveat: >-
        The source gives its iron's hardness as "HB = 400 MPa", so its coefficient may be meant
        for the Brinell number. If it is, the life is 9.8 times shorter.
  # Both were measured on СЧ25 in И-20 oil.
  - slider: moglice
    base: grey-iron
    source: D
    friction: 0.08
    wear: &composite
      {law: tribokinetic, B: 1.1e9, m: 1.9, tau0: 0.05 MPa, min_pressure: 2.5 MPa, max_pressure: 10 MPa}
  - {slider: dk6, base: grey-iron, source: D, friction: 0.06, wear: *composite}

oils:
  - {name: И-30, aliases: [I-30, І-30], source: A, viscosity: 40 mm2/s}
  # [A] names these against stick-slip. The number in each name is its viscosity grade.
  - {name: И-Н-Е-68, aliases: [I-N-E-68, І-Н-Е-68], source: A, viscosity_40: 68 mm2/s, anti_stick_slip: true}
  - {name: И-Н-Е-100, aliases: [I-N-E-100, І-Н-Е-100], source: A, viscosity_40: 100 mm2/s, anti_stick_slip: true}
  - {name: И-Н-Е-220, aliases: [I-N-E-220, І-Н-Е-220], source: A, viscosity_40: 220 mm2/s, anti_stick_slip: true}
  # An ISO grade is named for its viscosity at 40 °C.
  - {name: ISO VG 10, source: ISO viscosity grade, viscosity_40: 10 mm2/s}
  - {name: ISO VG 15, source: ISO viscosity grade, viscosity_40: 15 mm2/s}
  - {name: ISO VG 22, source: ISO viscosity grade, viscosity_40: 22 mm2/s}
  - {name: ISO VG 32, source: ISO viscosity grade, viscosity_40: 32 mm2/s}
  - {name: ISO VG 46, source: ISO viscosity grade, viscosity_40: 46 mm2/s}
  - {name: ISO VG 68, source: ISO viscosity grade, viscosity_40: 68 mm2/s}
  - {name: ISO VG 100, source: ISO viscosity grade, viscosity_40: 100 mm2/s}
  - {name: ISO VG 150, source: ISO viscosity grade, viscosity_40: 150 mm2/s}
  - {name: ISO VG 220, source: ISO viscosity grade, viscosity_40: 220 mm2/s}
  - {name: ISO VG 320, source: ISO viscosity grade, viscosity_40: 320 mm2/s}
  - {name: ISO VG 460, source: ISO viscosity grade, viscosity_40: 460 mm2/s}
  - {name: ISO VG 680, source: ISO viscosity grade, viscosity_40: 680 mm2/s}
  - {name: ISO VG 1000, source: ISO viscosity grade, viscosity_40: 1000 mm2/s}
  - {name: ISO VG 1500, source: ISO viscosity grade, viscosity_40: 1500 mm2/s}
