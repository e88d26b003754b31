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
      - keyword: MatrixRegistrationSequence
        type: 1
        items: 1
        attributes:
          - keyword: FrameOfReferenceTransformationComment
            type: 3
          - keyword: RegistrationTypeCodeSequence
            type: 2
            items: 0-1
            attributes:
              - include: code_sequence
          - keyword: MatrixSequence
            type: 1
            items: 1-n
            attributes:
              - keyword: FrameOfReferenceTransformationMatrix
                type: 1
              - keyword: FrameOfReferenceTransformationMatrixType
                type: 1
                enumerated:
                  - RIGID
                  - RIGID_SCALE
                  - AFFINE
      - keyword: UsedFiducialsSequence
        type: 3
        items: 1-n
        attributes:
          - include: sop_instance_reference
          - keyword: FiducialUID
            type: 1
      - keyword: UsedSegmentsSequence
        type: 3
        items: 1-n
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedSegmentNumber
            type: 1
      - keyword: UsedRTStructureSetROISequence
        type: 3
        items: 1-n
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedROINumber
            type: 1
