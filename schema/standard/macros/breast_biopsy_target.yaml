# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Biopsy Target
table: C.8.21.5.2-1
section: C.8.21.5.2
attributes:
  - keyword: BiopsyTargetSequence
    type: 1C
    required_if: fact(biopsy_target_in_frame)
    sentence: 196d2fb679fb
    attributes:
      - keyword: TargetUID
        type: 1
      - keyword: LocalizingCursorPosition
        type: 1
      - keyword: CalculatedTargetPosition
        type: 1
      - keyword: DisplayedZValue
        type: 1
      - keyword: TargetLabel
        type: 3
