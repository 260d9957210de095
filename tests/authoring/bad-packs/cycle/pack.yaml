format: 1
name: cycle
