format: 1
name: rows
