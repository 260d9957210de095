# The whole inches of Table 5.7.2-1, which are all that our copy keeps of its cells.

examples:
  No. 4 along and No. 5 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 4, bar_limits.transverse_size: 5}
    expect: {bar_limits.whole_inches: 7 in}

  No. 5 along and No. 5 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 5, bar_limits.transverse_size: 5}
    expect: {bar_limits.whole_inches: 7 in}

  No. 5 along and No. 6 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 5, bar_limits.transverse_size: 6}
    expect: {bar_limits.whole_inches: 7 in}

  No. 5 along and No. 7 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 5, bar_limits.transverse_size: 7}
    expect: {bar_limits.whole_inches: 7 in}

  No. 6 along and No. 5 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 6, bar_limits.transverse_size: 5}
    expect: {bar_limits.whole_inches: 7 in}

  No. 6 along and No. 6 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 6, bar_limits.transverse_size: 6}
    expect: {bar_limits.whole_inches: 7 in}

  No. 6 along and No. 7 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 6, bar_limits.transverse_size: 7}
    expect: {bar_limits.whole_inches: 8 in}

  No. 7 along and No. 5 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 7, bar_limits.transverse_size: 5}
    expect: {bar_limits.whole_inches: 7 in}

  No. 7 along and No. 6 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 7, bar_limits.transverse_size: 6}
    expect: {bar_limits.whole_inches: 8 in}

  No. 7 along and No. 7 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 7, bar_limits.transverse_size: 7}
    expect: {bar_limits.whole_inches: 8 in}

  No. 8 along and No. 5 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 8, bar_limits.transverse_size: 5}
    expect: {bar_limits.whole_inches: 8 in}

  No. 8 along and No. 6 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 8, bar_limits.transverse_size: 6}
    expect: {bar_limits.whole_inches: 8 in}

  No. 8 along and No. 7 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 8, bar_limits.transverse_size: 7}
    expect: {bar_limits.whole_inches: 8 in}

  No. 9 along and No. 5 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 9, bar_limits.transverse_size: 5}
    expect: {bar_limits.whole_inches: 8 in}

  No. 9 along and No. 6 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 9, bar_limits.transverse_size: 6}
    expect: {bar_limits.whole_inches: 8 in}

  No. 9 along and No. 7 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 9, bar_limits.transverse_size: 7}
    expect: {bar_limits.whole_inches: 9 in}

  No. 10 along and No. 5 across:
    cite: WSDOT Table 5.7.2-1
    given: {bar_limits.longitudinal_size: 10, bar_limits.transverse_size: 5}
    expect: {bar_limits.whole_inches: 8 in}
