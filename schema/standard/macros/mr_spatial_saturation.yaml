# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Spatial Saturation
table: C.8-98
section: C.8.13.5.11
attributes:
  - keyword: MRSpatialSaturationSequence
    type: 2
    items: 0-n
    paragraph: para_f53f3244-7b52-4190-823d-1e843527b9ab
    attributes:
      - keyword: SlabThickness
        type: 1
        paragraph: para_8bf689b3-bd1c-4252-9980-216e0f9c77ab
      - keyword: SlabOrientation
        type: 1
        paragraph: para_c471a81f-6f92-48c2-8345-6d6572f072bc
      - keyword: MidSlabPosition
        type: 1
        paragraph: para_4d76f0bd-6f0c-4ec0-9977-06d14f5ea033
