# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Frame Pixel Shift
table: C.7.6.16-15
section: C.7.6.16.2.14
attributes:
  - keyword: FramePixelShiftSequence
    type: 1
    items: 1-n
    paragraph: para_9e193371-9405-443b-b7f5-1f6940ad6f7e
    attributes:
      - keyword: SubtractionItemID
        type: 1
        paragraph: para_a60fe5d3-620f-4057-8396-fdf64e087fca
      - keyword: MaskSubPixelShift
        type: 1
        paragraph: para_929725ef-4b86-4bbb-98d8-852e37e5890b
