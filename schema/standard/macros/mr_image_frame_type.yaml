# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Image Frame Type
table: C.8-88
section: C.8.13.5.1
attributes:
  - keyword: MRImageFrameTypeSequence
    type: 1
    attributes:
      - keyword: FrameType
        type: 1
      - include: common_ct_mr_and_photoacoustic_image_description
      - include: mr_image_description
