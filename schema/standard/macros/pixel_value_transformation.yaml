# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pixel Value Transformation
table: C.7.6.16-10
section: C.7.6.16.2.9
attributes:
  - keyword: PixelValueTransformationSequence
    type: 1
    items: 1
    attributes:
      - keyword: RescaleIntercept
        type: 1
      - keyword: RescaleSlope
        type: 1
      - keyword: RescaleType
        type: 1
        enumerated:
          - US
