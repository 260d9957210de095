topic: Stay-in-place forms
order: 205
calculation: detailing

provisions:
  forms.study:
    title: Whether to use forms that stay in place
    cite: ADOT 9.7.4.1
    review: >-
      Weigh them in the Bridge Selection Report, above all over heavy traffic, a deep canyon, a
      perennial stream or a canal, or where stripping forms would be hard or unsafe.

  forms.submittals:
    title: Plans and submittals for the forms
    cite: ADOT 9.7.4.1
    applies_if: deck.forms != "removable"
    review: >-
      Show the system and its connections in concept on the plans. Approve the contractor's
      calculations and details together with the girders' shop drawings, inserts included.

  deck.min_form_weight:
    title: Allowance for steel forms and the concrete in their flutes
    cite: ADOT 9.7.4.2
    topic: Loads and load factors
    symbol: w_form,min
    unit: ksf
    formula: 15 psf

  deck.form_weight:
    override: replace
    cite: ADOT 9.7.4.2
    default:
      cases:
        steel forms: {when: deck.forms == "metal", formula: deck.min_form_weight}
        no steel forms: 0 psf

  forms.weight_limit:
    title: Allowance for steel forms
    cite: ADOT 9.7.4.2
    topic: General requirements
    calculation: [interior, detailing]
    applies_if: deck.forms == "metal"
    detailing: yes
    waivable: no
    require: deck.form_weight >= deck.min_form_weight

  forms.steel:
    title: Steel forms
    cite: ADOT 9.7.4.2
    applies_if: deck.forms == "metal"
    review: >-
      Galvanize them, and fill their flutes with structural concrete, never foam. State the weight
      allowed for on the plans. Count the concrete in the flutes among the quantities only if no
      other forms are allowed, and otherwise say that it is left out. They add no strength here.

  forms.no_panels:
    title: Precast panels are not used as forms
    cite: ADOT 9.7.4.3
    note: The guidelines advise against them, but allow them on major or unusual bridges, so this is advice.
    topic: General requirements
    calculation: [interior, detailing]
    applies_if: deck.forms != "removable"
    severity: should
    detailing: yes
    require: deck.forms != "precast panels"

  forms.panel_approval:
    title: Approval of precast panels
    cite: ADOT 9.7.4.3
    topic: General requirements
    calculation: [interior, detailing]
    applies_if: deck.forms == "precast panels"
    review: Justify them in the Bridge Selection Report, with all that bears on their design and construction.
