# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pixel Measures
table: C.7.6.16-2
section: C.7.6.16.2.1
attributes:
  - keyword: PixelMeasuresSequence
    type: 1
    attributes:
      - keyword: PixelSpacing
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5d84faa63654
      - keyword: SliceThickness
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d3e447dd23f2
      - keyword: SpacingBetweenSlices
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 85dd0fc96996
