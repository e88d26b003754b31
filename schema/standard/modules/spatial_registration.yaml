# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Spatial Registration
table: C.20.2-1
section: C.20.2
attributes:
  - keyword: ContentDate
    type: 1
    paragraph: para_e370f4c5-aaa9-4946-9441-9222048f273b
  - keyword: ContentTime
    type: 1
    paragraph: para_6fb99645-91ee-4cee-bbe3-4c00b3e96649
  - include: content_identification
    paragraph: para_c4a5775b-acab-40af-bf6d-cb2629dad8e6
  - keyword: RegistrationSequence
    type: 1
    items: 1-n
    paragraph: para_796ef812-0451-44ab-a678-5a709dca099d
    attributes:
      - keyword: FrameOfReferenceUID
        type: 1C
        required_if: absent(ReferencedImageSequence)
        otherwise: allowed
        sentence: c341e9dfff9b
        paragraph: para_ef1e8752-510f-4bd2-9e29-2800619d7142
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: absent(FrameOfReferenceUID)
        otherwise: allowed
        sentence: 655b2bf03b32
        items: 1-n
        paragraph: para_1ae13d3d-29f7-4bd3-88b1-6deba58b0675
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_11b13012-4012-4b10-bb42-9dbd6c2da93e
      - keyword: MatrixRegistrationSequence
        type: 1
        items: 1
        paragraph: para_461d6c34-667f-48a9-8e1c-99fc14d51b79
        attributes:
          - keyword: FrameOfReferenceTransformationComment
            type: 3
            paragraph: para_95cd6e62-85ca-4864-8457-5d293999b6da
          - keyword: RegistrationTypeCodeSequence
            type: 2
            items: 0-1
            paragraph: para_1463c2f9-6c7c-4d79-9939-5c5ebff545b6
            attributes:
              - include: code_sequence
                paragraph: para_996be8be-d6ca-40d5-9015-185bcbfc51da
          - keyword: MatrixSequence
            type: 1
            items: 1-n
            paragraph: para_35d496f7-01ee-47f7-b481-33bc4103c0d6
            attributes:
              - keyword: FrameOfReferenceTransformationMatrix
                type: 1
                paragraph: para_35dec599-15a9-425e-986c-604100f13920
              - keyword: FrameOfReferenceTransformationMatrixType
                type: 1
                enumerated:
                  - RIGID
                  - RIGID_SCALE
                  - AFFINE
                paragraph: para_2ba81635-067b-4ccb-b0bf-7c143d689734
      - keyword: UsedFiducialsSequence
        type: 3
        items: 1-n
        paragraph: para_9f392d51-9d13-4bfb-801a-ee5e3ee56f9c
        attributes:
          - include: sop_instance_reference
            paragraph: para_46fa1f2f-66a1-441f-85ba-5cc58c49e184
          - keyword: FiducialUID
            type: 1
            paragraph: para_a5e47293-6199-4658-945f-1cbde82151df
      - keyword: UsedSegmentsSequence
        type: 3
        items: 1-n
        paragraph: para_391907ce-86e5-464c-8e17-2a01275fe70b
        attributes:
          - include: sop_instance_reference
            paragraph: para_273881ad-6aa4-4ed9-9191-8a9bf96e2703
          - keyword: ReferencedSegmentNumber
            type: 1
            paragraph: para_4c457339-8b30-43f2-8814-56a472a7cbe3
      - keyword: UsedRTStructureSetROISequence
        type: 3
        items: 1-n
        paragraph: para_edbc9e1c-cf7a-451a-b301-b6540104cd69
        attributes:
          - include: sop_instance_reference
            paragraph: para_ae4d0e6b-053c-423e-b779-2ed2be87d102
          - keyword: ReferencedROINumber
            type: 1
            paragraph: para_bfc2e287-5d44-4314-984b-c356bad5d2d7
