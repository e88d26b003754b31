# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Generic Implant Template 2D Drawings
table: C.29.1.2-1
section: C.29.1.2
attributes:
  - keyword: HPGLDocumentSequence
    type: 1
    items: 1-n
    paragraph: para_1fca39fd-ca80-4547-8391-a11740897cee
    attributes:
      - keyword: HPGLDocumentID
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_50772311-7ddc-4195-8abd-68e125843908
      - keyword: HPGLDocumentLabel
        type: 3
        paragraph: para_da433c60-1287-46d7-b149-34bb5d4b2c43
      - keyword: ViewOrientationCodeSequence
        type: 1
        items: 1
        paragraph: para_031fea88-0e52-4f83-b9bc-96034f65022f
        attributes:
          - include: code_sequence
            paragraph: para_06480ec4-fb42-46b5-af32-a82736a7e510
      - keyword: ViewOrientationModifierCodeSequence
        type: 3
        paragraph: para_c6bc24ea-a5d0-4099-9175-b493b29af2a3
        attributes:
          - include: code_sequence
            paragraph: para_7a1efa67-e44c-4ee6-8397-02d6cc904c93
      - keyword: HPGLDocumentScaling
        type: 1
        paragraph: para_6c1dd43d-ad47-4041-8cd0-876e2d99bff8
      - keyword: HPGLDocument
        type: 1
        paragraph: para_aa241464-8a4b-43a8-82cf-cd1a48165f13
      - keyword: HPGLContourPenNumber
        type: 1
        paragraph: para_03d60250-a4bf-4f80-bd52-d6645d210e1c
      - keyword: HPGLPenSequence
        type: 1
        items: 1-n
        paragraph: para_c5ac362e-7269-4063-aff0-a02adb5d6b72
        attributes:
          - keyword: HPGLPenNumber
            type: 1
            paragraph: para_49e2d108-0058-42c4-b7bc-2846a2618d6f
          - keyword: HPGLPenLabel
            type: 1
            paragraph: para_16ce8375-5556-427b-868e-d128c2ebc0a1
          - keyword: HPGLPenDescription
            type: 3
            paragraph: para_242058f7-1082-4018-b943-201088b97278
      - keyword: RecommendedRotationPoint
        type: 1
        paragraph: para_19461f85-d277-4c82-96a6-caa1ef7f566e
      - keyword: BoundingRectangle
        type: 1
        paragraph: para_b1de1fec-b0a9-462d-baab-82b05a3cc1a0
