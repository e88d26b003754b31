# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Spatial Saturation
table: C.8-98
section: C.8.13.5.11
attributes:
  - keyword: MRSpatialSaturationSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: SlabThickness
        type: 1
      - keyword: SlabOrientation
        type: 1
      - keyword: MidSlabPosition
        type: 1
