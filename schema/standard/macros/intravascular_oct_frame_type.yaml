# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravascular OCT Frame Type
table: C.8.27.6.1-1
section: C.8.27.6.1
attributes:
  - keyword: IntravascularOCTFrameTypeSequence
    type: 1
    attributes:
      - keyword: FrameType
        type: 1
