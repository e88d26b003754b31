"""What formulas ask about decoded pixel values."""
