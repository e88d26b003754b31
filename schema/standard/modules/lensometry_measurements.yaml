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
    required_if: unread
    otherwise: unknown
    sentence: 2e3b74afe04a
    attributes:
      - include: lensometry_measurements_macro
  - keyword: LeftLensSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e134bb0f6628
    attributes:
      - include: lensometry_measurements_macro
  - keyword: UnspecifiedLateralityLensSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f6f994b93bf5
    attributes:
      - include: lensometry_measurements_macro
