# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Protocol Approval
table: C.34.15-1
section: C.34.15
attributes:
  - keyword: ApprovalSubjectSequence
    type: 1
    items: 1-n
    attributes:
      - include: sop_instance_reference
  - keyword: ApprovalSequence
    type: 1
    items: 1-n
    attributes:
      - include: assertion
      - keyword: InstitutionCodeSequence
        type: 1C
        required_if: has_code(AssertionCodeSequence, "128603", "DCM") or has_code(AssertionCodeSequence, "128623", "DCM") or has_code(AssertionCodeSequence, "128613", "DCM") or has_code(AssertionCodeSequence, "128614", "DCM") or has_code(AssertionCodeSequence, "128615", "DCM")
        sentence: ab5131d1a905
        attributes:
          - include: code_sequence
      - keyword: ClinicalTrialProtocolID
        type: 1C
        required_if: has_code(AssertionCodeSequence, "128604", "DCM") or has_code(AssertionCodeSequence, "128624", "DCM") or has_code(AssertionCodeSequence, "128611", "DCM") or has_code(AssertionCodeSequence, "128612", "DCM")
        sentence: a8cbd928002e
