# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Averages
table: C.8-97
section: C.8.13.5.10
attributes:
  - keyword: MRAveragesSequence
    type: 1
    attributes:
      - keyword: NumberOfAverages
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0a83f918ee84
