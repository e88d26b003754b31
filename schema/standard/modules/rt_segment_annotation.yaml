# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Segment Annotation
table: C.36.8-1
section: C.36.8
attributes:
  - include: extended_content_identification
    paragraph: para_b47e79d3-643c-46de-a398-d1b161611d44
  - keyword: RTSegmentAnnotationSequence
    type: 1
    items: 1-n
    paragraph: para_e3d16c33-8716-4817-a1b8-e8356ef536a7
    attributes:
      - keyword: RTSegmentAnnotationIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_acd42013-282a-4ef6-8ef3-576ec1005259
      - include: entity_long_labeling
        paragraph: para_f1e97938-7544-4e59-a2df-aa9f94199028
      - keyword: ReferencedSegmentReferenceIndex
        type: 1
        paragraph: para_92389ccf-a82e-407a-b126-f95e5e57c98a
      - keyword: SegmentAnnotationCategoryCodeSequence
        type: 2
        items: 0-1
        paragraph: para_d43b8909-e9ed-45a4-b3e7-577323eb21ef
        attributes:
          - include: code_sequence
            paragraph: para_577d8e97-e7fa-4da7-9021-1e0b0e13076e
      - keyword: SegmentAnnotationTypeCodeSequence
        type: 1C
        required_if: has_value(SegmentAnnotationCategoryCodeSequence)
        sentence: a93bfaf35692
        items: 1
        paragraph: para_e4604dd0-8992-41df-bf63-87fd31af8232
        attributes:
          - include: code_sequence
            paragraph: para_737e44da-320e-412b-814a-2c5f5712b447
          - keyword: SegmentAnnotationTypeModifierCodeSequence
            type: 3
            items: 1-n
            paragraph: para_b3967735-4afc-4209-ab39-ad37f39e9336
            attributes:
              - include: code_sequence
                paragraph: para_47b17bca-9a6d-437d-9ab5-5c4708e6d30b
      - keyword: SegmentationCreationTemplateLabel
        type: 3
        paragraph: para_0c4b50ac-bed5-4c9e-a02e-76d0da24a03a
      - keyword: SegmentedRTAccessoryDeviceSequence
        type: 2
        items: 0-n
        paragraph: para_3243c5f5-5677-47cd-b054-a1221fdc8fe7
        attributes:
          - keyword: DeviceIndex
            type: 1
            checks:
              - require: this == item_number()
                sentence: a052c0555587
            paragraph: para_00885343-d6c0-4d4d-969b-17b85e3186ff
          - include: device_model
            paragraph: para_48f73ca7-79b4-4487-9e70-e48c28434712
          - include: device_identification
            paragraph: para_063a0cf9-f7de-47b6-ba25-f04304895a86
      - keyword: SegmentCharacteristicsPrecedence
        type: 2
        paragraph: para_221ab2c0-eb0e-4362-8691-844ce0388ae3
      - keyword: SegmentCharacteristicsSequence
        type: 3
        items: 1-n
        paragraph: para_014e1db0-fd76-432e-bcb7-75125991183d
        attributes:
          - include: content_item_with_modifiers
            paragraph: para_d03af77a-bddc-4dd9-a95c-e2e006ef1c9f
      - keyword: RecommendedDisplayGrayscaleValue
        type: 3
        paragraph: para_2140d2c3-ca33-4f64-8c1f-460e46193d2c
      - keyword: RecommendedDisplayCIELabValue
        type: 3
        paragraph: para_276fe51f-363b-4e88-87c6-e35db56aae7b
      - keyword: RecommendedPresentationOpacity
        type: 3
        paragraph: para_bbe911d0-afce-4f40-9d51-0cb8eff156be
      - keyword: RecommendedPresentationType
        type: 3
        defined:
          - SURFACE
          - WIREFRAME
          - POINTS
        paragraph: para_93b9c5a4-3a7a-4946-abe7-885a26b6f609
