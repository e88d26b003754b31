# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Microscopy Bulk Simple Annotations
table: C.37.1-2
section: C.37.1.2
attributes:
  - include: content_identification
    paragraph: para_2e803fc5-597d-4815-ab93-2e9ca4875e9e
  - keyword: ContentDate
    type: 1
    paragraph: para_0b1ab4de-a8f3-4711-afde-1dcf3521b423
  - keyword: ContentTime
    type: 1
    paragraph: para_29245f1a-e0d0-468c-85ad-45670687f952
  - keyword: AnnotationCoordinateType
    type: 1
    enumerated:
      - 2D
      - 3D
    paragraph: para_1d5c70b4-df54-45c6-a5fa-afc406ebac13
  - keyword: PixelOriginInterpretation
    type: 1C
    required_if: AnnotationCoordinateType == "2D"
    sentence: a43ec8fed7c9
    enumerated:
      - FRAME
      - VOLUME
    paragraph: para_de470c56-92c4-46b3-80e7-e257996f7589
  - keyword: ReferencedImageSequence
    type: 1C
    required_if: AnnotationCoordinateType == "2D"
    otherwise: allowed
    sentence: b2a60092251c
    items: 1
    paragraph: para_c22550b9-4470-491d-88da-7c4fe2097954
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_86c7a1f7-2660-43a3-9a87-48aa8c78e5be
  - keyword: AnnotationGroupSequence
    type: 1
    items: 1-n
    paragraph: para_1b783a9f-09b8-4942-8334-5452e5b86a4f
    attributes:
      - keyword: AnnotationGroupNumber
        type: 1
        checks:
          - require: this == item_number()
            sentence: dcab520d9c4e
        paragraph: para_5cc929ea-1d7e-4861-8893-296b1b59b267
      - keyword: AnnotationGroupUID
        type: 1
        paragraph: para_34051ffc-be1f-4fec-8626-af1074fa56d1
      - keyword: AnnotationGroupLabel
        type: 1
        paragraph: para_c58cb6f1-b64a-436d-949e-6c466f687090
      - keyword: AnnotationGroupDescription
        type: 3
        paragraph: para_8e239d6e-38ab-45d4-9912-3e82a38d0279
      - keyword: AnnotationGroupGenerationType
        type: 1
        enumerated:
          - AUTOMATIC
          - SEMIAUTOMATIC
          - MANUAL
        paragraph: para_01c702d7-82e5-4db8-b544-1201d404d74f
      - keyword: AnnotationGroupAlgorithmIdentificationSequence
        type: 1C
        required_if: AnnotationGroupGenerationType in ("AUTOMATIC", "SEMIAUTOMATIC")
        sentence: 7a378ac83cc1
        items: 1-n
        paragraph: para_5fc91ca3-62cd-4cc9-bf90-ed51a5a3b4d4
        attributes:
          - include: algorithm_identification
            paragraph: para_8432944f-4065-42ad-a19d-f0537ed21042
      - include: multiple_site_general_anatomy_optional
        paragraph: para_37fc7583-4291-4e17-9a18-e322bb9f931e
      - keyword: AnnotationPropertyCategoryCodeSequence
        type: 1
        items: 1
        paragraph: para_f52b64de-38f8-4388-953e-0aeac2a80d6e
        attributes:
          - include: code_sequence
            paragraph: para_fead5026-8275-4b95-ba77-efed2402a322
      - keyword: AnnotationPropertyTypeCodeSequence
        type: 1
        items: 1
        paragraph: para_3af19377-4d25-4ea6-9cb0-f15e4940ea05
        attributes:
          - include: code_sequence
            paragraph: para_c5eba378-9762-4633-bac5-a1b810ae440e
          - keyword: AnnotationPropertyTypeModifierCodeSequence
            type: 3
            items: 1-n
            paragraph: para_3606ffd4-e9a4-4c66-93c6-095870945316
            attributes:
              - include: code_sequence
                paragraph: para_6b2ec222-9ce9-4f54-97d5-dd6eb151a627
      - keyword: NumberOfAnnotations
        type: 1
        paragraph: para_c1538857-6a53-4824-8b55-1ee23dd6d09b
      - keyword: GraphicType
        type: 1
        enumerated:
          - POINT
          - POLYLINE
          - POLYGON
          - ELLIPSE
          - RECTANGLE
        paragraph: para_9d7f17fa-8221-4b53-8209-990560445375
      - keyword: AnnotationAppliesToAllOpticalPaths
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_d2f13025-bb9e-47b3-9896-2d003e6ea712
      - keyword: ReferencedOpticalPathIdentifier
        type: 1C
        required_if: AnnotationAppliesToAllOpticalPaths == "NO"
        sentence: 74a1404762b9
        paragraph: para_60cebe61-f768-4dc6-a5c5-5178ca221b80
      - keyword: AnnotationAppliesToAllZPlanes
        type: 1C
        required_if: AnnotationCoordinateType == "3D"
        sentence: 588c6df3a46f
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_d7b74ad7-8c15-47e4-827d-fb6314798b95
      - keyword: CommonZCoordinateValue
        type: 1C
        required_if: AnnotationCoordinateType == "3D" and fact(points_share_z)
        sentence: 1bd0f6122ce5
        origin: reading
        paragraph: para_46757b65-933d-4d06-a86b-ae048d403af4
      - keyword: PointCoordinatesData
        type: 1C
        required_if: absent(DoublePointCoordinatesData)
        sentence: 7b3e1f409e66
        paragraph: para_032782e4-274e-4c91-8a10-45f321b91c01
      - keyword: DoublePointCoordinatesData
        type: 1C
        required_if: absent(PointCoordinatesData)
        sentence: 38ee4986328e
        paragraph: para_3385a2da-5292-40c5-8b4f-13369024d03d
      - keyword: LongPrimitivePointIndexList
        type: 1C
        required_if: GraphicType in ("POLYLINE", "POLYGON")
        sentence: d2952bfb6849
        paragraph: para_099c50c5-3821-4cc4-ba33-bcf6689ae70d
      - keyword: RecommendedDisplayCIELabValue
        type: 3
        paragraph: para_b9a46dc7-a0fa-4e4d-a78b-e733f8b4ac58
      - keyword: MeasurementsSequence
        type: 3
        items: 1-n
        paragraph: para_5dda292b-3318-4bf3-95f9-8bf425818b4b
        attributes:
          - keyword: ConceptNameCodeSequence
            type: 1
            items: 1
            paragraph: para_14058537-5e3c-4877-b072-aeed5e6d1bd9
            attributes:
              - include: code_sequence
                paragraph: para_ba72aa3a-0b47-4233-ab8c-2cbc1c59d41c
          - keyword: MeasurementUnitsCodeSequence
            type: 1
            items: 1
            paragraph: para_e714cc9f-1f95-41e1-8c6b-dd0510b6d50b
            attributes:
              - include: code_sequence
                paragraph: para_268681da-c645-422d-84ae-153381a30fa0
          - keyword: MeasurementValuesSequence
            type: 1
            items: 1-n
            paragraph: para_3917aaa9-40ef-443b-995c-c2df65159a39
            attributes:
              - keyword: FloatingPointValues
                type: 1
                paragraph: para_78556dbd-64e7-4f38-8fa9-29d697aa3506
              - keyword: AnnotationIndexList
                type: 1C
                required_if: (has_value(FloatingPointValues) and length(FloatingPointValues) < 4 * parent.parent.NumberOfAnnotations) or fact(measured_for_subset)
                sentence: 600ecdf6cd9b
                origin: reading
                paragraph: para_ae4fb177-4bb1-4cd8-a56d-460ca71cf4d6
