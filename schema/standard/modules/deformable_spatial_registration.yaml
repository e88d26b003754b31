# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Deformable Spatial Registration
table: C.20.3-1
section: C.20.3
attributes:
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - include: content_identification
  - keyword: DeformableRegistrationSequence
    type: 1
    attributes:
      - keyword: SourceFrameOfReferenceUID
        type: 1
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 80394c43ccbe
        attributes:
          - include: image_sop_instance_reference
      - keyword: FrameOfReferenceTransformationComment
        type: 3
      - keyword: RegistrationTypeCodeSequence
        type: 2
        attributes:
          - include: code_sequence
      - keyword: PreDeformationMatrixRegistrationSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0ce7612dd8f7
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
      - keyword: PostDeformationMatrixRegistrationSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4cc7c3bc398d
        attributes:
          - keyword: FrameOfReferenceTransformationMatrix
            type: 1
          - keyword: FrameOfReferenceTransformationMatrixType
            type: 1
            value_sets:
              - defined:
                  - RIGID
                  - RIGID_SCALE
                  - AFFINE
                origin: grammar
      - keyword: DeformableRegistrationGridSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5e18e7aee8cb
        attributes:
          - keyword: ImageOrientationPatient
            type: 1
          - keyword: ImagePositionPatient
            type: 1
          - keyword: GridDimensions
            type: 1
          - keyword: GridResolution
            type: 1
          - keyword: VectorGridData
            type: 1
      - keyword: UsedFiducialsSequence
        type: 3
        attributes:
          - include: sop_instance_reference
          - keyword: FiducialUID
            type: 1
