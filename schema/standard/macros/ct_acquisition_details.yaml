# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Acquisition Details
table: C.8-119
section: C.8.15.3.3
attributes:
  - keyword: CTAcquisitionDetailsSequence
    type: 1
    checks:
      - require: not (MultienergyCTAcquisition == "NO" or absent(MultienergyCTAcquisition)) or count(this) == 1
        sentence: f4eaad4bff8a
    attributes:
      - keyword: ReferencedPathIndex
        type: 1C
        required_if: MultienergyCTAcquisition == "YES"
        sentence: 362ecf42236c
      - keyword: RotationDirection
        type: 1C
        required_if: (frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL") and AcquisitionType != "CONSTANT_ANGLE"
        otherwise: (frame.FrameType[1] == "DERIVED" or ImageType[1] == "DERIVED") and AcquisitionType != "CONSTANT_ANGLE"
        sentence: ade3ca2652b9
        enumerated:
          - CW
          - CC
      - keyword: RevolutionTime
        type: 1C
        required_if: (frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL") and AcquisitionType != "CONSTANT_ANGLE"
        otherwise: (frame.FrameType[1] == "DERIVED" or ImageType[1] == "DERIVED") and AcquisitionType != "CONSTANT_ANGLE"
        sentence: ade3ca2652b9
      - keyword: SingleCollimationWidth
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
      - keyword: TotalCollimationWidth
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
      - keyword: TableHeight
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
      - keyword: GantryDetectorTilt
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
      - keyword: DataCollectionDiameter
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
