# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Time of Frame
table: C.7.6.16.2.29-1
section: C.7.6.16.2.29
attributes:
  - keyword: TimeOfFrameGroupSequence
    type: 1
    items: 1
    attributes:
      - keyword: FrameOriginTimestamp
        type: 1
