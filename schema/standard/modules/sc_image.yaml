# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SC Image
table: C.8-25
section: C.8.6.2
attributes:
  - keyword: DateOfSecondaryCapture
    type: 3
  - keyword: TimeOfSecondaryCapture
    type: 3
  - keyword: NominalScannedPixelSpacing
    type: 3
  - keyword: DocumentClassCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - include: basic_pixel_spacing_calibration
  - include: optional_view_and_slice_progression_direction
