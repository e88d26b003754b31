# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Lensometry Measurements
table: C.8.25.8-1
section: C.8.25.8
attributes:
  - keyword: LensDescription
    type: 2
    paragraph: para_9164cd29-7e60-4b27-bd78-e31468ea58b8
  - keyword: RightLensSequence
    type: 1C
    required_if: fact(right_lens_measured)
    sentence: cad199911f6a
    items: 1
    paragraph: para_6375a9d3-856f-4517-ad07-c3e500101b38
    attributes:
      - include: lensometry_measurements_macro
        paragraph: para_d7549331-a02a-42cd-b81a-f1af046fe19c
  - keyword: LeftLensSequence
    type: 1C
    required_if: fact(left_lens_measured)
    sentence: dba977a467e8
    items: 1
    paragraph: para_222986e3-4145-48c7-a5b9-01cc50507b26
    attributes:
      - include: lensometry_measurements_macro
        paragraph: para_8a36ace9-525a-458b-9f16-48fbe03d41c8
  - keyword: UnspecifiedLateralityLensSequence
    type: 1C
    required_if: fact(lens_side_unknown)
    forbidden_if: present(RightLensSequence) or present(LeftLensSequence)
    sentence: a7dd44a4a542
    items: 1
    paragraph: para_8c98c054-f847-4973-8e5e-e641be96ed4e
    attributes:
      - include: lensometry_measurements_macro
        paragraph: para_00d9acc5-bfba-45f1-824b-e091fac76cfe
