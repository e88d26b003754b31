# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Slide Coordinates
table: C.8-78
section: C.8.12.2
attributes:
  - keyword: ImageCenterPointCoordinatesSequence
    type: 2
    items: 0-1
    paragraph: para_443381b0-6573-446d-83d4-888e2933fca0
    attributes:
      - keyword: XOffsetInSlideCoordinateSystem
        type: 1
        paragraph: para_a6a12828-f236-4666-a21c-18cc9df225f9
      - keyword: YOffsetInSlideCoordinateSystem
        type: 1
        paragraph: para_294b0719-0752-49e6-8bb6-728b4196b030
      - keyword: ZOffsetInSlideCoordinateSystem
        type: 2
        paragraph: para_78383171-3389-4aff-8294-0efbf5854342
