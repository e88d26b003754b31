# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volumetric Graphic Annotation
table: C.11.28-1
section: C.11.28
attributes:
  - keyword: VolumetricAnnotationSequence
    type: 1C
    required_if: absent(VolumetricPresentationInputAnnotationSequence)
    otherwise: allowed
    sentence: 1aa62945f9d7
    items: 1-n
    attributes:
      - keyword: GraphicData
        type: 1
      - keyword: GraphicType
        type: 1
        enumerated:
          - POINT
          - MULTIPOINT
          - POLYLINE
          - POLYGON
          - ELLIPSE
          - ELLIPSOID
      - keyword: GraphicLayer
        type: 1
      - keyword: AnnotationClipping
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: TextObjectSequence
        type: 3
        items: 1
        attributes:
          - keyword: UnformattedTextValue
            type: 1
          - keyword: BoundingBoxTopLeftHandCorner
            type: 3
            checks:
              - require: all(v >= 0.0 for v in values(this)) and all(v <= 1.0 for v in values(this))
                sentence: 25c21b41f8a8
          - keyword: BoundingBoxBottomRightHandCorner
            type: 1C
            required_if: present(BoundingBoxTopLeftHandCorner)
            sentence: 8ab17cc70e54
            checks:
              - require: all(v >= 0.0 for v in values(this)) and all(v <= 1.0 for v in values(this))
                sentence: 25c21b41f8a8
          - keyword: BoundingBoxTextHorizontalJustification
            type: 1C
            required_if: present(BoundingBoxTopLeftHandCorner)
            sentence: 8ab17cc70e54
            enumerated:
              - LEFT
              - RIGHT
              - CENTER
      - keyword: ReferencedStructuredContextSequence
        type: 3
        items: 1
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedContentItem
            type: 1
  - keyword: VolumetricPresentationInputAnnotationSequence
    type: 1C
    required_if: absent(VolumetricAnnotationSequence)
    otherwise: allowed
    sentence: 5cbd8c745d9f
    items: 1-n
    attributes:
      - keyword: VolumetricPresentationInputIndex
        type: 1
      - keyword: GraphicLayer
        type: 1
      - keyword: TextObjectSequence
        type: 1
        items: 1
        attributes:
          - keyword: UnformattedTextValue
            type: 1
          - keyword: BoundingBoxTopLeftHandCorner
            type: 3
            checks:
              - require: all(v >= 0.0 for v in values(this)) and all(v <= 1.0 for v in values(this))
                sentence: 25c21b41f8a8
          - keyword: BoundingBoxBottomRightHandCorner
            type: 1C
            required_if: present(BoundingBoxTopLeftHandCorner)
            sentence: 8ab17cc70e54
            checks:
              - require: all(v >= 0.0 for v in values(this)) and all(v <= 1.0 for v in values(this))
                sentence: 25c21b41f8a8
          - keyword: BoundingBoxTextHorizontalJustification
            type: 1C
            required_if: present(BoundingBoxTopLeftHandCorner)
            sentence: 8ab17cc70e54
            enumerated:
              - LEFT
              - RIGHT
              - CENTER
      - keyword: ReferencedStructuredContextSequence
        type: 3
        items: 1
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedContentItem
            type: 1
