format: 1
name: overrides
extends: base
