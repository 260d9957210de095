examples:
  steel that just meets Class 2 exposure:
    cite: WSDOT 5.7.2 C, by arithmetic
    independent: yes
    like: Class 2 exposure
    expect: {negative.A_s_cracking: 0.61276 in^2/ft}
