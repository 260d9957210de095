format: 1
name: hinted
