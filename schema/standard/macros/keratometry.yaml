# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Keratometry
table: C.8.25.16-3
section: C.8.25.16.3
attributes:
  - keyword: SteepKeratometricAxisSequence
    type: 1
    items: 1
    paragraph: para_b1af2900-8677-4dc1-8680-eaa4fa33c5e4
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
        paragraph: para_68ec7158-715d-42ad-b26c-0bbf05dc5b8b
      - keyword: KeratometricPower
        type: 2
        paragraph: para_49dea2ec-2b13-4198-b41a-365ace1502a3
      - keyword: KeratometricAxis
        type: 2
        paragraph: para_d71dcc2d-b1bc-49eb-ac54-eb082604aa5d
  - keyword: FlatKeratometricAxisSequence
    type: 1
    items: 1
    paragraph: para_3caec7ad-5cbb-4dee-bc3a-8b6394a73252
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
        paragraph: para_8478c8b3-98b1-4ee4-ad64-2c4c0b0a25e1
      - keyword: KeratometricPower
        type: 2
        paragraph: para_5adc3933-8c31-4de3-a5f7-ddb6316d62c5
      - keyword: KeratometricAxis
        type: 2
        paragraph: para_aa298882-b2c6-470a-85f8-68b5e6c5a160
  - keyword: KeratometryMeasurementTypeCodeSequence
    type: 2
    items: 0-1
    paragraph: para_76d0fa0e-2380-4747-b902-b71ecf7a45bf
    attributes:
      - include: code_sequence
        paragraph: para_58ae4663-1cb0-46e5-ac04-fec555497be1
  - keyword: KeratometerIndex
    type: 2
    paragraph: para_001770ad-c828-417f-8b1f-eca15a545713
