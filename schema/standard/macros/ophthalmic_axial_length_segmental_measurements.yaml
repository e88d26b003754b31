# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Axial Length Segmental Measurements
table: C.8.25.14-3
section: C.8.25.14.2
attributes:
  - keyword: OphthalmicAxialLength
    type: 1
    paragraph: para_26d08a64-d79c-493a-83f6-b67020b2c381
  - keyword: OphthalmicAxialLengthMeasurementModified
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_c99fae18-fe2b-43a4-afed-34cd5e820e4d
  - keyword: OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence
    type: 1
    items: 1
    paragraph: para_5b5ffbec-5243-4963-87cb-082f3a243fa9
    attributes:
      - include: code_sequence
        paragraph: para_e1be10ab-b89f-48a7-b7ce-bc1bb5bae8af
  - include: ophthalmic_axial_measurements_related_information
    paragraph: para_6042f707-b29b-4c7a-a732-4c31a525ab5a
