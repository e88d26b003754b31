# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Basic Code Sequence
table: 8.8-1a
section: "8.8"
attributes:
  - keyword: CodeValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2811f957b94c
  - keyword: CodingSchemeDesignator
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 06661578cb37
  - keyword: CodingSchemeVersion
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ef8ae95d8be8
  - keyword: CodeMeaning
    type: 1
  - keyword: LongCodeValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: cce48eeb282c
  - keyword: URNCodeValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0d76d6af7327
