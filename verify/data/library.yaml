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
  # These two sources give a tensile modulus, and no wear constants.
  - name: rulon-142
    title: Rulon 142
    source: G
    modulus: 230000 psi
    density: 3.16 g/cm3
    <<: &filled_ptfe
      limits_source: L
      allowable_pressure: 7 MPa
      allowable_pv: 0.35 MPa m/s
      metal: false
      caveat: Its limits are those of filled PTFE as a class, running dry, and not its maker's.
  - {name: zx-100k, title: ZX-100K, aliases: [Zedex 100K], source: H, modulus: 2500 MPa, density: 1.35 g/cm3, metal: false}

  - {name: cast-iron, title: "Cast iron, taken as grey", aliases: [чавун, чугун], family: grey-iron, since: 0.2.0,
     source: C, modulus: 110 GPa, poisson: 0.22}
  - {name: turcite-b, title: Turcite-B, since: 0.2.0, source: L, <<: *filled_ptfe}
  - {name: filled-ptfe, title: Filled PTFE, since: 0.2.0, source: L, <<: *filled_ptfe}
  - {name: ptfe, title: Plain PTFE, aliases: [фторопласт], since: 0.2.0, source: S, metal: false,
     allowable_pressure: 3.4 MPa, allowable_pv: 0.035 MPa m/s, max_speed: 0.51 m/s}
  - {name: nylon, title: Nylon, aliases: [PA6, PA66], since: 0.2.0, source: S, metal: false,
     allowable_pressure: 6.9 MPa, allowable_pv: 0.07 MPa m/s, max_speed: 5.1 m/s,
     caveat: Its PV limit is the lower of two that its source gives.}
  - {name: nylon-ptfe, title: PA66 with 15 % PTFE, since: 0.2.0, source: S, metal: false, allowable_pv: 7000 psi ft/min}
  - {name: acetal, title: Acetal, aliases: [POM, Delrin, acetal homopolymer], since: 0.2.0, source: S, metal: false,
     allowable_pressure: 6.9 MPa, allowable_pv: 0.105 MPa m/s, max_speed: 5.1 m/s}
  - {name: acetal-copolymer, title: Acetal copolymer, aliases: [POM-C], since: 0.2.0, source: S, metal: false,
     allowable_pressure: 6.9 MPa, allowable_pv: 5000 psi ft/min, max_speed: 5.1 m/s,
     caveat: Its limits on pressure and speed are those of acetal as a class.}
  - {name: phenolic, title: Phenolic, since: 0.2.0, source: S, metal: false,
     allowable_pressure: 41 MPa, allowable_pv: 0.525 MPa m/s, max_speed: 12.7 m/s}
  - {name: phenolic-glass, title: Phenolic with 25 % glass, since: 0.2.0, source: S, metal: false,
     allowable_pv: 11500 psi ft/min}
  - {name: cast-bronze, title: Cast bronze, since: 0.2.0, source: S, metal: true, bearing: true,
     allowable_pressure: 31 MPa, allowable_pv: 1.75 MPa m/s, max_speed: 7.6 m/s}
  - {name: sintered-bronze, title: Sintered bronze, since: 0.2.0, source: S, metal: true, allowable_pv: 8500 psi ft/min}
  - {name: c93200, title: Bronze C93200, aliases: [SAE 660, bronze C93200], since: 0.2.0, source: diversifiedbronze.com,
     metal: true, bearing: true, allowable_pressure: 20.7 MPa, allowable_pv: 2.63 MPa m/s, max_speed: 3.8 m/s}
  - {name: c95400, title: Aluminium bronze C95400, aliases: [bronze C95400], since: 0.2.0, source: diversifiedbronze.com,
     metal: true, bearing: true, allowable_pressure: 27.6 MPa, allowable_pv: 4.38 MPa m/s, max_speed: 1.14 m/s}
  - {name: oiles-500, title: Oiles 500, since: 0.2.0, source: S, metal: true, bearing: true,
     allowable_pressure: 24.5 MPa, allowable_pv: 1.64 MPa m/s, max_speed: 0.51 m/s}
  - {name: oiles-800, title: Oiles 800, since: 0.2.0, source: S, metal: true, allowable_pv: 18000 psi ft/min}
  - {name: ggb-du, title: GGB DU, aliases: [DU], since: 0.2.0, source: ggbearings.com, metal: false, bearing: true,
     allowable_pressure: 140 MPa, allowable_pv: 1.8 MPa m/s, max_speed: 2.5 m/s,
     caveat: &in_oil "Its limits are for dry running or, if the spec has a lubricant, for running in oil."}
  - {name: ggb-dp4-b, title: GGB DP4-B, aliases: [DP4-B], since: 0.3.0, source: ggbearings.com, metal: false, bearing: true,
     allowable_pressure: 140 MPa, allowable_pv: 1.0 MPa m/s, max_speed: 2.5 m/s, caveat: *in_oil}
  - {name: iglidur-j, title: iglidur J, aliases: [iglide J], since: 0.2.0, source: igus.com, metal: false, modulus: 2.4 GPa,
     allowable_pressure: 35 MPa, allowable_pv: 0.34 MPa m/s,
     caveat: &static "Its pressure limit is static, and its PV limit is for dry running on steel."}
  - {name: iglide-t500, title: iglide T500, since: 0.2.0, source: igus.com, metal: false, modulus: 8.1 GPa,
     allowable_pressure: 150 MPa, allowable_pv: 1.32 MPa m/s, max_speed: 5 m/s, caveat: *static}
  - {name: iglidur-j260, title: iglidur J260, aliases: [iglide J260], since: 0.3.0, source: igus.eu, metal: false, modulus: 2.2 GPa,
     density: 1.35 g/cm3, allowable_pressure: 40 MPa, allowable_pv: 0.35 MPa m/s}
  - {name: iglidur-p210, title: iglidur P210, aliases: [iglide P210], since: 0.3.0, source: igus.co.uk, metal: false, modulus: 2.5 GPa,
     density: 1.40 g/cm3, allowable_pressure: 50 MPa, allowable_pv: 0.4 MPa m/s}
  - {name: skc, title: SKC, since: 0.3.0, source: No data sheet was found, metal: false}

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
  # Where a source gives a range of friction, `friction` is its top.
  - {slider: rulon-142, base: steel, running: dry, since: 0.2.0, source: G, friction: 0.15}
  - {slider: filled-ptfe, base: steel, running: dry, since: 0.3.0, source: L, friction: 0.35, min_friction: 0.05}
  - {slider: iglidur-j, base: steel, running: dry, since: 0.3.0, source: igus.com, friction: 0.18, min_friction: 0.06}
  - {slider: iglidur-j260, base: steel, running: dry, since: 0.3.0, source: igus.eu, friction: 0.20, min_friction: 0.06}
  - {slider: iglidur-p210, base: steel, running: dry, since: 0.3.0, source: igus.co.uk, friction: 0.19, min_friction: 0.07}
  - {slider: ggb-du, base: steel, running: dry, since: 0.3.0, source: ggbearings.com, friction: 0.25, min_friction: 0.02}
  - {slider: ggb-du, base: steel, running: lubricated, since: 0.3.0, source: ggbearings.com, friction: 0.12, min_friction: 0.02,
     allowable_pv: 5 MPa m/s, max_speed: 5 m/s}
  - {slider: ggb-dp4-b, base: steel, running: dry, since: 0.3.0, source: ggbearings.com, friction: 0.25, min_friction: 0.04}
  - {slider: ggb-dp4-b, base: steel, running: lubricated, since: 0.3.0, source: ggbearings.com, friction: 0.08, min_friction: 0.02,
     allowable_pv: 10 MPa m/s, max_speed: 5 m/s}
  - {slider: oiles-500, base: steel, running: dry, since: 0.2.0, source: S, friction: 0.03,
     wear: {law: archard, rate: 0.6e-10 in3 min/(lbf ft h), max_rate: 8.3e-7 mm3/(N m),
            source: &oiles_dry "From the factor of Budynas and Nisbett up to the top of the maker's dry range, oiles.co.jp"}}
  - {slider: oiles-500, base: steel, running: lubricated, since: 0.3.0, source: S, friction: 0.03,
     wear: &oiled_oiles {law: archard, rate: 1.7e-9 mm3/(N m), max_rate: 8.3e-8 mm3/(N m),
                         source: "The maker's rough standard for its bearings, from running in oil to oil now and then, oiles.co.jp"}}
  - {slider: oiles-800, base: steel, running: dry, since: 0.2.0, source: S,
     wear: {law: archard, rate: 3e-10 in3 min/(lbf ft h), max_rate: 8.3e-7 mm3/(N m), source: *oiles_dry}}
  - {slider: oiles-800, base: steel, running: lubricated, since: 0.3.0, source: S, wear: *oiled_oiles}
  - {slider: phenolic-glass, base: steel, running: dry, since: 0.2.0, source: S,
     wear: {law: archard, rate: 8e-10 in3 min/(lbf ft h), caveat: &factors "The source multiplies this wear factor by 1.3 to 2 for the motion, and by up to 12 for dirt and heat. Allow for both with a factor on the life."}}
  - {slider: nylon-ptfe, base: steel, running: dry, since: 0.2.0, source: S,
     wear: {law: archard, rate: 13e-10 in3 min/(lbf ft h), caveat: *factors}}
  - {slider: acetal-copolymer, base: steel, running: dry, since: 0.2.0, source: S,
     wear: {law: archard, rate: 50e-10 in3 min/(lbf ft h), caveat: *factors}}
  - {slider: acetal, base: steel, running: dry, since: 0.2.0, source: S,
     wear: {law: archard, rate: 60e-10 in3 min/(lbf ft h), caveat: *factors}}
  - {slider: sintered-bronze, base: steel, running: dry, since: 0.2.0, source: S,
     wear: {law: archard, rate: 102e-10 in3 min/(lbf ft h), caveat: *factors}}
  - {slider: nylon, base: steel, running: dry, since: 0.2.0, source: S,
     wear: {law: archard, rate: 200e-10 in3 min/(lbf ft h), caveat: *factors}}

