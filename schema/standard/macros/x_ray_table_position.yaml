# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Table Position
table: C.8.19.6-11
section: C.8.19.6.11
attributes:
  - keyword: TablePositionSequence
    type: 1
    items: 1
    paragraph: para_59af7a2f-439f-488a-b896-4ae9b0024304
    attributes:
      - keyword: TableTopVerticalPosition
        type: 1
        paragraph: para_13864486-b35f-4e5c-8e69-5d56280a29cb
      - keyword: TableTopLongitudinalPosition
        type: 1
        paragraph: para_ae6eb42a-870b-442d-8c57-dedc0e4c371a
      - keyword: TableTopLateralPosition
        type: 1
        paragraph: para_35097a69-2e7b-4c91-935a-b137679c8123
      - keyword: TableHorizontalRotationAngle
        type: 1
        paragraph: para_1543dbb8-8d76-4720-b305-ade5de3f6287
      - keyword: TableHeadTiltAngle
        type: 1
        paragraph: para_bf751938-9823-40ed-a301-14e291f58bff
      - keyword: TableCradleTiltAngle
        type: 1
        paragraph: para_29cb1714-d26f-45d3-9b75-51dc3777bfdd
