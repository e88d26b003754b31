# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Axial Measurements
table: C.8.25.14-1
section: C.8.25.14
attributes:
  - keyword: OphthalmicAxialMeasurementsDeviceType
    type: 1
    defined:
      - ULTRASOUND
      - OPTICAL
  - keyword: OphthalmicUltrasoundMethodCodeSequence
    type: 1C
    required_if: OphthalmicAxialMeasurementsDeviceType == "ULTRASOUND"
    sentence: ab8f28a4cedb
    items: 1
    attributes:
      - include: code_sequence
  - keyword: AnteriorChamberDepthDefinitionCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: OphthalmicAxialMeasurementsRightEyeSequence
    type: 1C
    required_if: fact(right_eye_measured)
    sentence: 7be89dc323ae
    items: 1
    attributes:
      - include: ophthalmic_axial_measurements_macro
      - include: ophthalmic_axial_measurements_selected
  - keyword: OphthalmicAxialMeasurementsLeftEyeSequence
    type: 1C
    required_if: fact(left_eye_measured)
    sentence: 5e7eb9e3f5ce
    items: 1
    attributes:
      - include: ophthalmic_axial_measurements_macro
      - include: ophthalmic_axial_measurements_selected
