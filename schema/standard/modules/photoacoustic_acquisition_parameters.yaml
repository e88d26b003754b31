# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Acquisition Parameters
table: C.8.34.2-1
section: C.8.34.2
attributes:
  - keyword: ExcitationWavelengthSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ExcitationWavelength
        type: 1
  - keyword: IlluminationTranslationFlag
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: IlluminationTypeCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: AcousticCouplingMediumFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: AcousticCouplingMediumCodeSequence
    type: 2C
    required_if: AcousticCouplingMediumFlag == "YES"
    sentence: 4b844bd8d722
    items: 0-1
    attributes:
      - include: code_sequence
  - keyword: AcousticCouplingMediumTemperature
    type: 3
