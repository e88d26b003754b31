# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Parametric Map Frame Type
table: C.8.32-3
section: C.8.32.3.1
attributes:
  - keyword: ParametricMapFrameTypeSequence
    type: 1
    attributes:
      - keyword: FrameType
        type: 1