oils:
  - {name: И-30, aliases: [I-30, І-30], source: A, viscosity: 40 mm2/s}
  # [A] names these against stick-slip. The number in each name is its viscosity grade.
  - {name: И-Н-Е-68, aliases: [I-N-E-68, І-Н-Е-68], source: A, viscosity_40: 68 mm2/s, anti_stick_slip: true}
  - {name: И-Н-Е-100, aliases: [I-N-E-100, І-Н-Е-100], source: A, viscosity_40: 100 mm2/s, anti_stick_slip: true}
  - {name: И-Н-Е-220, aliases: [I-N-E-220, І-Н-Е-220], source: A, viscosity_40: 220 mm2/s, anti_stick_slip: true}
  - {name: Vactra 1, aliases: [Vactra No. 1, Mobil Vactra 1, Mobil Vactra No. 1, Mobil Vactra Oil No. 1], since: 0.2.0,
     source: &maker "The maker's figure, seen only as others transcribed it", viscosity_40: 32 mm2/s, anti_stick_slip: true}
  - {name: Vactra 2, aliases: [Vactra No. 2, Mobil Vactra 2, Mobil Vactra No. 2, Mobil Vactra Oil No. 2], since: 0.2.0,
     source: *maker, viscosity_40: 68 mm2/s, anti_stick_slip: true}
  - {name: Vactra 4, aliases: [Vactra No. 4, Mobil Vactra 4, Mobil Vactra No. 4, Mobil Vactra Oil No. 4], since: 0.2.0,
     source: *maker, viscosity_40: 221 mm2/s, anti_stick_slip: true}
  - {name: Tonna S3 M 68, aliases: [Shell Tonna S3 M 68], since: 0.2.0, source: *maker, viscosity_40: 68 mm2/s, anti_stick_slip: true}
  - {name: Tonna S3 M 220, aliases: [Shell Tonna S3 M 220], since: 0.2.0, source: *maker, viscosity_40: 220 mm2/s, anti_stick_slip: true}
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

