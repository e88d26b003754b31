"""Whether two rows of a template mean the same, or which is stricter: for diff and patches."""
