# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Softcopy VOI LUT
table: C.11.8-1
section: C.11.8
attributes:
  - keyword: SoftcopyVOILUTSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: dcbee53ffab2
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
      - include: voi_lut_macro
