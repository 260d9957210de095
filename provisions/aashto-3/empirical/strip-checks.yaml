# The empirical method takes the place of the strip's checks. They stay in force for a traditional design.

provisions:
  negative.flexure:
    override: replace
    cite: AASHTO 5.7.3
    via: INDOT 61-2.02(04)
    applies_if: not empirical.chosen

  negative.maximum_steel:
    override: replace
    cite: AASHTO 5.7.3.3.1
    via: INDOT 61-5.03(02), WSDOT 5.2.9
    applies_if: not empirical.chosen

  negative.steel_stress:
    override: replace
    cite: AASHTO 5.7.3.4
    via: INDOT 61-2.02(05)
    applies_if: not empirical.chosen

  negative.crack_control:
    override: replace
    cite: AASHTO 5.7.3.4
    via: INDOT 61-2.02(05)
    applies_if: not empirical.chosen

  negative.minimum_steel:
    override: replace
    cite: AASHTO 5.7.3.3.2
    via: WSDOT 5.2.11
    applies_if: not empirical.chosen

  positive.flexure:
    override: replace
    cite: AASHTO 5.7.3
    via: INDOT 61-2.02(04)
    applies_if: not empirical.chosen

  positive.maximum_steel:
    override: replace
    cite: AASHTO 5.7.3.3.1
    via: INDOT 61-5.03(02), WSDOT 5.2.9
    applies_if: not empirical.chosen

  positive.steel_stress:
    override: replace
    cite: AASHTO 5.7.3.4
    via: INDOT 61-2.02(05)
    applies_if: not empirical.chosen

  positive.crack_control:
    override: replace
    cite: AASHTO 5.7.3.4
    via: INDOT 61-2.02(05)
    applies_if: not empirical.chosen

  positive.minimum_steel:
    override: replace
    cite: AASHTO 5.7.3.3.2
    via: WSDOT 5.2.11
    applies_if: not empirical.chosen

  distribution.steel:
    override: replace
    cite: AASHTO 9.7.3.2
    via: INDOT 61-2.02(06)
    applies_if: not empirical.chosen
