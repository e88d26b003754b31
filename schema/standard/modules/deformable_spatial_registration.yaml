# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Deformable Spatial Registration
table: C.20.3-1
section: C.20.3
attributes:
  - keyword: ContentDate
    type: 1
    paragraph: para_27ad286d-8f86-45ed-b2a0-d11b297837c3
  - keyword: ContentTime
    type: 1
    paragraph: para_bb5e6a8f-4f55-4bb1-9cd5-9989c08ae66b
  - include: content_identification
    paragraph: para_acf638a2-0666-4e9b-be8f-ca50f19387dc
  - keyword: DeformableRegistrationSequence
    type: 1
    items: 1-n
    paragraph: para_ed367167-e912-4936-a2ea-2f21f650917c
    attributes:
      - keyword: SourceFrameOfReferenceUID
        type: 1
        paragraph: para_0172ad70-4ab9-4b1c-b6c5-89893bfb1c4c
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: ecfd7aee8172
        origin: reading
        items: 1-n
        paragraph: para_4edbc858-c82c-4d98-9802-e40f8d49acd2
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_72d3ef45-3888-4e06-87f8-ca7ec18ea5f7
      - keyword: FrameOfReferenceTransformationComment
        type: 3
        paragraph: para_3605bc9e-4fba-4bce-9b7b-f4a43330b433
      - keyword: RegistrationTypeCodeSequence
        type: 2
        items: 0-1
        paragraph: para_f988c726-42f9-4d23-8d9b-ff1b1d838f64
        attributes:
          - include: code_sequence
            paragraph: para_fddce60c-48fc-4597-ba8f-8fadd9f076a3
      - keyword: PreDeformationMatrixRegistrationSequence
        type: 1C
        required_if: fact(matrix_before_deformation)
        sentence: cf211c831387
        items: 1
        paragraph: para_47d5f1c3-ed8f-4abb-8cbc-96a7538b9ad1
        attributes:
          - keyword: FrameOfReferenceTransformationMatrix
            type: 1
            paragraph: para_99d2536d-37c1-43a6-975c-639cc85442b0
          - keyword: FrameOfReferenceTransformationMatrixType
            type: 1
            enumerated:
              - RIGID
              - RIGID_SCALE
              - AFFINE
            paragraph: para_1424a0b8-36d3-4911-b9eb-30bc5a2d0895
      - keyword: PostDeformationMatrixRegistrationSequence
        type: 1C
        required_if: fact(matrix_after_deformation)
        sentence: 3b4c7f1f13fa
        items: 1
        paragraph: para_e363ef9d-917b-4f07-b56f-9581ef89aff3
        attributes:
          - keyword: FrameOfReferenceTransformationMatrix
            type: 1
            paragraph: para_480bf5c9-2346-4ff5-b672-37b73f6be02d
          - keyword: FrameOfReferenceTransformationMatrixType
            type: 1
            defined:
              - RIGID
              - RIGID_SCALE
              - AFFINE
            paragraph: para_dd238959-8059-4304-9313-8b4cee3215cf
      - keyword: DeformableRegistrationGridSequence
        type: 1C
        required_if: fact(deformation_applied)
        sentence: 3df5202f9855
        items: 1
        paragraph: para_f37cc19a-5822-427f-9550-da8281b12f2a
        attributes:
          - keyword: ImageOrientationPatient
            type: 1
            paragraph: para_db7d13ed-eac6-4ee5-b965-df08d9ba1c85
          - keyword: ImagePositionPatient
            type: 1
            paragraph: para_ef300e6d-9388-45f2-ba92-67f93f1d248b
          - keyword: GridDimensions
            type: 1
            paragraph: para_7dd563f8-a155-4bf0-aa67-8c1f2efb9f65
          - keyword: GridResolution
            type: 1
            paragraph: para_47ec6a5a-5372-4288-90df-d2069a77b94b
          - keyword: VectorGridData
            type: 1
            paragraph: para_ccee7a2e-04cf-4175-bd11-a148c2b3b391
      - keyword: UsedFiducialsSequence
        type: 3
        items: 1-n
        paragraph: para_b247cf64-dfe1-46a5-9c4c-6ca4ce23a4ce
        attributes:
          - include: sop_instance_reference
            paragraph: para_dbf78c20-4f79-4c1d-953f-363a3383eb0f
          - keyword: FiducialUID
            type: 1
            paragraph: para_9cfab6c1-e1f6-4f74-8cce-ecc5ca9cf718
