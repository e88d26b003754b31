# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Axial Measurements Related Information
table: C.8.25.14-4
section: C.8.25.14.3
attributes:
  - keyword: UltrasoundOphthalmicAxialLengthMeasurementsSequence
    type: 1C
    required_if: OphthalmicAxialMeasurementsDeviceType == "ULTRASOUND"
    sentence: ab8f28a4cedb
    items: 1
    paragraph: para_ddeecd39-9377-4e63-9df9-d4b023998abe
    attributes:
      - keyword: OphthalmicAxialLengthVelocity
        type: 1
        paragraph: para_74b44da6-fa09-47f1-90c7-42daa8ff6492
      - keyword: ObserverType
        type: 1
        enumerated:
          - PSN
          - DEV
        paragraph: para_41ef287e-31f9-4119-bb35-4fb8560c1c60
      - keyword: OphthalmicAxialLengthDataSourceCodeSequence
        type: 1
        items: 1
        paragraph: para_f2f0bac0-72c0-46fc-b306-ffb502830e16
        attributes:
          - include: code_sequence
            paragraph: para_97105d24-80f9-494c-8ac4-82e0f4f6c06d
      - keyword: OphthalmicAxialLengthDataSourceDescription
        type: 3
        paragraph: para_26783854-4039-4179-970c-21bebeac4e2c
  - keyword: OpticalOphthalmicAxialLengthMeasurementsSequence
    type: 1C
    required_if: OphthalmicAxialMeasurementsDeviceType == "OPTICAL"
    sentence: cd4b254f7962
    items: 1
    paragraph: para_6efe3c8d-3d96-4358-bac6-b44a5e34725c
    attributes:
      - keyword: SignalToNoiseRatio
        type: 3
        paragraph: para_34e87a9f-785b-44aa-b278-30d6f2c120d3
      - keyword: OphthalmicAxialLengthDataSourceCodeSequence
        type: 1
        items: 1
        paragraph: para_f12edd32-0cea-417c-8c21-a41e859b039c
        attributes:
          - include: code_sequence
            paragraph: para_57505c9f-3d95-440d-97e3-754108aca16f
      - keyword: OphthalmicAxialLengthDataSourceDescription
        type: 3
        paragraph: para_27916300-0b4c-4aef-b83f-b00008d77381
