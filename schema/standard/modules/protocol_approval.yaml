# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Protocol Approval
table: C.34.15-1
section: C.34.15
attributes:
  - keyword: ApprovalSubjectSequence
    type: 1
    attributes:
      - include: sop_instance_reference
  - keyword: ApprovalSequence
    type: 1
    attributes:
      - include: assertion
      - keyword: InstitutionCodeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 190deaa23a3d
        attributes:
          - include: code_sequence
      - keyword: ClinicalTrialProtocolID
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9ef0601937e8
