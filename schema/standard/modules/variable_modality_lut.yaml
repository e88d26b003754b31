# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Variable Modality LUT
table: C.11.35-1
section: C.11.35
attributes:
  - keyword: VariableModalityLUTSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedImageSequence
        type: 1
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
      - include: modality_lut_macro
