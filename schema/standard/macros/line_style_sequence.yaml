# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Line Style Sequence
table: C.10-5b
section: C.10.5.1.3.13
attributes:
  - keyword: LineStyleSequence
    type: 3
    items: 1
    paragraph: para_808320f0-2eae-4696-9461-279fb62f9392
    attributes:
      - keyword: PatternOnColorCIELabValue
        type: 1
        paragraph: para_0956e7aa-ffe0-45d8-afdb-0a76e802a7f9
      - keyword: PatternOffColorCIELabValue
        type: 3
        paragraph: para_3f471e4f-a5ff-460a-a434-59e220d3e66b
      - keyword: PatternOnOpacity
        type: 1
        paragraph: para_db65bb42-d83a-46e2-898c-6c1a3fc58f01
      - keyword: PatternOffOpacity
        type: 3
        paragraph: para_22e49122-b28a-4782-917b-5cbe941ea7a4
      - keyword: LineThickness
        type: 1
        paragraph: para_b97e2159-a334-482e-aed7-b3d3ff70e765
      - keyword: LineDashingStyle
        type: 1
        enumerated:
          - SOLID
          - DASHED
        paragraph: para_c292f736-596b-4459-8b1a-c1b8f4180c45
      - keyword: LinePattern
        type: 1C
        required_if: LineDashingStyle == "DASHED"
        sentence: ef874edd4d25
        paragraph: para_98adde6d-f47d-4118-b46a-e8bafa721df5
      - keyword: ShadowStyle
        type: 1
        enumerated:
          - NORMAL
          - OUTLINED
          - "OFF"
        paragraph: para_1f0ade03-029c-46b4-9acd-dfb229a6c030
      - keyword: ShadowOffsetX
        type: 1
        paragraph: para_cd2d4532-b3cb-42df-9565-c8f3ebf29a28
      - keyword: ShadowOffsetY
        type: 1
        paragraph: para_85faab42-b8f8-4f05-b245-257f17e24fe7
      - keyword: ShadowColorCIELabValue
        type: 1
        paragraph: para_85a2f514-e979-4563-acda-2e22789dfb31
      - keyword: ShadowOpacity
        type: 1
        paragraph: para_42837ad0-890e-4d9c-8ecd-8512c64611c5
