format: 1
name: places
