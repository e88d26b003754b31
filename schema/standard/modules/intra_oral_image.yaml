# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intra-Oral Image
table: C.8-76
section: C.8.11.9
attributes:
  - keyword: PositionerType
    type: 1
    enumerated:
      - NONE
      - CEPHALOSTAT
      - RIGID
  - keyword: ImageLaterality
    type: 1
    enumerated:
      - R
      - L
      - B
  - keyword: AnatomicRegionSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
      - keyword: AnatomicRegionModifierSequence
        type: 1C
        required_if: absent(PrimaryAnatomicStructureSequence)
        sentence: 0cffa2d37336
        items: 1
        attributes:
          - include: code_sequence
  - keyword: PrimaryAnatomicStructureSequence
    type: 1C
    required_if: all(absent(x.AnatomicRegionModifierSequence) for x in AnatomicRegionSequence)
    sentence: 44fbfc22c236
    origin: reading
    items: 1-n
    attributes:
      - include: code_sequence
