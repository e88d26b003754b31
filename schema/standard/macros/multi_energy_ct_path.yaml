# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-energy CT Path
table: C.8.2.2-4
section: C.8.2.2.3
attributes:
  - keyword: MultienergyCTPathSequence
    type: 1
    items: 2-n
    attributes:
      - keyword: MultienergyCTPathIndex
        type: 1
      - keyword: ReferencedXRaySourceIndex
        type: 1
      - keyword: ReferencedXRayDetectorIndex
        type: 1
