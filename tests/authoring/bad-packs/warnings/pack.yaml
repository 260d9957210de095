format: 1
name: warnings
