# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Frame Type
table: C.8.22-10
section: C.8.22.5.1
attributes:
  - keyword: PETFrameTypeSequence
    type: 1
    attributes:
      - keyword: FrameType
        type: 1
      - include: common_ct_mr_and_photoacoustic_image_description
