# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Basic Code Sequence
table: 8.8-1a
section: "8.8"
attributes:
  - keyword: CodeValue
    type: 1C
    required_if: unknown
    sentence: 11fe2b3ea2a5
  - keyword: CodingSchemeDesignator
    type: 1C
    required_if: present(CodeValue) or present(LongCodeValue)
    otherwise: allowed
    sentence: 3f34d2070d0d
  - keyword: CodingSchemeVersion
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: fef8d9db456e
  - keyword: CodeMeaning
    type: 1
  - keyword: LongCodeValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6ad75ddceb2e
  - keyword: URNCodeValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bb0ccefdcc3d
