"""What formulas ask about references to other instances."""
