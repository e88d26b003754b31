# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravascular OCT Frame Content
table: C.8.27.6.3-1
section: C.8.27.6.3
attributes:
  - keyword: IntravascularOCTFrameContentSequence
    type: 1
    items: 1
    attributes:
      - keyword: OCTZOffsetCorrection
        type: 1
      - keyword: SeamLineIndex
        type: 1
      - keyword: NumberOfPaddedALines
        type: 1C
        required_if: fact(a_lines_padded)
        sentence: c8ec3af0deb7
