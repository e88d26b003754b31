# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Pixel Value Transformation
table: C.8-126
section: C.8.15.3.10
attributes:
  - keyword: PixelValueTransformationSequence
    type: 1
    items: 1
    attributes:
      - keyword: RescaleIntercept
        type: 1
      - keyword: RescaleSlope
        type: 1
      - keyword: RescaleType
        type: 1
        defined:
          - OD
          - HU
          - US
          - MGML
          - Z_EFF
          - ED
          - EDW
          - HU_MOD
          - PCT
        checks:
          - require: not (frame.FrameType[1] == "ORIGINAL" and FrameType[3] != "LOCALIZER" and (absent(MultienergyCTAcquisition) or MultienergyCTAcquisition == "NO")) or this == "HU"
            sentence: c0a0b69ac8a9
