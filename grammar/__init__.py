"""Text to trees: formulas, quantities, bar callouts, symbols, and YAML with positions."""
