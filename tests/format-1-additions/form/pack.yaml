format: 1
name: form
