# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Basic Code Sequence
table: 8.8-1a
section: "8.8"
attributes:
  - keyword: CodeValue
    type: 1C
    required_if: absent(item.LongCodeValue) and absent(item.URNCodeValue)
    otherwise: allowed
    sentence: 11fe2b3ea2a5
    origin: reading
  - keyword: CodingSchemeDesignator
    type: 1C
    required_if: present(CodeValue) or present(LongCodeValue)
    otherwise: allowed
    sentence: 3f34d2070d0d
  - keyword: CodingSchemeVersion
    type: 1C
    required_if: has_value(CodingSchemeDesignator) and fact(code_needs_version)
    otherwise: allowed
    forbidden_if: absent(CodingSchemeDesignator)
    sentence: fef8d9db456e
    origin: reading
  - keyword: CodeMeaning
    type: 1
  - keyword: LongCodeValue
    type: 1C
    required_if: false
    otherwise: absent(item.CodeValue) and absent(item.URNCodeValue)
    forbidden_if: has_value(this) and length(this) <= 16
    sentence: 6ad75ddceb2e
    origin: reading
  - keyword: URNCodeValue
    type: 1C
    required_if: false
    otherwise: absent(item.CodeValue)
    sentence: bb0ccefdcc3d
    origin: reading
