# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Scan Procedure
table: C.8.29-2
section: C.8.29.2
attributes:
  - keyword: SurfaceScanAcquisitionTypeCodeSequence
    type: 1
    items: 1
    paragraph: para_71b4a537-af03-4ead-ae84-a4bf9e658a16
    attributes:
      - include: code_sequence
        paragraph: para_84bd4de0-4f07-4d25-bec3-efaea414bacc
  - keyword: SurfaceScanModeCodeSequence
    type: 2
    items: 0-n
    paragraph: para_bbd7c8ce-91d8-40a8-962f-dcf299a7523a
    attributes:
      - include: code_sequence
        paragraph: para_a5727451-7f13-4991-b042-96130faad4ee
  - keyword: RegistrationMethodCodeSequence
    type: 1C
    required_if: fact(several_shots_combined)
    sentence: 67d1c9b19620
    origin: reading
    items: 1
    paragraph: para_eea3c9ef-058b-415a-bc2d-e5f27a4c075e
    attributes:
      - include: code_sequence
        paragraph: para_9b73d193-f3bb-447a-8b2c-fdbd43f3351c
  - keyword: InstanceNumber
    type: 1
    paragraph: para_3c9d71cc-ce33-411e-a057-78f83394d17f
  - keyword: AcquisitionNumber
    type: 1
    paragraph: para_1fd15a17-5ec9-4ba0-a2aa-f72d2a775f1f
  - keyword: AcquisitionDateTime
    type: 1
    paragraph: para_a4804114-918e-4e8c-a084-60841e7e9ba9
  - keyword: ShotDurationTime
    type: 1
    paragraph: para_0a9f0333-33ae-4277-b8d7-d59a3ca06cbd
  - keyword: ShotOffsetTime
    type: 3
    paragraph: para_f49efc6f-dd1f-452c-84d7-8e648757d6a1
