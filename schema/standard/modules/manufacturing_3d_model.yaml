# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Manufacturing 3D Model
table: C.35.1-1
section: C.35.1
attributes:
  - keyword: MeasurementUnitsCodeSequence
    type: 1
    items: 1
    paragraph: para_6b473bfd-5913-4033-9463-58ec56b77e9f
    attributes:
      - include: code_sequence
        paragraph: para_aa37ae45-7875-4fa8-954f-d26dbc960fc1
  - keyword: ModelModification
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_7454b6b9-05a0-44b6-905d-5faf8daee69f
  - keyword: ModelMirroring
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_85d5096e-ed9e-480c-aac1-31df0481ffd9
  - keyword: ModelUsageCodeSequence
    type: 3
    items: 1
    paragraph: para_bac8f359-6ae4-4f01-a512-e5ca5138ec06
    attributes:
      - include: code_sequence
        paragraph: para_7eb59e2a-fcbf-490d-97e1-6fb0f13ddf8b
  - keyword: ContentDescription
    type: 3
    paragraph: para_5d6309af-e259-4426-848d-4d19fad55d7c
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_9f04d96c-8027-476d-9006-e90c596fd441
    attributes:
      - include: image_pixel_macro
        paragraph: para_8cc44c88-fac4-4df1-9b9a-1e7127906c23
  - keyword: DerivationAlgorithmSequence
    type: 3
    items: 1
    paragraph: para_cd768896-b34c-447e-97c5-87e0a008f279
    attributes:
      - include: algorithm_identification
        paragraph: para_b5ab1068-124c-4020-9475-0a70280b2328
  - keyword: ModelGroupUID
    type: 3
    paragraph: para_c085170b-853a-48cc-af60-79cea2d4b10f
  - keyword: RecommendedDisplayCIELabValue
    type: 3
    paragraph: para_aefe13e2-da96-4645-94fd-f76a5169a242
  - keyword: RecommendedPresentationOpacity
    type: 3
    paragraph: para_514669a8-5280-4416-9e57-042a9d687521
