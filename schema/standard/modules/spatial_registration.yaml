# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Spatial Registration
table: C.20.2-1
section: C.20.2
attributes:
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - include: content_identification
  - keyword: RegistrationSequence
    type: 1
    attributes:
      - keyword: FrameOfReferenceUID
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4a35b28abf7c
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 418f250f656f
        attributes:
          - include: image_sop_instance_reference
      - keyword: MatrixRegistrationSequence
        type: 1
        attributes:
          - keyword: FrameOfReferenceTransformationComment
            type: 3
          - keyword: RegistrationTypeCodeSequence
            type: 2
            attributes:
              - include: code_sequence
          - keyword: MatrixSequence
            type: 1
            attributes:
              - keyword: FrameOfReferenceTransformationMatrix
                type: 1
              - keyword: FrameOfReferenceTransformationMatrixType
                type: 1
                value_sets:
                  - enumerated:
                      - RIGID
                      - RIGID_SCALE
                      - AFFINE
                    origin: grammar
      - keyword: UsedFiducialsSequence
        type: 3
        attributes:
          - include: sop_instance_reference
          - keyword: FiducialUID
            type: 1
      - keyword: UsedSegmentsSequence
        type: 3
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedSegmentNumber
            type: 1
      - keyword: UsedRTStructureSetROISequence
        type: 3
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedROINumber
            type: 1
