"""The top-level sections of a pack's files that hold no rules.

The loader keeps their text and reads none of it: the module that gives a section its meaning reads
it through `RuleSet.sections`. One line here declares a section, to the loader, to editors and to
`lint`.
"""

# What a pack says of itself. The packs above it do not inherit these.
ABOUT_THE_PACK = {
    "examples": "Worked examples, which `deckrules verify` runs.",
    "coverage": "Each article of the source, with its provisions or why it has none.",
}
# What the commands need to know of the rules. To `lint`, an id that one of these names is in use.
ABOUT_THE_RULES = {
    "design": "What `deckrules design` may vary.",
    "drawings": "Which drawing stands at which step, and the results that feed it.",
    "form": "How the workbench lays out a job's form, and the typical deck that a job starts from.",
    "report": "Hints for the report: what goes on the plans, and how steps are shown.",
}
EXTRA_SECTIONS = ABOUT_THE_PACK | ABOUT_THE_RULES
