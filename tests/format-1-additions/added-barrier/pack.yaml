format: 1
name: added-barrier
extends: aashto-8
