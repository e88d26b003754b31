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
    items: 1-n
    attributes:
      - keyword: SourceFrameOfReferenceUID
        type: 1
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: ecfd7aee8172
        origin: reading
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
      - keyword: FrameOfReferenceTransformationComment
        type: 3
      - keyword: RegistrationTypeCodeSequence
        type: 2
        items: 0-1
        attributes:
          - include: code_sequence
      - keyword: PreDeformationMatrixRegistrationSequence
        type: 1C
        required_if: fact(matrix_before_deformation)
        sentence: cf211c831387
        items: 1
        attributes:
          - keyword: FrameOfReferenceTransformationMatrix
            type: 1
          - keyword: FrameOfReferenceTransformationMatrixType
            type: 1
            enumerated:
              - RIGID
              - RIGID_SCALE
              - AFFINE
      - keyword: PostDeformationMatrixRegistrationSequence
        type: 1C
        required_if: fact(matrix_after_deformation)
        sentence: 3b4c7f1f13fa
        items: 1
        attributes:
          - keyword: FrameOfReferenceTransformationMatrix
            type: 1
          - keyword: FrameOfReferenceTransformationMatrixType
            type: 1
            defined:
              - RIGID
              - RIGID_SCALE
              - AFFINE
      - keyword: DeformableRegistrationGridSequence
        type: 1C
        required_if: fact(deformation_applied)
        sentence: 3df5202f9855
        items: 1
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
        items: 1-n
        attributes:
          - include: sop_instance_reference
          - keyword: FiducialUID
            type: 1
