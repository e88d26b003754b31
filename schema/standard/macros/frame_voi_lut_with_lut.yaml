# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Frame VOI LUT with LUT
table: C.7.6.16-11b
section: C.7.6.16.2.10b
attributes:
  - keyword: FrameVOILUTSequence
    type: 1
    items: 1
    attributes:
      - include: voi_lut_macro
