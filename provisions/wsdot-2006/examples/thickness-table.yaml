# Every row of Table 5.7.2-2. Where our copy prints a spacing of 1 between 10 and 12, it is 11.

examples:
  W42G at 5 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 5 ft, flange_width: 1.250 ft, web_width: 6 in}}
    expect: {deck.effective_span: 4.125 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W42G at 6 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 6 ft, flange_width: 1.250 ft, web_width: 6 in}}
    expect: {deck.effective_span: 5.125 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W42G at 7 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 7 ft, flange_width: 1.250 ft, web_width: 6 in}}
    expect: {deck.effective_span: 6.125 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W42G at 8 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 8 ft, flange_width: 1.250 ft, web_width: 6 in}}
    expect: {deck.effective_span: 7.125 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W42G at 9 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 9 ft, flange_width: 1.250 ft, web_width: 6 in}}
    expect: {deck.effective_span: 8.125 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W42G at 10 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 10 ft, flange_width: 1.250 ft, web_width: 6 in}}
    expect: {deck.effective_span: 9.125 ft, deck.design_thickness: 7.65 in, deck.min_thickness: 7.75 in}

  W42G at 11 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 11 ft, flange_width: 1.250 ft, web_width: 6 in}}
    expect: {deck.effective_span: 10.125 ft, deck.design_thickness: 8.05 in, deck.min_thickness: 8.25 in}

  W42G at 12 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 12 ft, flange_width: 1.250 ft, web_width: 6 in}}
    expect: {deck.effective_span: 11.125 ft, deck.design_thickness: 8.45 in, deck.min_thickness: 8.50 in}

  W50G at 5 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 5 ft, flange_width: 1.667 ft, web_width: 6 in}}
    expect: {deck.effective_span: 3.917 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W50G at 6 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 6 ft, flange_width: 1.667 ft, web_width: 6 in}}
    expect: {deck.effective_span: 4.917 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W50G at 7 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 7 ft, flange_width: 1.667 ft, web_width: 6 in}}
    expect: {deck.effective_span: 5.917 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W50G at 8 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 8 ft, flange_width: 1.667 ft, web_width: 6 in}}
    expect: {deck.effective_span: 6.917 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W50G at 9 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 9 ft, flange_width: 1.667 ft, web_width: 6 in}}
    expect: {deck.effective_span: 7.917 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W50G at 10 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 10 ft, flange_width: 1.667 ft, web_width: 6 in}}
    expect: {deck.effective_span: 8.917 ft, deck.design_thickness: 7.57 in, deck.min_thickness: 7.75 in}

  W50G at 11 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 11 ft, flange_width: 1.667 ft, web_width: 6 in}}
    expect: {deck.effective_span: 9.917 ft, deck.design_thickness: 7.97 in, deck.min_thickness: 8.00 in}

  W50G at 12 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 12 ft, flange_width: 1.667 ft, web_width: 6 in}}
    expect: {deck.effective_span: 10.917 ft, deck.design_thickness: 8.37 in, deck.min_thickness: 8.50 in}

  W58G at 5 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 5 ft, flange_width: 2.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 3.709 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W58G at 6 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 6 ft, flange_width: 2.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 4.709 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W58G at 7 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 7 ft, flange_width: 2.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 5.709 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W58G at 8 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 8 ft, flange_width: 2.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 6.709 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W58G at 9 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 9 ft, flange_width: 2.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 7.709 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W58G at 10 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 10 ft, flange_width: 2.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 8.709 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W58G at 11 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 11 ft, flange_width: 2.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 9.709 ft, deck.design_thickness: 7.88 in, deck.min_thickness: 8.00 in}

  W58G at 12 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 12 ft, flange_width: 2.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 10.709 ft, deck.design_thickness: 8.28 in, deck.min_thickness: 8.50 in}

  W74G at 5 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 5 ft, flange_width: 3.583 ft, web_width: 6 in}}
    expect: {deck.effective_span: 2.958 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W74G at 6 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 6 ft, flange_width: 3.583 ft, web_width: 6 in}}
    expect: {deck.effective_span: 3.958 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W74G at 7 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 7 ft, flange_width: 3.583 ft, web_width: 6 in}}
    expect: {deck.effective_span: 4.958 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W74G at 8 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 8 ft, flange_width: 3.583 ft, web_width: 6 in}}
    expect: {deck.effective_span: 5.958 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W74G at 9 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 9 ft, flange_width: 3.583 ft, web_width: 6 in}}
    expect: {deck.effective_span: 6.958 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W74G at 10 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 10 ft, flange_width: 3.583 ft, web_width: 6 in}}
    expect: {deck.effective_span: 7.958 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  W74G at 11 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 11 ft, flange_width: 3.583 ft, web_width: 6 in}}
    expect: {deck.effective_span: 8.958 ft, deck.design_thickness: 7.58 in, deck.min_thickness: 7.75 in}

  W74G at 12 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 12 ft, flange_width: 3.583 ft, web_width: 6 in}}
    expect: {deck.effective_span: 9.958 ft, deck.design_thickness: 7.98 in, deck.min_thickness: 8.00 in}

  WF girders at 6 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 6 ft, flange_width: 4.083 ft, web_width: 6.125 in}}
    expect: {deck.effective_span: 3.703 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  WF girders at 7 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 7 ft, flange_width: 4.083 ft, web_width: 6.125 in}}
    expect: {deck.effective_span: 4.703 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  WF girders at 8 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 8 ft, flange_width: 4.083 ft, web_width: 6.125 in}}
    expect: {deck.effective_span: 5.703 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  WF girders at 9 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 9 ft, flange_width: 4.083 ft, web_width: 6.125 in}}
    expect: {deck.effective_span: 6.703 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  WF girders at 10 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 10 ft, flange_width: 4.083 ft, web_width: 6.125 in}}
    expect: {deck.effective_span: 7.703 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  WF girders at 11 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 11 ft, flange_width: 4.083 ft, web_width: 6.125 in}}
    expect: {deck.effective_span: 8.703 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  WF girders at 12 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 12 ft, flange_width: 4.083 ft, web_width: 6.125 in}}
    expect: {deck.effective_span: 9.703 ft, deck.design_thickness: 7.88 in, deck.min_thickness: 8.00 in}

  bulb tees at 5 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 5 ft, flange_width: 4.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 2.708 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  bulb tees at 6 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 6 ft, flange_width: 4.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 3.708 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  bulb tees at 7 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 7 ft, flange_width: 4.083 ft, web_width: 6 in}}
    expect:
      deck.effective_span: {printed: 4708 ft, computed: 4.708 ft, erratum: our copy drops the decimal point}
      deck.design_thickness: 7.50 in
      deck.min_thickness: 7.50 in

  bulb tees at 8 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 8 ft, flange_width: 4.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 5.708 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  bulb tees at 9 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 9 ft, flange_width: 4.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 6.708 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  bulb tees at 10 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 10 ft, flange_width: 4.083 ft, web_width: 6 in}}
    expect:
      deck.effective_span: 7.708 ft
      deck.design_thickness: {printed: 750 in, computed: 7.50 in, erratum: our copy drops the decimal point}
      deck.min_thickness: 7.50 in

  bulb tees at 11 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 11 ft, flange_width: 4.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 8.708 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  bulb tees at 12 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 12 ft, flange_width: 4.083 ft, web_width: 6 in}}
    expect: {deck.effective_span: 9.708 ft, deck.design_thickness: 7.88 in, deck.min_thickness: 8.00 in}

  post-tensioned girders at 6 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 6 ft, flange_width: 4.229 ft, web_width: 7.875 in}}
    expect: {deck.effective_span: 3.557 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  post-tensioned girders at 8 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 8 ft, flange_width: 4.229 ft, web_width: 7.875 in}}
    expect: {deck.effective_span: 5.557 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  post-tensioned girders at 10 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 10 ft, flange_width: 4.229 ft, web_width: 7.875 in}}
    expect: {deck.effective_span: 7.557 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  post-tensioned girders at 12 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 12 ft, flange_width: 4.229 ft, web_width: 7.875 in}}
    expect: {deck.effective_span: 9.557 ft, deck.design_thickness: 7.82 in, deck.min_thickness: 8.00 in}

  post-tensioned girders at 14 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 14 ft, flange_width: 4.229 ft, web_width: 7.875 in}}
    expect: {deck.effective_span: 11.557 ft, deck.design_thickness: 8.62 in, deck.min_thickness: 8.75 in}

  flanged tubs at 6 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 6 ft, flange_width: 1.256 ft, web_width: 7 in}}
    expect: {deck.effective_span: 5.080 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  flanged tubs at 7 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 7 ft, flange_width: 1.256 ft, web_width: 7 in}}
    expect: {deck.effective_span: 6.080 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  flanged tubs at 8 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 8 ft, flange_width: 1.256 ft, web_width: 7 in}}
    expect: {deck.effective_span: 7.080 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  flanged tubs at 9 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 9 ft, flange_width: 1.256 ft, web_width: 7 in}}
    expect: {deck.effective_span: 8.080 ft, deck.design_thickness: 7.50 in, deck.min_thickness: 7.50 in}

  flanged tubs at 10 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 10 ft, flange_width: 1.256 ft, web_width: 7 in}}
    expect: {deck.effective_span: 9.080 ft, deck.design_thickness: 7.63 in, deck.min_thickness: 7.75 in}

  flanged tubs at 11 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 11 ft, flange_width: 1.256 ft, web_width: 7 in}}
    expect: {deck.effective_span: 10.080 ft, deck.design_thickness: 8.03 in, deck.min_thickness: 8.25 in}

  flanged tubs at 12 ft:
    cite: WSDOT Table 5.7.2-2
    given: {girders: {type: precast I, spacing: 12 ft, flange_width: 1.256 ft, web_width: 7 in}}
    expect: {deck.effective_span: 11.080 ft, deck.design_thickness: 8.43 in, deck.min_thickness: 8.50 in}
