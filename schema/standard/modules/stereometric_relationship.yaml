# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stereometric Relationship
table: C.8.18.2-1
section: C.8.18.2
attributes:
  - keyword: StereoPairsSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: StereoBaselineAngle
        type: 3
      - keyword: StereoBaselineDisplacement
        type: 3
      - keyword: StereoHorizontalPixelOffset
        type: 3
      - keyword: StereoVerticalPixelOffset
        type: 3
      - keyword: StereoRotation
        type: 3
      - keyword: LeftImageSequence
        type: 1
        items: 1
        attributes:
          - include: image_sop_instance_reference
      - keyword: RightImageSequence
        type: 1
        items: 1
        attributes:
          - include: image_sop_instance_reference
