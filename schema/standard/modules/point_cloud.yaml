# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Point Cloud
table: C.27.5-1
section: C.27.5
attributes:
  - keyword: SurfacePointsSequence
    type: 1
    items: 1
    attributes:
      - include: points
      - keyword: SegmentedPropertyCategoryCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: SegmentedPropertyTypeCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
  - keyword: SurfacePointPresentationValueData
    type: 3
  - keyword: SurfacePointColorCIELabValueData
    type: 3
