# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Frame VOI LUT with LUT
table: C.7.6.16-11b
section: C.7.6.16.2.10b
attributes:
  - keyword: FrameVOILUTSequence
    type: 1
    items: 1
    paragraph: para_07bf27db-79b5-4109-9b36-22054d38cfab
    attributes:
      - include: voi_lut_macro
        paragraph: para_5c2d0f60-beeb-4f7f-b887-bbc4c31c0206
