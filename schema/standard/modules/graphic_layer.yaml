# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Graphic Layer
table: C.10-7
section: C.10.7
attributes:
  - keyword: GraphicLayerSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: GraphicLayer
        type: 1
      - keyword: GraphicLayerOrder
        type: 1
      - keyword: GraphicLayerRecommendedDisplayGrayscaleValue
        type: 3
      - keyword: GraphicLayerRecommendedDisplayCIELabValue
        type: 3
      - keyword: GraphicLayerDescription
        type: 3
