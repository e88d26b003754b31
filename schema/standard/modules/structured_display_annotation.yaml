# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Structured Display Annotation
table: C.11.18-1
section: C.11.18
attributes:
  - keyword: StructuredDisplayTextBoxSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: UnformattedTextValue
        type: 1
      - keyword: DisplayEnvironmentSpatialPosition
        type: 1
      - keyword: BoundingBoxTextHorizontalJustification
        type: 1
        enumerated:
          - LEFT
          - RIGHT
          - CENTER
      - keyword: GraphicLayerRecommendedDisplayCIELabValue
        type: 3
