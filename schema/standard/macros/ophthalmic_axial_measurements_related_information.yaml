# Imported from the standard. To correct it, write a reading or a patch.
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
    attributes:
      - keyword: OphthalmicAxialLengthVelocity
        type: 1
      - keyword: ObserverType
        type: 1
        enumerated:
          - PSN
          - DEV
      - keyword: OphthalmicAxialLengthDataSourceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: OphthalmicAxialLengthDataSourceDescription
        type: 3
  - keyword: OpticalOphthalmicAxialLengthMeasurementsSequence
    type: 1C
    required_if: OphthalmicAxialMeasurementsDeviceType == "OPTICAL"
    sentence: cd4b254f7962
    items: 1
    attributes:
      - keyword: SignalToNoiseRatio
        type: 3
      - keyword: OphthalmicAxialLengthDataSourceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: OphthalmicAxialLengthDataSourceDescription
        type: 3
