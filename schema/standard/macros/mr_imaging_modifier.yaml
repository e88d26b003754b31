# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Imaging Modifier
table: C.8-93
section: C.8.13.5.6
attributes:
  - keyword: MRImagingModifierSequence
    type: 1
    attributes:
      - keyword: MagnetizationTransfer
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 57e00eae3c00
        value_sets:
          - enumerated:
              - ON_RESONANCE
              - OFF_RESONANCE
              - NONE
            origin: grammar
      - keyword: BloodSignalNulling
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e8cfbe25de94
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: Tagging
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2540fff9996f
        value_sets:
          - defined:
              - GRID
              - LINE
              - NONE
            origin: grammar
      - keyword: TagSpacingFirstDimension
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 14fd9d8c5e2c
      - keyword: TagSpacingSecondDimension
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 7cca16e16002
      - keyword: TagAngleFirstAxis
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: add471e1726a
      - keyword: TagAngleSecondAxis
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ebba8deaf474
      - keyword: TagThickness
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9b5f88fa80ee
      - keyword: TaggingDelay
        type: 3
      - keyword: TransmitterFrequency
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: fa68f4d72e6d
      - keyword: PixelBandwidth
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5dec1d06a2d7
