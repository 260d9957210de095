examples:
  prestressed section:
    cite: WSDOT 5.2.9, 5.2.11
    independent: yes
    given:
      section.construction: precast
      section.prestressed: yes
      section.fc: 7 ksi
      section.d_t: 60 in
      section.c: 8 in
      section.M_n: 9000 kip*ft
      section.M_u: 7500 kip*ft
      section.S_c: 27000 in^3
      section.S_nc: 20000 in^3
      section.M_dnc: 3000 kip*ft
      section.f_cpe: 3.2 ksi
    expect:
      section.phi: 1.000
      section.flexure[ratio]: 0.83333
      section.M_cr: 8352.600 kip*ft
      section.M_min: 11109 kip*ft
      section.minimum_steel: fail
      section.redistribution: not_applicable

  lightly loaded prestressed section:
    cite: WSDOT 5.2.11
    independent: yes
    like: prestressed section
    given: {section.M_u: 4000 kip*ft}
    expect: {section.M_min: 8000 kip*ft}

  reinforced section:
    cite: WSDOT 5.2.11
    independent: yes
    like: prestressed section
    given: {section.prestressed: no, section.M_dnc: 500 kip*ft}
    expect: {section.M_min: 2027.600 kip*ft, section.redistribution: 19.500 %}

  lightly loaded reinforced section:
    cite: WSDOT 5.2.11
    independent: yes
    like: reinforced section
    given: {section.M_u: 1000 kip*ft, section.c: 5 in}
    expect: {section.M_min: 1330 kip*ft, section.redistribution: 20 %}

  redistribution with c of 17 in:
    cite: WSDOT 5.2.9
    independent: yes
    like: reinforced section
    given: {section.c: 17 in}
    expect: {section.redistribution: 7.5882 %}

  redistribution with c of 17.3 in:
    cite: WSDOT 5.2.9
    independent: yes
    like: reinforced section
    given: {section.c: 17.3 in}
    expect: {section.redistribution: 0 %}

  precast with c of 22 in:
    cite: WSDOT 5.2.9
    independent: yes
    given: {section.construction: precast, section.d_t: 60 in, section.c: 22 in}
    expect: {section.phi: 1}

  precast with c of 23 in:
    cite: WSDOT 5.2.9
    independent: yes
    given: {section.construction: precast, section.d_t: 60 in, section.c: 23 in}
    expect: {section.phi: 0.98517}

  precast with c of 35 in:
    cite: WSDOT 5.2.9
    independent: yes
    given: {section.construction: precast, section.d_t: 60 in, section.c: 35 in}
    expect: {section.phi: 0.76157}

  precast with c of 37 in:
    cite: WSDOT 5.2.9
    independent: yes
    given: {section.construction: precast, section.d_t: 60 in, section.c: 37 in}
    expect: {section.phi: 0.750}

  spliced with c of 22 in:
    cite: WSDOT 5.2.9
    independent: yes
    given: {section.construction: spliced, section.d_t: 60 in, section.c: 22 in}
    expect: {section.phi: 0.950}

  spliced with c of 30 in:
    cite: WSDOT 5.2.9
    independent: yes
    given: {section.construction: spliced, section.d_t: 60 in, section.c: 30 in}
    expect: {section.phi: 0.816}

  cast in place with c of 22 in:
    cite: WSDOT 5.2.9
    independent: yes
    given: {section.construction: cast in place, section.d_t: 60 in, section.c: 22 in}
    expect: {section.phi: 0.900}

  cast in place with c of 30 in:
    cite: WSDOT 5.2.9
    independent: yes
    given: {section.construction: cast in place, section.d_t: 60 in, section.c: 30 in}
    expect: {section.phi: 0.800}

  wall 18 in thick:
    cite: WSDOT 5.2.10
    independent: yes
    given:
      component.type: wall
      component.width: 240 in
      component.thickness: 18 in
      component.fy: 60 ksi
      component.bars: '#5 @ 12 in'
    expect: {'component.steel[ratio]': 0.58515, 'component.spacing[capacity]': 18 in}

  wall 19 in thick:
    cite: WSDOT 5.2.10
    independent: yes
    given:
      component.type: wall
      component.width: 240 in
      component.thickness: 19 in
      component.fy: 80 ksi
      component.bars: '#5 @ 12 in'
    expect: {'component.steel[ratio]': 0.49222, 'component.spacing[capacity]': 12 in}

  component 36 in thick:
    cite: WSDOT 5.2.10
    independent: yes
    given:
      component.type: other
      component.width: 48 in
      component.thickness: 36 in
      component.fy: 60 ksi
      component.bars: '#5 @ 12 in'
    expect: {'component.steel[ratio]': 0.71889, 'component.spacing[capacity]': 18 in}

  component 37 in thick:
    cite: WSDOT 5.2.10
    independent: yes
    given:
      component.type: other
      component.width: 48 in
      component.thickness: 37 in
      component.fy: 60 ksi
      component.bars: '#5 @ 12 in'
    expect: {'component.steel[ratio]': 0.73017, 'component.spacing[capacity]': 12 in}

  footing 96 in thick:
    cite: WSDOT 5.2.10
    independent: yes
    given:
      component.type: footing
      component.width: 240 in
      component.thickness: 96 in
      component.fy: 60 ksi
      component.bars: '#5 @ 12 in'
    expect: {'component.steel[ratio]': 1.9355, 'component.spacing[capacity]': 12 in}

  component 5 in thick:
    cite: WSDOT 5.2.10
    independent: yes
    given:
      component.type: other
      component.width: 24 in
      component.thickness: 5 in
      component.fy: 60 ksi
      component.bars: '#5 @ 12 in'
    expect: {'component.steel[ratio]': 0.35484, 'component.spacing[capacity]': 15 in}
