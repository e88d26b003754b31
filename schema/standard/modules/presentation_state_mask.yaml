# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Presentation State Mask
table: C.11.13-1
section: C.11.13
attributes:
  - keyword: MaskSubtractionSequence
    type: 1C
    required_if: module_present(mask)
    otherwise: allowed
    sentence: aa294ec3f2d2
    origin: reading
    items: 1
    paragraph: para_e039871a-8f21-4a67-9e4e-d2102426f6e0
    attributes:
      - keyword: MaskOperation
        type: 1
        enumerated:
          - AVG_SUB
          - TID
        paragraph: para_07d44753-47a0-4221-b1f2-85210676a2fe
      - keyword: ContrastFrameAveraging
        type: 1C
        required_if: count(item.MaskFrameNumbers) > 1
        sentence: 2c70ada085ee
        origin: reading
        paragraph: para_1d9dcf7b-45e8-4525-a7bd-2a4c47b66b86
  - keyword: RecommendedViewingMode
    type: 1C
    required_if: present(MaskSubtractionSequence)
    sentence: 717627eb146c
    enumerated:
      - SUB
    paragraph: para_626d3288-40cd-4d2c-9ecc-1f57fbcf51cb
