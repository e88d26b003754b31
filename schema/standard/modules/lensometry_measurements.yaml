# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lensometry Measurements
table: C.8.25.8-1
section: C.8.25.8
attributes:
  - keyword: LensDescription
    type: 2
  - keyword: RightLensSequence
    type: 1C
    required_if: fact(right_lens_measured)
    sentence: cad199911f6a
    items: 1
    attributes:
      - include: lensometry_measurements_macro
  - keyword: LeftLensSequence
    type: 1C
    required_if: fact(left_lens_measured)
    sentence: dba977a467e8
    items: 1
    attributes:
      - include: lensometry_measurements_macro
  - keyword: UnspecifiedLateralityLensSequence
    type: 1C
    required_if: fact(lens_side_unknown)
    forbidden_if: present(RightLensSequence) or present(LeftLensSequence)
    sentence: a7dd44a4a542
    items: 1
    attributes:
      - include: lensometry_measurements_macro
