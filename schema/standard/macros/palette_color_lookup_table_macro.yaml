# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Palette Color Lookup Table
table: C.7-22a
section: C.7.9
attributes:
  - keyword: RedPaletteColorLookupTableDescriptor
    type: 1
    paragraph: para_e4ab131b-dee8-4b76-bad7-4fd30df8ea79
  - keyword: GreenPaletteColorLookupTableDescriptor
    type: 1
    paragraph: para_8e4b2a05-89a1-4fb1-a2a8-1ada7231be22
  - keyword: BluePaletteColorLookupTableDescriptor
    type: 1
    paragraph: para_3a3336f3-3a0d-4183-8425-599e7077e879
  - keyword: PaletteColorLookupTableUID
    type: 3
    paragraph: para_495a143e-0e9d-48f7-806e-ee1e1d0eaf37
  - keyword: RedPaletteColorLookupTableData
    type: 1C
    required_if: iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state, advanced_blending_presentation_state) or (absent(SegmentedRedPaletteColorLookupTableData) and absent(SegmentedGreenPaletteColorLookupTableData) and absent(SegmentedBluePaletteColorLookupTableData))
    sentence: ff802569f858
    origin: reading
    paragraph: para_5b4ff6e4-f797-4161-ad59-6b30e8c2ccd4
  - keyword: GreenPaletteColorLookupTableData
    type: 1C
    required_if: iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state, advanced_blending_presentation_state) or (absent(SegmentedRedPaletteColorLookupTableData) and absent(SegmentedGreenPaletteColorLookupTableData) and absent(SegmentedBluePaletteColorLookupTableData))
    sentence: ff802569f858
    origin: reading
    paragraph: para_103d12c2-b21c-4f1f-a0da-fa4aa39f47eb
  - keyword: BluePaletteColorLookupTableData
    type: 1C
    required_if: iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state, advanced_blending_presentation_state) or (absent(SegmentedRedPaletteColorLookupTableData) and absent(SegmentedGreenPaletteColorLookupTableData) and absent(SegmentedBluePaletteColorLookupTableData))
    sentence: ff802569f858
    origin: reading
    paragraph: para_7a7b4b13-0be6-45e9-8ab2-76adcd717232
  - keyword: SegmentedRedPaletteColorLookupTableData
    type: 1C
    required_if: not iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state, advanced_blending_presentation_state) and (present(SegmentedRedPaletteColorLookupTableData) or present(SegmentedGreenPaletteColorLookupTableData) or present(SegmentedBluePaletteColorLookupTableData))
    sentence: 0da46dcbad72
    origin: reading
    paragraph: para_4bb50d53-a9b5-40e2-9b5b-b26d3cb5e333
  - keyword: SegmentedGreenPaletteColorLookupTableData
    type: 1C
    required_if: not iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state, advanced_blending_presentation_state) and (present(SegmentedRedPaletteColorLookupTableData) or present(SegmentedGreenPaletteColorLookupTableData) or present(SegmentedBluePaletteColorLookupTableData))
    sentence: 0da46dcbad72
    origin: reading
    paragraph: para_7dde8e4c-ef72-4fb9-acda-6f6cdc1d67ca
  - keyword: SegmentedBluePaletteColorLookupTableData
    type: 1C
    required_if: not iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state, advanced_blending_presentation_state) and (present(SegmentedRedPaletteColorLookupTableData) or present(SegmentedGreenPaletteColorLookupTableData) or present(SegmentedBluePaletteColorLookupTableData))
    sentence: 0da46dcbad72
    origin: reading
    paragraph: para_a6dd4dad-719b-482d-a237-093741ad8200
