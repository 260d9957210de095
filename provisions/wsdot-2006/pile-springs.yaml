topic: Springs at a pile head
order: 500
calculation: pile_springs

# Forces and movements are magnitudes, from two runs of a lateral pile analysis: one under shear
# with the head held from turning, and one under moment with the head held from moving.

provisions:
  pile.shear:
    title: Shear applied in the first run
    cite: Project data
    symbol: V
    input: kip
    plausible: 0.1 kip to 10000 kip

  pile.deflection:
    title: Deflection under that shear
    cite: Project data
    symbol: Delta
    input: in
    plausible: 0.001 in to 36 in

  pile.induced_moment:
    title: Moment induced by that shear
    cite: Project data
    symbol: M_ind
    input: kip*in

  pile.moment:
    title: Moment applied in the second run
    cite: Project data
    symbol: M
    input: kip*in

  pile.rotation:
    title: Rotation under that moment
    cite: Project data
    symbol: theta
    input: rad
    plausible: 0.000001 rad to 0.2 rad

  pile.induced_shear:
    title: Shear induced by that moment
    cite: Project data
    symbol: V_ind
    input: kip
    plausible: 0.01 kip to 10000 kip

  pile.length:
    title: Length of the pile
    cite: Project data
    symbol: L
    input: ft
    plausible: 5 ft to 500 ft

  pile.area:
    title: Area of the pile
    cite: Project data
    symbol: A
    input: in^2
    plausible: 2 in^2 to 30000 in^2

  pile.E:
    title: Elastic modulus of the pile
    cite: Project data
    input: ksi
    plausible: 500 ksi to 35000 ksi

  pile.G:
    title: Shear modulus of the pile
    cite: Project data
    input: ksi
    plausible: 30 ksi to 15000 ksi

  pile.J:
    title: Torsion constant of the pile
    cite: Project data
    input: in^4

  pile.K_11:
    title: Lateral stiffness, K11 and K33
    cite: WSDOT 7.2.5
    unit: kip/in
    result: yes
    formula: shear / deflection

  pile.K_22:
    title: Axial stiffness
    cite: WSDOT 7.2.5
    unit: kip/in
    result: yes
    formula: area * E / length

  pile.K_44:
    title: Bending stiffness, K44 and K66
    cite: WSDOT 7.2.5
    unit: kip*in/rad
    result: yes
    formula: moment / rotation

  pile.K_55:
    title: Torsional stiffness
    cite: WSDOT 7.2.5
    unit: kip*in/rad
    result: yes
    formula: J * G / (length * 1 rad)

  pile.K_34:
    title: Cross-couple, from the induced shear
    cite: WSDOT 7.2.5
    unit: kip/rad
    formula: induced_shear / rotation

  pile.K_43:
    title: Cross-couple, from the induced moment
    cite: WSDOT 7.2.5
    unit: kip/rad
    formula: induced_moment / (deflection * 1 rad)

  pile.K_transverse:
    title: Transverse cross-couple of a fixed head, for both K34 and K43
    cite: WSDOT 7.2.5
    symbol: K_34,mean
    unit: kip/rad
    result: yes
    formula: (K_34 + K_43) / 2

  pile.K_16:
    title: Longitudinal cross-couple, from the induced shear
    cite: WSDOT 7.2.5
    unit: kip/rad
    signed: yes
    formula: -K_34

  pile.K_61:
    title: Longitudinal cross-couple, from the induced moment
    cite: WSDOT 7.2.5
    unit: kip/rad
    signed: yes
    formula: -K_43

  pile.K_longitudinal:
    title: Longitudinal cross-couple of a fixed head, for both K16 and K61
    cite: WSDOT 7.2.5
    symbol: K_16,mean
    unit: kip/rad
    signed: yes
    result: yes
    formula: (K_16 + K_61) / 2
