# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Spatial Fiducials
table: C.21.2-1
section: C.21.2
attributes:
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - include: content_identification
  - keyword: FiducialSetSequence
    type: 1
    attributes:
      - keyword: FrameOfReferenceUID
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: eda4944b8a37
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0fdfdfff2d1b
        attributes:
          - include: image_sop_instance_reference
      - keyword: FiducialSequence
        type: 1
        attributes:
          - keyword: FiducialIdentifier
            type: 1
          - keyword: FiducialsPropertyCategoryCodeSequence
            type: 3
            attributes:
              - include: code_sequence
          - keyword: FiducialIdentifierCodeSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 27ac7381a8a3
            attributes:
              - include: code_sequence
          - keyword: FiducialUID
            type: 3
          - keyword: FiducialDescription
            type: 3
          - keyword: ShapeType
            type: 1
          - keyword: NumberOfContourPoints
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e886c5afa7bd
          - keyword: ContourData
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: a2eb5b1fb8df
          - keyword: ContourUncertaintyRadius
            type: 3
          - keyword: GraphicCoordinatesDataSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 19c8106a4dcd
            attributes:
              - keyword: GraphicData
                type: 1
              - keyword: ReferencedImageSequence
                type: 1
                attributes:
                  - include: image_sop_instance_reference
          - keyword: DefinitionSourceSequence
            type: 3
            attributes:
              - include: sop_instance_reference
              - keyword: ReferencedROINumber
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: ef169a61a435
