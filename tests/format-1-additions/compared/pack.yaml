format: 1
name: compared
