"""What formulas ask about encapsulated pixel data and the headers of its frames."""
