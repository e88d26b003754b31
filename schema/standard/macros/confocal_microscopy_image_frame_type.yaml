# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Confocal Microscopy Image Frame Type
table: C.8.35.4.1-1
section: C.8.35.4.1
attributes:
  - keyword: ConfocalMicroscopyImageFrameTypeSequence
    type: 1
    items: 1
    attributes:
      - keyword: FrameType
        type: 1
