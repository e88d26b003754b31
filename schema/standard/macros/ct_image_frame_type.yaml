# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Image Frame Type
table: C.8-117
section: C.8.15.3.1
attributes:
  - keyword: CTImageFrameTypeSequence
    type: 1
    attributes:
      - keyword: FrameType
        type: 1
      - include: common_ct_mr_and_photoacoustic_image_description
