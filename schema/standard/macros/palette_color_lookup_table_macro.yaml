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
    required_if: iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state) or (absent(SegmentedRedPaletteColorLookupTableData) and absent(SegmentedGreenPaletteColorLookupTableData) and absent(SegmentedBluePaletteColorLookupTableData))
    otherwise: unknown
    sentence: ff802569f858
    origin: reading
  - keyword: GreenPaletteColorLookupTableData
    type: 1C
    required_if: iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state) or (absent(SegmentedRedPaletteColorLookupTableData) and absent(SegmentedGreenPaletteColorLookupTableData) and absent(SegmentedBluePaletteColorLookupTableData))
    otherwise: unknown
    sentence: ff802569f858
    origin: reading
  - keyword: BluePaletteColorLookupTableData
    type: 1C
    required_if: iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state) or (absent(SegmentedRedPaletteColorLookupTableData) and absent(SegmentedGreenPaletteColorLookupTableData) and absent(SegmentedBluePaletteColorLookupTableData))
    otherwise: unknown
    sentence: ff802569f858
    origin: reading
  - keyword: SegmentedRedPaletteColorLookupTableData
    type: 1C
    required_if: not iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state) and (present(SegmentedRedPaletteColorLookupTableData) or present(SegmentedGreenPaletteColorLookupTableData) or present(SegmentedBluePaletteColorLookupTableData))
    sentence: 0da46dcbad72
    origin: reading
  - keyword: SegmentedGreenPaletteColorLookupTableData
    type: 1C
    required_if: not iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state) and (present(SegmentedRedPaletteColorLookupTableData) or present(SegmentedGreenPaletteColorLookupTableData) or present(SegmentedBluePaletteColorLookupTableData))
    sentence: 0da46dcbad72
    origin: reading
  - keyword: SegmentedBluePaletteColorLookupTableData
    type: 1C
    required_if: not iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state) and (present(SegmentedRedPaletteColorLookupTableData) or present(SegmentedGreenPaletteColorLookupTableData) or present(SegmentedBluePaletteColorLookupTableData))
    sentence: 0da46dcbad72
    origin: reading
