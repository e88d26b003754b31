# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Axial Length Segmental Measurements
table: C.8.25.14-3
section: C.8.25.14.2
attributes:
  - keyword: OphthalmicAxialLength
    type: 1
  - keyword: OphthalmicAxialLengthMeasurementModified
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - include: ophthalmic_axial_measurements_related_information
