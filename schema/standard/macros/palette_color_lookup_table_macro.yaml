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
    sentence: ff802569f858
  - keyword: GreenPaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ff802569f858
  - keyword: BluePaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ff802569f858
  - keyword: SegmentedRedPaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0da46dcbad72
  - keyword: SegmentedGreenPaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0da46dcbad72
  - keyword: SegmentedBluePaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0da46dcbad72
