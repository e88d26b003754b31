# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Frame Anatomy
table: C.7.6.16-9
section: C.7.6.16.2.8
attributes:
  - keyword: FrameAnatomySequence
    type: 1
    items: 1
    attributes:
      - keyword: FrameLaterality
        type: 1
        enumerated:
          - R
          - L
          - U
          - B
      - include: general_anatomy_mandatory
