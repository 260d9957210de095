"""The fields that a provision may have."""

# Exact keys narrow the rows first, then steps, and interpolation works on what is left.
LOOKUP_KEYS = ("match", "next_higher", "next_lower", "interpolate")
# Each way to work out a value, with the further fields that it takes.
DEFINITIONS: dict[str, tuple[str, ...]] = {
    "formula": (),
    "value": (),
    "least_of": (),
    "greatest_of": (),
    "cases": (),
    "lookup": (*LOOKUP_KEYS, "read", "has"),
    "solve": ("between",),
    "rows": (),
    "out_of_range": (),
    "not_applicable": (),
}
DETAILS = tuple(detail for details in DEFINITIONS.values() for detail in details)

# A provision has exactly one of these.
ROLES = (*DEFINITIONS, "input", "table", "require", "review")

DESCRIPTIVE = ("title", "cite", "via", "note", "symbol", "topic", "calculation", "result")
DECLARATIVE = ("unit", "gives", "columns", "plausible", "signed", "for_each", "of_bars")
OF_CHECKS = ("severity", "detailing", "waivable")
PROVISION_FIELDS = (
    *DESCRIPTIVE, *DECLARATIVE, *ROLES, *DETAILS, *OF_CHECKS,
    "default", "required", "where", "applies_if", "valid_if", "until_given", "override", "stricter",
)  # fmt: skip
OPTION_FIELDS = ("when", "cite", "via", *DEFINITIONS, *DETAILS)
COLUMN_FIELDS = ("gives", "title", "symbol", "plausible", "signed", "optional")
