format: 1
name: tables
