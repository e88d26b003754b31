"""The model of PS3.16, the DICOM Content Mapping Resource (docs/templates.md)."""
