format: 1
name: small
