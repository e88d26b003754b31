"""The schema: its model, and its YAML files."""
