# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General Reference
table: C.12-10
section: C.12.4
attributes:
  - keyword: ReferencedImageSequence
    type: 3
    items: 1-n
    paragraph: para_99d8949c-5229-40f4-a7bd-578eb2784a80
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_9fb6324a-2f55-4bb8-9860-f09312347209
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        paragraph: para_677a936f-1f13-4520-b407-f70cf3f7c9f6
        attributes:
          - include: code_sequence
            paragraph: para_dab97976-299d-469a-80eb-3e009e124647
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    paragraph: para_ca2b9526-7004-4b30-8d00-ff42002cc26f
    attributes:
      - include: sop_instance_reference
        paragraph: para_307b156f-4b23-4455-b0a9-0d0152e993a6
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_b50b7906-c916-4638-856e-1ec18d67d33b
        attributes:
          - include: code_sequence
            paragraph: para_3e438809-0d56-4782-b4ad-4d6f83a6cd67
  - keyword: DerivationDescription
    type: 3
    paragraph: para_40e07133-9cab-42ac-ad59-29c8d34aff9c
  - keyword: DerivationCodeSequence
    type: 3
    items: 1-n
    paragraph: para_9ebc2c04-47fb-491c-b9fd-cec5a5017318
    attributes:
      - include: code_sequence
        paragraph: para_12dcdc38-9815-45f2-a81d-e6b3a6576e80
  - keyword: SourceImageSequence
    type: 3
    items: 1-n
    paragraph: para_c4f3f599-0bce-4017-9835-beaa2091e751
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_291c0657-775a-4aea-ac7e-c93ad176dc1e
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        paragraph: para_c255e4b1-fca8-4aac-934e-57cedbe75eae
        attributes:
          - include: code_sequence
            paragraph: para_4d778ca4-b312-4cf4-9962-f6bc3044a0c8
      - keyword: SpatialLocationsPreserved
        type: 3
        enumerated:
          - "YES"
          - "NO"
          - REORIENTED_ONLY
        paragraph: para_0ef03779-ffcb-4886-a996-12abb1ac4540
      - keyword: PatientOrientation
        type: 1C
        required_if: SpatialLocationsPreserved == "REORIENTED_ONLY"
        sentence: addd9d9bd553
        paragraph: para_185d7df6-01ee-44dc-95ba-28306baeb740
  - keyword: SourceInstanceSequence
    type: 3
    items: 1-n
    paragraph: para_a6ac71d2-cd67-4b62-be50-014d53681350
    attributes:
      - include: sop_instance_reference
        paragraph: para_b9464ac4-c1bc-4c50-bdc3-7bd03ca9524c
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        paragraph: para_c679f089-ae4f-498c-b159-eaa79e1f21e2
        attributes:
          - include: code_sequence
            paragraph: para_9f420238-512b-48be-b0b0-9474f2cfb0a0
