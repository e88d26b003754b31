# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: SC Image
table: C.8-25
section: C.8.6.2
attributes:
  - keyword: DateOfSecondaryCapture
    type: 3
    paragraph: para_b7b1145a-3d44-4b57-9410-fc08674bfd50
  - keyword: TimeOfSecondaryCapture
    type: 3
    paragraph: para_3b99c238-a7f9-47f7-989c-68feed5f18c8
  - keyword: NominalScannedPixelSpacing
    type: 3
    paragraph: para_e40b8360-07f4-4081-a6a8-697f81fbbc13
  - keyword: DocumentClassCodeSequence
    type: 3
    items: 1-n
    paragraph: para_2c1aed90-a049-408d-bbce-a05b0e5c4c82
    attributes:
      - include: code_sequence
        paragraph: para_cd99cda0-cf48-41b0-97c5-e320c5b09c1a
  - include: basic_pixel_spacing_calibration
    paragraph: para_75e2c46a-d03a-42a6-b68b-76ce2ae094a1
  - include: optional_view_and_slice_progression_direction
    paragraph: para_e52f1bc6-a5f7-4539-a0aa-f4ed4879954a
