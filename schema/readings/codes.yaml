# yaml-language-server: $schema=../readings.schema.json
version: 1
readings:
  - sentence: 15773543c84e
    note: CodeValue in basic_code_sequence. A code needs one of three attributes. Having none is reported here, having two at the other.
    required_if: absent(item.LongCodeValue) and absent(item.URNCodeValue)
    otherwise: allowed
  - sentence: 6ad75ddceb2e
    note: LongCodeValue in basic_code_sequence. A missing code is reported at CodeValue. Only the plainest URNs and URLs are taken for such.
    required_if: "False"
    otherwise: absent(item.CodeValue) and absent(item.URNCodeValue)
    forbidden_if: >-
      has_value(this) and (length(this) <= 16 or matches(this,
      r"(?i)(urn:[a-z0-9-]+:|https?://)\S+"))
  - sentence: bb0ccefdcc3d
    note: URNCodeValue in basic_code_sequence. A missing code is reported at CodeValue. A URN or URL begins with a scheme.
    required_if: "False"
    otherwise: absent(item.CodeValue)
    forbidden_if: has_value(this) and not matches(this, r"[A-Za-z][A-Za-z0-9+.-]*:.+")
  - sentence: fef8d9db456e
    note: CodingSchemeVersion in basic_code_sequence.
    required_if: has_value(CodingSchemeDesignator) and fact(code_needs_version)
    otherwise: allowed
    forbidden_if: absent(CodingSchemeDesignator)
