# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Axial Measurements Related Information
table: C.8.25.14-4
section: C.8.25.14.3
attributes:
  - keyword: UltrasoundOphthalmicAxialLengthMeasurementsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c184b415686c
    attributes:
      - keyword: OphthalmicAxialLengthVelocity
        type: 1
      - keyword: ObserverType
        type: 1
        value_sets:
          - enumerated:
              - PSN
              - DEV
            origin: grammar
      - keyword: OphthalmicAxialLengthDataSourceCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: OphthalmicAxialLengthDataSourceDescription
        type: 3
  - keyword: OpticalOphthalmicAxialLengthMeasurementsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5faeac9d7694
    attributes:
      - keyword: SignalToNoiseRatio
        type: 3
      - keyword: OphthalmicAxialLengthDataSourceCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: OphthalmicAxialLengthDataSourceDescription
        type: 3
