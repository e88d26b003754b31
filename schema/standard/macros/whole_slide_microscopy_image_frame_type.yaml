# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Whole Slide Microscopy Image Frame Type
table: C.8.12.9-1
section: C.8.12.9
attributes:
  - keyword: WholeSlideMicroscopyImageFrameTypeSequence
    type: 1
    items: 1
    attributes:
      - keyword: FrameType
        type: 1
