# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Plane Position (Slide)
table: C.8.12.6.1-1
section: C.8.12.6.1
attributes:
  - keyword: PlanePositionSlideSequence
    type: 1
    items: 1
    paragraph: para_6fc9e512-d859-414b-ab91-50b283757162
    attributes:
      - keyword: ColumnPositionInTotalImagePixelMatrix
        type: 1
        paragraph: para_42b5a3fb-466f-444f-9990-4e01f51e6245
      - keyword: RowPositionInTotalImagePixelMatrix
        type: 1
        paragraph: para_7ab3379b-b016-4574-a6a8-4e41941558b3
      - keyword: XOffsetInSlideCoordinateSystem
        type: 1
        paragraph: para_f2a755e1-37e9-4650-a9fd-0b1fc7e6163b
      - keyword: YOffsetInSlideCoordinateSystem
        type: 1
        paragraph: para_22234278-d134-4392-91ca-32d2074ea8e4
      - keyword: ZOffsetInSlideCoordinateSystem
        type: 1
        paragraph: para_627e2068-4560-4f16-a96c-8ff113e8dfef
