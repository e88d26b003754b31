"""What formulas ask about the records of a DICOMDIR."""
