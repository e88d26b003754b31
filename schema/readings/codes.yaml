# yaml-language-server: $schema=../readings.schema.json
version: 1
readings:
  - sentence: 15773543c84e
    note: CodeValue in basic_code_sequence. A code needs one of three attributes. Having none is reported here, having two at the other.
    required_if: absent(item.LongCodeValue) and absent(item.URNCodeValue)
    otherwise: allowed
  - sentence: 6ad75ddceb2e
    note: LongCodeValue in basic_code_sequence. A missing code is reported at CodeValue.
    required_if: "False"
    otherwise: absent(item.CodeValue) and absent(item.URNCodeValue)
    forbidden_if: has_value(this) and length(this) <= 16
  - sentence: bb0ccefdcc3d
    note: URNCodeValue in basic_code_sequence. A missing code is reported at CodeValue.
    required_if: "False"
    otherwise: absent(item.CodeValue)
  - sentence: fef8d9db456e
    note: CodingSchemeVersion in basic_code_sequence.
    required_if: has_value(CodingSchemeDesignator) and fact(code_needs_version)
    otherwise: allowed
    forbidden_if: absent(CodingSchemeDesignator)
