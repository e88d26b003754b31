"""What a patch does to templates, their rows, context groups and DCM codes."""
