# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Supplemental Palette Color Lookup Table
table: C.7.6.19-1
section: C.7.6.19
attributes:
  - keyword: RedPaletteColorLookupTableDescriptor
    type: 1
  - keyword: GreenPaletteColorLookupTableDescriptor
    type: 1
  - keyword: BluePaletteColorLookupTableDescriptor
    type: 1
  - keyword: RedPaletteColorLookupTableData
    type: 1
  - keyword: GreenPaletteColorLookupTableData
    type: 1
  - keyword: BluePaletteColorLookupTableData
    type: 1
