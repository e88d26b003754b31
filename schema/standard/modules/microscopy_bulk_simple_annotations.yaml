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
    enumerated:
      - 2D
      - 3D
  - keyword: PixelOriginInterpretation
    type: 1C
    required_if: AnnotationCoordinateType == "2D"
    sentence: a43ec8fed7c9
    enumerated:
      - FRAME
      - VOLUME
  - keyword: ReferencedImageSequence
    type: 1C
    required_if: AnnotationCoordinateType == "2D"
    otherwise: allowed
    sentence: b2a60092251c
    items: 1
    attributes:
      - include: image_sop_instance_reference
  - keyword: AnnotationGroupSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: AnnotationGroupNumber
        type: 1
        checks:
          - require: this == item_number()
            sentence: dcab520d9c4e
      - keyword: AnnotationGroupUID
        type: 1
      - keyword: AnnotationGroupLabel
        type: 1
      - keyword: AnnotationGroupDescription
        type: 3
      - keyword: AnnotationGroupGenerationType
        type: 1
        enumerated:
          - AUTOMATIC
          - SEMIAUTOMATIC
          - MANUAL
      - keyword: AnnotationGroupAlgorithmIdentificationSequence
        type: 1C
        required_if: AnnotationGroupGenerationType in ("AUTOMATIC", "SEMIAUTOMATIC")
        sentence: 7a378ac83cc1
        items: 1-n
        attributes:
          - include: algorithm_identification
      - include: multiple_site_general_anatomy_optional
      - keyword: AnnotationPropertyCategoryCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: AnnotationPropertyTypeCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
          - keyword: AnnotationPropertyTypeModifierCodeSequence
            type: 3
            items: 1-n
            attributes:
              - include: code_sequence
      - keyword: NumberOfAnnotations
        type: 1
      - keyword: GraphicType
        type: 1
        enumerated:
          - POINT
          - POLYLINE
          - POLYGON
          - ELLIPSE
          - RECTANGLE
      - keyword: AnnotationAppliesToAllOpticalPaths
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: ReferencedOpticalPathIdentifier
        type: 1C
        required_if: AnnotationAppliesToAllOpticalPaths == "NO"
        sentence: 74a1404762b9
      - keyword: AnnotationAppliesToAllZPlanes
        type: 1C
        required_if: AnnotationCoordinateType == "3D"
        sentence: 588c6df3a46f
        enumerated:
          - "YES"
          - "NO"
      - keyword: CommonZCoordinateValue
        type: 1C
        required_if: AnnotationCoordinateType == "3D" and fact(points_share_z)
        sentence: 1bd0f6122ce5
        origin: reading
      - keyword: PointCoordinatesData
        type: 1C
        required_if: absent(DoublePointCoordinatesData)
        sentence: 7b3e1f409e66
      - keyword: DoublePointCoordinatesData
        type: 1C
        required_if: absent(PointCoordinatesData)
        sentence: 38ee4986328e
      - keyword: LongPrimitivePointIndexList
        type: 1C
        required_if: GraphicType in ("POLYLINE", "POLYGON")
        sentence: d2952bfb6849
      - keyword: RecommendedDisplayCIELabValue
        type: 3
      - keyword: MeasurementsSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ConceptNameCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementUnitsCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementValuesSequence
            type: 1
            items: 1-n
            attributes:
              - keyword: FloatingPointValues
                type: 1
              - keyword: AnnotationIndexList
                type: 1C
                required_if: fact(measured_for_subset)
                sentence: 600ecdf6cd9b
                origin: reading
