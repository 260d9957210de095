format: 1
name: several-faults
