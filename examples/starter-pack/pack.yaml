# A pack is a folder of rules. `deckrules lint FOLDER` finds its faults, `deckrules verify FOLDER`
# runs its examples, and `deckrules check JOB --rules FOLDER` uses it.
format: 1
name: starter-pack
title: Our deck standards    # shown on each report
extends: aashto-8            # every rule of this pack holds, unless overridden here
sources:                     # what you read, by the words that each `cite` starts with
  Sample: own document
