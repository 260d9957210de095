format: 1
name: base
