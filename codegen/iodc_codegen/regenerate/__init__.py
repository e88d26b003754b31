"""`make regenerate`: imports the standard, compiles the schema and reports what to review."""
