# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Microscopy Bulk Simple Annotations
table: C.37.1-2
section: C.37.1.2
attributes:
  - include: content_identification
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: AnnotationCoordinateType
    type: 1
    value_sets:
      - enumerated:
          - 2D
          - 3D
        origin: grammar
  - keyword: PixelOriginInterpretation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5771983d411b
    value_sets:
      - enumerated:
          - FRAME
          - VOLUME
        origin: grammar
  - keyword: ReferencedImageSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e2727e028ebe
    attributes:
      - include: image_sop_instance_reference
  - keyword: AnnotationGroupSequence
    type: 1
    attributes:
      - keyword: AnnotationGroupNumber
        type: 1
      - keyword: AnnotationGroupUID
        type: 1
      - keyword: AnnotationGroupLabel
        type: 1
      - keyword: AnnotationGroupDescription
        type: 3
      - keyword: AnnotationGroupGenerationType
        type: 1
        value_sets:
          - enumerated:
              - AUTOMATIC
              - SEMIAUTOMATIC
              - MANUAL
            origin: grammar
      - keyword: AnnotationGroupAlgorithmIdentificationSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8a4f4d67c3e9
        attributes:
          - include: algorithm_identification
      - include: multiple_site_general_anatomy_optional
        required_if: unread
        otherwise: unknown
        sentence: ac5a19bc03de
      - keyword: AnnotationPropertyCategoryCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: AnnotationPropertyTypeCodeSequence
        type: 1
        attributes:
          - include: code_sequence
          - keyword: AnnotationPropertyTypeModifierCodeSequence
            type: 3
            attributes:
              - include: code_sequence
      - keyword: NumberOfAnnotations
        type: 1
      - keyword: GraphicType
        type: 1
        value_sets:
          - enumerated:
              - POINT
              - POLYLINE
              - POLYGON
              - ELLIPSE
              - RECTANGLE
            origin: grammar
      - keyword: AnnotationAppliesToAllOpticalPaths
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: ReferencedOpticalPathIdentifier
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d751b5487090
      - keyword: AnnotationAppliesToAllZPlanes
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5773a9c66b80
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: CommonZCoordinateValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 808dc10d864c
      - keyword: PointCoordinatesData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6832a0d60866
      - keyword: DoublePointCoordinatesData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a414f11272ec
      - keyword: LongPrimitivePointIndexList
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: bb9fb25ae83d
      - keyword: RecommendedDisplayCIELabValue
        type: 3
      - keyword: MeasurementsSequence
        type: 3
        attributes:
          - keyword: ConceptNameCodeSequence
            type: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementUnitsCodeSequence
            type: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementValuesSequence
            type: 1
            attributes:
              - keyword: FloatingPointValues
                type: 1
              - keyword: AnnotationIndexList
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: c876e61ad2af
