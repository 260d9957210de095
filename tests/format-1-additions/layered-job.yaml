rules: [aashto-10, ./layered]
barrier: {crash_standard: MASH, test_level: TL-3}
