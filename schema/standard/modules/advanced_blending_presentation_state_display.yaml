# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Advanced Blending Presentation State Display
table: C.11.34.1-1
section: C.11.34
attributes:
  - keyword: PixelPresentation
    type: 1
    enumerated:
      - TRUE_COLOR
  - keyword: BlendingDisplaySequence
    type: 1
    items: 1-n
    attributes:
      - keyword: BlendingDisplayInputSequence
        type: 1
        attributes:
          - keyword: BlendingInputNumber
            type: 1
      - keyword: RelativeOpacity
        type: 1C
        required_if: BlendingMode == "FOREGROUND"
        sentence: 032c7486c639
      - keyword: BlendingMode
        type: 1
        enumerated:
          - EQUAL
          - FOREGROUND
      - keyword: BlendingInputNumber
        type: 1C
        required_if: fact(result_blended_again)
        sentence: 2cde68d7ef42
