# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Axial Measurements
table: C.8.25.14-1
section: C.8.25.14
attributes:
  - keyword: OphthalmicAxialMeasurementsDeviceType
    type: 1
    value_sets:
      - defined:
          - ULTRASOUND
          - OPTICAL
        origin: grammar
  - keyword: OphthalmicUltrasoundMethodCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 84797d19d0ab
    attributes:
      - include: code_sequence
  - keyword: AnteriorChamberDepthDefinitionCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: OphthalmicAxialMeasurementsRightEyeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a36a1dbb1c19
    attributes:
      - include: ophthalmic_axial_measurements_macro
      - include: ophthalmic_axial_measurements_selected
  - keyword: OphthalmicAxialMeasurementsLeftEyeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0c4f7e322ca3
    attributes:
      - include: ophthalmic_axial_measurements_macro
      - include: ophthalmic_axial_measurements_selected
