format: 1
name: retyped-barriers
extends: aashto-8
