# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-energy CT Path
table: C.8.2.2-4
section: C.8.2.2.3
attributes:
  - keyword: MultienergyCTPathSequence
    type: 1
    items: 2-n
    paragraph: para_96afc7bf-c2fd-4bad-ad99-c58e2fbb23af
    attributes:
      - keyword: MultienergyCTPathIndex
        type: 1
        paragraph: para_e6542ecd-f7dc-49cf-88d3-9c0315ff46b5
      - keyword: ReferencedXRaySourceIndex
        type: 1
        paragraph: para_2f817b5e-1df3-40ec-8057-f99ddc7b17b1
      - keyword: ReferencedXRayDetectorIndex
        type: 1
        paragraph: para_c255d6a0-439a-4cb8-b744-c8cb3bfb2e47
