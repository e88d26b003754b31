# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Supplemental Palette Color Lookup Table
table: C.7.6.19-1
section: C.7.6.19
attributes:
  - keyword: RedPaletteColorLookupTableDescriptor
    type: 1
    paragraph: para_5fd1ee2f-99e9-41c9-bdbb-ea0c9fff2323
  - keyword: GreenPaletteColorLookupTableDescriptor
    type: 1
    paragraph: para_9ace195b-0e21-497e-b0f8-fd9638053363
  - keyword: BluePaletteColorLookupTableDescriptor
    type: 1
    paragraph: para_b31fa358-c027-4eaa-9fbe-9591418ef5ba
  - keyword: RedPaletteColorLookupTableData
    type: 1
    paragraph: para_a6269dad-fcb7-4c54-b42a-944ffaaf6e2f
  - keyword: GreenPaletteColorLookupTableData
    type: 1
    paragraph: para_39a30ac2-f5e9-4217-b413-601ecfe4d6b6
  - keyword: BluePaletteColorLookupTableData
    type: 1
    paragraph: para_87506236-8a39-467b-aad3-c4c3de55fd25
