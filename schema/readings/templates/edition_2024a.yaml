# yaml-language-server: $schema=../../template_readings.schema.json
# Wordings of 2024a that later editions changed.
version: 1
edition: 2024a
readings:
  - template: 10042  # row 40
    sentence: 1bfc786de098
    note: The raw data need not be in DICOM.
    required_if: >-
      value_is(row("34"), "113982", "DCM") or value_is(row("34"), "113984", "DCM") or unknown
