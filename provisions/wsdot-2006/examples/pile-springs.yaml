examples:
  pile springs:
    cite: WSDOT 7.2.5
    given:
      pile.shear: 25000 lb
      pile.deflection: 2.67 in
      pile.induced_moment: 3830000 lb*in
      pile.moment: 3910000 lb*in
      pile.rotation: 0.00845 rad
      pile.induced_shear: 18900 lb
    expect:
      pile.shear: 25 kip
      pile.induced_moment: 3830 kip*in
      pile.moment: {printed: 391 kip*in, computed: 3910 kip*in, erratum: our copy drops a zero; the pile analysis above it has 0.391D+07 lb-in.}
      pile.induced_shear: 18.9 kip
      pile.K_34: 2236 kip/rad
      pile.K_43: 1434 kip/rad
      pile.K_transverse: 1835 kip/rad
      pile.K_16: -2236 kip/rad
      pile.K_61: -1434 kip/rad
      pile.K_longitudinal: -1835 kip/rad

  pile springs that are not printed:
    cite: WSDOT 7.2.5
    independent: yes
    like: pile springs
    given: {pile.length: 60 ft, pile.area: 24.3 in^2, pile.E: 29000 ksi, pile.G: 11200 ksi, pile.J: 1460 in^4}
    expect:
      pile.K_11: 9.3633 kip/in
      pile.K_22: 978.750 kip/in
      pile.K_44: 462722 kip*in/rad
      pile.K_55: 22711 kip*in/rad
