# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Visual Acuity Measurements
table: C.8.25.12-1
section: C.8.25.12
attributes:
  - keyword: ViewingDistanceType
    type: 1
    enumerated:
      - DISTANCE
      - NEAR
      - INTERMEDIATE
      - OTHER
    paragraph: para_39a5c91d-65d8-47de-833b-7fd9c897500c
  - keyword: VisualAcuityTypeCodeSequence
    type: 1
    items: 1
    paragraph: para_25b9ac41-eab3-4d7d-b4f6-9602397dcd67
    attributes:
      - include: code_sequence
        paragraph: para_0f132579-459c-49a7-8f0f-748fc54a1c36
  - keyword: BackgroundColor
    type: 1
    defined:
      - RED
      - GREEN
      - WHITE
      - REDGREENSPLIT
    paragraph: para_80963d19-e0e0-4522-86bc-9abb506a1b0e
  - keyword: Optotype
    type: 1
    defined:
      - LETTERS
      - NUMBERS
      - PICTURES
      - TUMBLING E
      - LANDOLT C
    paragraph: para_d2b3f1fa-9057-4202-856b-56b301c10add
  - keyword: OptotypeDetailedDefinition
    type: 1C
    required_if: Optotype in ("LETTERS", "NUMBERS", "PICTURES")
    sentence: 19a366e4a508
    paragraph: para_353d875b-dd43-4467-bc68-0ba06fe7c4a4
  - keyword: OptotypePresentation
    type: 1
    enumerated:
      - SINGLE
      - MULTIPLE
    paragraph: para_4c774fbc-86aa-48eb-bf48-a36e866b3120
  - keyword: VisualAcuityRightEyeSequence
    type: 1C
    required_if: fact(right_eye_measured)
    sentence: 7be89dc323ae
    items: 1
    paragraph: para_9e73e8c4-b58b-4692-a8cf-b04fe036dfad
    attributes:
      - include: visual_acuity_measurements_macro
        paragraph: para_e1a4ae48-7b93-4ef4-9b74-071254199833
  - keyword: VisualAcuityLeftEyeSequence
    type: 1C
    required_if: fact(left_eye_measured)
    sentence: 5e7eb9e3f5ce
    items: 1
    paragraph: para_8b4c62fd-6a23-4fa2-a163-a8c289e9a0ac
    attributes:
      - include: visual_acuity_measurements_macro
        paragraph: para_fcca91ca-c92b-4a3b-aec1-a423d9210433
  - keyword: VisualAcuityBothEyesOpenSequence
    type: 3
    items: 1
    paragraph: para_5e1bc509-b92a-4bb8-87e9-fc92ae539c1d
    attributes:
      - include: visual_acuity_measurements_macro
        paragraph: para_2080b013-db60-451c-ab82-b2b093545a21
