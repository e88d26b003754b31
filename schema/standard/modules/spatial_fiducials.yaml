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
    items: 1-n
    attributes:
      - keyword: FrameOfReferenceUID
        type: 1C
        required_if: absent(ReferencedImageSequence)
        otherwise: allowed
        sentence: c341e9dfff9b
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: absent(FrameOfReferenceUID)
        otherwise: allowed
        sentence: 655b2bf03b32
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
      - keyword: FiducialSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: FiducialIdentifier
            type: 1
          - keyword: FiducialsPropertyCategoryCodeSequence
            type: 3
            items: 1
            attributes:
              - include: code_sequence
          - keyword: FiducialIdentifierCodeSequence
            type: 1C
            required_if: absent(FiducialIdentifier)
            otherwise: allowed
            sentence: 9028a51736ee
            items: 1
            attributes:
              - include: code_sequence
          - keyword: FiducialUID
            type: 3
          - keyword: FiducialDescription
            type: 3
          - keyword: ShapeType
            type: 1
            defined:
              - POINT
              - LINE
              - PLANE
              - SURFACE
              - RULER
              - L_SHAPE
              - T_SHAPE
              - SHAPE
          - keyword: NumberOfContourPoints
            type: 1C
            required_if: present(ContourData)
            sentence: 648f38353336
          - keyword: ContourData
            type: 1C
            required_if: present(FrameOfReferenceUID)
            sentence: 711815dbe603
          - keyword: ContourUncertaintyRadius
            type: 3
          - keyword: GraphicCoordinatesDataSequence
            type: 1C
            required_if: absent(ContourData)
            otherwise: allowed
            sentence: 0cb2f40e7cc8
            items: 1-n
            attributes:
              - keyword: GraphicData
                type: 1
              - keyword: ReferencedImageSequence
                type: 1
                items: 1
                attributes:
                  - include: image_sop_instance_reference
          - keyword: DefinitionSourceSequence
            type: 3
            items: 1
            attributes:
              - include: sop_instance_reference
              - keyword: ReferencedROINumber
                type: 1C
                required_if: ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3"
                sentence: 7f4ae9d87e1b
