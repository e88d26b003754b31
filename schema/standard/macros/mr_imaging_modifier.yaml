# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Imaging Modifier
table: C.8-93
section: C.8.13.5.6
attributes:
  - keyword: MRImagingModifierSequence
    type: 1
    items: 1
    attributes:
      - keyword: MagnetizationTransfer
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        enumerated:
          - ON_RESONANCE
          - OFF_RESONANCE
          - NONE
      - keyword: BloodSignalNulling
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        enumerated:
          - "YES"
          - "NO"
      - keyword: Tagging
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        defined:
          - GRID
          - LINE
          - NONE
      - keyword: TagSpacingFirstDimension
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and Tagging in ("GRID", "LINE")
        otherwise: FrameType[1] == "DERIVED" and Tagging in ("GRID", "LINE")
        sentence: 773a058d9ec0
      - keyword: TagSpacingSecondDimension
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and Tagging == "GRID"
        otherwise: FrameType[1] == "DERIVED" and Tagging == "GRID"
        sentence: 12de28c02832
      - keyword: TagAngleFirstAxis
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and Tagging in ("GRID", "LINE")
        otherwise: FrameType[1] == "DERIVED" and Tagging in ("GRID", "LINE")
        sentence: 773a058d9ec0
      - keyword: TagAngleSecondAxis
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and Tagging == "GRID"
        otherwise: FrameType[1] == "DERIVED" and Tagging == "GRID"
        sentence: 12de28c02832
      - keyword: TagThickness
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and Tagging in ("GRID", "LINE")
        otherwise: FrameType[1] == "DERIVED" and Tagging in ("GRID", "LINE")
        sentence: 773a058d9ec0
      - keyword: TaggingDelay
        type: 3
      - keyword: TransmitterFrequency
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
      - keyword: PixelBandwidth
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
