"""PS3.16, the DICOM Content Mapping Resource: its model and its YAML (docs/templates.md)."""
