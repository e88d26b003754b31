# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Acquisition Parameters
table: C.8.34.2-1
section: C.8.34.2
attributes:
  - keyword: ExcitationWavelengthSequence
    type: 1
    attributes:
      - keyword: ExcitationWavelength
        type: 1
  - keyword: IlluminationTranslationFlag
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: IlluminationTypeCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: AcousticCouplingMediumFlag
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: AcousticCouplingMediumCodeSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: ce8a098bd66d
    attributes:
      - include: code_sequence
  - keyword: AcousticCouplingMediumTemperature
    type: 3