work_materials:
  - {name: c45, title: C45, aliases: [C45E, 1045, 1045 steel, AISI 1045, сталь 45], source: K,
     k_c: 2200 MPa, m_c: 0.14, k_f: 370 MPa, m_f: 0.73, k_p: 310 MPa, m_p: 0.43}
  - {name: 16mncr5, title: 16MnCr5, source: K,
     k_c: 2100 MPa, m_c: 0.26, k_f: 390 MPa, m_f: 0.70, k_p: 325 MPa, m_p: 0.46}
  - {name: 42crmo4, title: 42CrMo4, aliases: [4140, 4140 steel, AISI 4140], source: K,
     k_c: 2500 MPa, m_c: 0.26, k_f: 340 MPa, m_f: 0.67, k_p: 270 MPa, m_p: 0.48}
  - {name: grey-iron, title: Grey iron, aliases: [gray iron, cast iron, GJL-250, СЧ25], source: K,
     k_c: 1160 MPa, m_c: 0.26, k_f: 250 MPa, m_f: 0.70, k_p: 190 MPa, m_p: 0.46}
  - {name: stainless, title: Stainless steel, aliases: [stainless steel, X5CrNi18-10, 304], source: K,
     k_c: 2350 MPa, m_c: 0.21, k_f: 200 MPa, m_f: 0.75, k_p: 180 MPa, m_p: 0.60,
     caveat: &neighbour Its feed and passive constants are those of a neighbouring alloy.}
  - {name: aluminium, title: Aluminium, aliases: [aluminum], source: K,
     k_c: 470 MPa, m_c: 0.27, k_f: 20 MPa, m_f: 1.08, k_p: 32 MPa, m_p: 0.75, caveat: *neighbour}
