# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Image Frame Type
table: C.8.34.5.2-1
section: C.8.34.5.2
attributes:
  - keyword: PhotoacousticImageFrameTypeSequence
    type: 1
    attributes:
      - keyword: FrameType
        type: 1
      - include: common_ct_mr_and_photoacoustic_image_description
