# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Basic Code Sequence
table: 8.8-1a
section: "8.8"
attributes:
  - keyword: CodeValue
    type: 1C
    required_if: absent(item.LongCodeValue) and absent(item.URNCodeValue)
    otherwise: allowed
    sentence: 15773543c84e
    origin: reading
    paragraph: para_49196388-5ded-4726-84ec-3485e1e749bc
  - keyword: CodingSchemeDesignator
    type: 1C
    required_if: present(CodeValue) or present(LongCodeValue)
    otherwise: allowed
    sentence: 3f34d2070d0d
    paragraph: para_d669677e-24e8-4b33-ae4e-0f8ba804ba68
  - keyword: CodingSchemeVersion
    type: 1C
    required_if: has_value(CodingSchemeDesignator) and fact(code_needs_version)
    otherwise: allowed
    forbidden_if: absent(CodingSchemeDesignator)
    sentence: fef8d9db456e
    origin: reading
    paragraph: para_539e18d1-7446-4b54-b824-f9e1054884c7
  - keyword: CodeMeaning
    type: 1
    paragraph: para_6e49d732-4e0a-4ce9-baf2-b40e98627c7a
  - keyword: LongCodeValue
    type: 1C
    required_if: false
    otherwise: absent(item.CodeValue) and absent(item.URNCodeValue)
    forbidden_if: has_value(this) and (length(this) <= 16 or matches(this, r"(?i)(urn:[a-z0-9-]+:|https?://)\S+"))
    sentence: 6ad75ddceb2e
    origin: reading
    paragraph: para_e3129e10-b505-466b-bd31-3d62c70b3bcc
  - keyword: URNCodeValue
    type: 1C
    required_if: false
    otherwise: absent(item.CodeValue)
    forbidden_if: has_value(this) and not matches(this, r"[A-Za-z][A-Za-z0-9+.-]*:.+")
    sentence: bb0ccefdcc3d
    origin: reading
    paragraph: para_14999e56-f5e9-4cc3-b4a0-07081f253d4f
