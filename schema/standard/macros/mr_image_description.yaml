# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Image Description
table: C.8-84
section: C.8.13.3
attributes:
  - keyword: ComplexImageComponent
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 51a73b4a5b1a
  - keyword: AcquisitionContrast
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b5dbc8bef908
  - keyword: FunctionalSettlingPhaseFramesPresent
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
