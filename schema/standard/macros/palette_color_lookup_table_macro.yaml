# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Palette Color Lookup Table
table: C.7-22a
section: C.7
attributes:
  - keyword: RedPaletteColorLookupTableDescriptor
    type: 1
  - keyword: GreenPaletteColorLookupTableDescriptor
    type: 1
  - keyword: BluePaletteColorLookupTableDescriptor
    type: 1
  - keyword: PaletteColorLookupTableUID
    type: 3
  - keyword: RedPaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 36a6e94be178
  - keyword: GreenPaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8a7082c57cab
  - keyword: BluePaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 85c54a63ef00
  - keyword: SegmentedRedPaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6609c133ed31
  - keyword: SegmentedGreenPaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f573081b4971
  - keyword: SegmentedBluePaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 494aedd7fb92
