# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Variable Modality LUT
table: C.11.35-1
section: C.11.35
attributes:
  - keyword: VariableModalityLUTSequence
    type: 1
    items: 1-n
    paragraph: para_99c3ba01-d00d-43d5-a6a0-5708b4e0f028
    attributes:
      - keyword: ReferencedImageSequence
        type: 1
        items: 1-n
        paragraph: para_00d92abb-63fe-47f7-85fc-5b4fff33d83e
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_21d3f497-fb0a-484e-96e6-dcb42c17b4e6
      - include: modality_lut_macro
        paragraph: para_af131b02-c6b0-47ab-8e48-ba147d121971
