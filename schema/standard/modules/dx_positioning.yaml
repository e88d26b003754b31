# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: DX Positioning
table: C.8-72
section: C.8.11.5
attributes:
  - keyword: ProjectionEponymousNameCodeSequence
    type: 3
    items: 1
    paragraph: para_aaa9134c-a09a-43d0-b8ac-a2f8f99914c6
    attributes:
      - include: code_sequence
        paragraph: para_2a6787cd-53d7-4d18-b8a4-81f7d25ad1db
  - keyword: PatientPosition
    type: 3
    defined:
      - HFP
      - HFS
      - HFDR
      - HFDL
      - FFDR
      - FFDL
      - FFP
      - FFS
      - LFP
      - LFS
      - RFP
      - RFS
      - AFDR
      - AFDL
      - PFDR
      - PFDL
    paragraph: para_7e53de0c-7a73-4fdc-8f00-dec98da799b9
  - keyword: ViewPosition
    type: 3
    paragraph: para_fb982c3b-ce9c-4861-b491-573018692b38
  - keyword: ViewCodeSequence
    type: 3
    items: 1
    paragraph: para_9742b65b-ead8-4712-9e4b-01bc5e278995
    attributes:
      - include: code_sequence
        paragraph: para_ea623ead-c235-4225-b4da-d15049783fb1
      - keyword: ViewModifierCodeSequence
        type: 3
        items: 1-n
        paragraph: para_766db832-3783-4aa5-86ed-44a4517a4270
        attributes:
          - include: code_sequence
            paragraph: para_6a69b055-fdd5-4bd1-aa74-639ebbae0065
  - keyword: PatientOrientationCodeSequence
    type: 3
    items: 1
    paragraph: para_84a6630e-3d8a-4748-8d0d-2ba54c3f59a2
    attributes:
      - include: code_sequence
        paragraph: para_96edc16e-c544-406e-ad35-be60439b23fd
      - keyword: PatientOrientationModifierCodeSequence
        type: 3
        items: 1
        paragraph: para_a70a0ba4-cc6c-4cd0-82d5-8a801ce49df1
        attributes:
          - include: code_sequence
            paragraph: para_92eedbb7-c103-4d53-955c-4d923de91d21
  - keyword: PatientGantryRelationshipCodeSequence
    type: 3
    items: 1
    paragraph: para_8642b691-f3ba-4e97-a861-d9337f3e9af0
    attributes:
      - include: code_sequence
        paragraph: para_dd485f63-7c9c-4883-a2c6-524acd53de21
  - keyword: DistanceSourceToPatient
    type: 3
    paragraph: para_3bce76b0-061f-4d26-b4d9-620d83fb01f4
  - keyword: DistanceSourceToDetector
    type: 3
    paragraph: para_09764399-b38d-446f-b44e-95c59075eeb3
  - keyword: EstimatedRadiographicMagnificationFactor
    type: 3
    paragraph: para_dc00ef0a-aa8d-4236-b84b-3a9a6a0194f4
  - keyword: PositionerType
    type: 2
    defined:
      - CARM
      - COLUMN
      - MAMMOGRAPHIC
      - PANORAMIC
      - CEPHALOSTAT
      - RIGID
      - NONE
    paragraph: para_03503b5a-d17a-4b58-b339-dc81facb30b4
  - keyword: PositionerPrimaryAngle
    type: 3
    paragraph: para_92aab740-84fe-47c6-b7ac-49765604fa6c
  - keyword: PositionerSecondaryAngle
    type: 3
    paragraph: para_06b140be-088b-46c5-a26a-867724d40010
  - keyword: DetectorPrimaryAngle
    type: 3
    paragraph: para_ce9a6297-f6b2-4a7f-b0f0-b1a880f917c5
  - keyword: DetectorSecondaryAngle
    type: 3
    paragraph: para_8bb9095f-b6ed-480c-a226-886a508bd5ba
  - keyword: ColumnAngulation
    type: 3
    paragraph: para_b09a6357-9888-40cf-8c50-df1433c9655f
  - keyword: TableType
    type: 3
    defined:
      - FIXED
      - TILTING
      - NONE
    paragraph: para_ed2c5b20-3064-4217-9b44-9ed303a5d28a
  - keyword: TableAngle
    type: 3
    paragraph: para_687134d7-614f-40dc-85c1-a493cc21158e
  - keyword: BodyPartThickness
    type: 3
    paragraph: para_97018082-806f-4dde-a93e-413f71b333c0
  - keyword: CompressionForce
    type: 3
    paragraph: para_1d89b721-d26a-4acc-8004-5230397c1226
  - keyword: CompressionPressure
    type: 3
    paragraph: para_b0d304da-f133-4443-b2b3-34df2e7c3ccf
  - keyword: CompressionContactArea
    type: 3
    paragraph: para_f3201748-cd45-4c1f-859d-63d1353788d7
  - keyword: PaddleDescription
    type: 3
    paragraph: para_a8894b8d-f8d3-4c80-a676-4a8d4d53883f
