# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volumetric Graphic Annotation
table: C.11.28-1
section: C.11.28
attributes:
  - keyword: VolumetricAnnotationSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a0765ba878ce
    attributes:
      - keyword: GraphicData
        type: 1
      - keyword: GraphicType
        type: 1
      - keyword: GraphicLayer
        type: 1
      - keyword: AnnotationClipping
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: TextObjectSequence
        type: 3
        attributes:
          - keyword: UnformattedTextValue
            type: 1
          - keyword: BoundingBoxTopLeftHandCorner
            type: 3
          - keyword: BoundingBoxBottomRightHandCorner
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 277da7a8894a
          - keyword: BoundingBoxTextHorizontalJustification
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ff08d8ddd6bc
            value_sets:
              - enumerated:
                  - LEFT
                  - RIGHT
                  - CENTER
                origin: grammar
      - keyword: ReferencedStructuredContextSequence
        type: 3
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedContentItem
            type: 1
  - keyword: VolumetricPresentationInputAnnotationSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6cd7579adae1
    attributes:
      - keyword: VolumetricPresentationInputIndex
        type: 1
      - keyword: GraphicLayer
        type: 1
      - keyword: TextObjectSequence
        type: 1
        attributes:
          - keyword: UnformattedTextValue
            type: 1
          - keyword: BoundingBoxTopLeftHandCorner
            type: 3
          - keyword: BoundingBoxBottomRightHandCorner
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: f122104c638b
          - keyword: BoundingBoxTextHorizontalJustification
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: b9e0eda29854
            value_sets:
              - enumerated:
                  - LEFT
                  - RIGHT
                  - CENTER
                origin: grammar
      - keyword: ReferencedStructuredContextSequence
        type: 3
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedContentItem
            type: 1
