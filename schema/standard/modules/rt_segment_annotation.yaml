# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Segment Annotation
table: C.36.8-1
section: C.36.8
attributes:
  - include: extended_content_identification
  - keyword: RTSegmentAnnotationSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: RTSegmentAnnotationIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - include: entity_long_labeling
      - keyword: ReferencedSegmentReferenceIndex
        type: 1
      - keyword: SegmentAnnotationCategoryCodeSequence
        type: 2
        items: 0-1
        attributes:
          - include: code_sequence
      - keyword: SegmentAnnotationTypeCodeSequence
        type: 1C
        required_if: has_value(SegmentAnnotationCategoryCodeSequence)
        sentence: a93bfaf35692
        items: 1
        attributes:
          - include: code_sequence
          - keyword: SegmentAnnotationTypeModifierCodeSequence
            type: 3
            items: 1-n
            attributes:
              - include: code_sequence
      - keyword: SegmentationCreationTemplateLabel
        type: 3
      - keyword: SegmentedRTAccessoryDeviceSequence
        type: 2
        items: 0-n
        attributes:
          - keyword: DeviceIndex
            type: 1
            checks:
              - require: this == item_number()
                sentence: a052c0555587
          - include: device_model
          - include: device_identification
      - keyword: SegmentCharacteristicsPrecedence
        type: 2
      - keyword: SegmentCharacteristicsSequence
        type: 3
        items: 1-n
        attributes:
          - include: content_item_with_modifiers
      - keyword: RecommendedDisplayGrayscaleValue
        type: 3
      - keyword: RecommendedDisplayCIELabValue
        type: 3
      - keyword: RecommendedPresentationOpacity
        type: 3
      - keyword: RecommendedPresentationType
        type: 3
        defined:
          - SURFACE
          - WIREFRAME
          - POINTS
