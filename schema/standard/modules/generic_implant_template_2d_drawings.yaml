# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Generic Implant Template 2D Drawings
table: C.29.1.2-1
section: C.29.1.2
attributes:
  - keyword: HPGLDocumentSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: HPGLDocumentID
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: HPGLDocumentLabel
        type: 3
      - keyword: ViewOrientationCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ViewOrientationModifierCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: HPGLDocumentScaling
        type: 1
      - keyword: HPGLDocument
        type: 1
      - keyword: HPGLContourPenNumber
        type: 1
      - keyword: HPGLPenSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: HPGLPenNumber
            type: 1
          - keyword: HPGLPenLabel
            type: 1
          - keyword: HPGLPenDescription
            type: 3
      - keyword: RecommendedRotationPoint
        type: 1
      - keyword: BoundingRectangle
        type: 1
