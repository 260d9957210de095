format: 1
name: compared-revision
extends: ../compared
