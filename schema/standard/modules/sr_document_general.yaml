# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SR Document General
table: C.17-2
section: C.17.2
attributes:
  - keyword: InstanceNumber
    type: 1
  - keyword: PreliminaryFlag
    type: 3
    enumerated:
      - PRELIMINARY
      - FINAL
  - keyword: CompletionFlag
    type: 1
    enumerated:
      - PARTIAL
      - COMPLETE
  - keyword: CompletionFlagDescription
    type: 3
  - keyword: VerificationFlag
    type: 1
    enumerated:
      - UNVERIFIED
      - VERIFIED
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: VerifyingObserverSequence
    type: 1C
    required_if: VerificationFlag == "VERIFIED"
    sentence: fb5879c2e317
    items: 1-n
    attributes:
      - keyword: VerifyingObserverName
        type: 1
      - keyword: VerifyingObserverIdentificationCodeSequence
        type: 2
        items: 0-1
        attributes:
          - include: code_sequence
      - keyword: VerifyingOrganization
        type: 1
      - keyword: VerificationDateTime
        type: 1
  - keyword: AuthorObserverSequence
    type: 3
    items: 1-n
    attributes:
      - include: identified_person_or_device
  - keyword: ParticipantSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ParticipationType
        type: 1
        defined:
          - SOURCE
          - ENT
          - ATTEST
      - keyword: ParticipationDateTime
        type: 2
      - include: identified_person_or_device
  - keyword: CustodialOrganizationSequence
    type: 3
    items: 1
    attributes:
      - keyword: InstitutionName
        type: 2
      - keyword: InstitutionCodeSequence
        type: 2
        items: 0-1
        attributes:
          - include: code_sequence
      - keyword: ResponsibleGroupCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
  - keyword: PredecessorDocumentsSequence
    type: 1C
    required_if: fact(content_from_other_documents)
    sentence: 25f68705ad56
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: IdenticalDocumentsSequence
    type: 1C
    required_if: fact(copied_to_other_studies)
    sentence: 8ad067617d45
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedRequestSequence
    type: 1C
    required_if: fact(procedure_requested)
    otherwise: allowed
    sentence: 966f07acbd3c
    items: 1-n
    attributes:
      - include: referenced_request
  - keyword: PerformedProcedureCodeSequence
    type: 2
    items: 0-n
    attributes:
      - include: code_sequence
  - keyword: CurrentRequestedProcedureEvidenceSequence
    type: 1C
    required_if: fact(evidence_known)
    otherwise: allowed
    sentence: f02de08f5385
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: PertinentOtherEvidenceSequence
    type: 1C
    required_if: fact(other_evidence_recorded)
    sentence: 0a042d53b906
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: fact(cda_equivalent_known)
    otherwise: allowed
    sentence: d1b8b2da2ff8
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
