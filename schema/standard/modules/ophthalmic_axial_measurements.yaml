# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_693ccf94-375c-4c65-95df-b47e5429c535
  - keyword: OphthalmicUltrasoundMethodCodeSequence
    type: 1C
    required_if: OphthalmicAxialMeasurementsDeviceType == "ULTRASOUND"
    sentence: ab8f28a4cedb
    items: 1
    paragraph: para_a10df7ff-bc1b-4129-a513-32cce2d0bec1
    attributes:
      - include: code_sequence
        paragraph: para_65c0a9ee-c99d-45f1-ba9f-6a1bb5b49028
  - keyword: AnteriorChamberDepthDefinitionCodeSequence
    type: 3
    items: 1
    paragraph: para_30e35785-f3da-4a0c-9364-26d39d37fbbe
    attributes:
      - include: code_sequence
        paragraph: para_767c9f73-12db-4ce5-b10b-35f3924936b6
  - keyword: OphthalmicAxialMeasurementsRightEyeSequence
    type: 1C
    required_if: fact(right_eye_measured)
    sentence: 7be89dc323ae
    items: 1
    paragraph: para_64162be6-df07-4e68-ab39-69633022c5cb
    attributes:
      - include: ophthalmic_axial_measurements_macro
        paragraph: para_a15f3713-3fdd-4720-8b7f-89ddf75b84eb
      - include: ophthalmic_axial_measurements_selected
        paragraph: para_2678b81c-436a-4f31-af7d-41f4d48de315
  - keyword: OphthalmicAxialMeasurementsLeftEyeSequence
    type: 1C
    required_if: fact(left_eye_measured)
    sentence: 5e7eb9e3f5ce
    items: 1
    paragraph: para_5362af15-3c40-4c8a-a2e1-e1c1d710c402
    attributes:
      - include: ophthalmic_axial_measurements_macro
        paragraph: para_d6489004-af34-4831-8f41-d30b0d7f8bf8
      - include: ophthalmic_axial_measurements_selected
        paragraph: para_91131046-67b0-4ab7-b27b-d7804bf76325
