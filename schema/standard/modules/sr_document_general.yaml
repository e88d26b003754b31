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
    value_sets:
      - enumerated:
          - PRELIMINARY
          - FINAL
        origin: grammar
  - keyword: CompletionFlag
    type: 1
    value_sets:
      - enumerated:
          - PARTIAL
          - COMPLETE
        origin: grammar
  - keyword: CompletionFlagDescription
    type: 3
  - keyword: VerificationFlag
    type: 1
    value_sets:
      - enumerated:
          - UNVERIFIED
          - VERIFIED
        origin: grammar
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: VerifyingObserverSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 281cd1e5f018
    attributes:
      - keyword: VerifyingObserverName
        type: 1
      - keyword: VerifyingObserverIdentificationCodeSequence
        type: 2
        attributes:
          - include: code_sequence
      - keyword: VerifyingOrganization
        type: 1
      - keyword: VerificationDateTime
        type: 1
  - keyword: AuthorObserverSequence
    type: 3
    attributes:
      - include: identified_person_or_device
  - keyword: ParticipantSequence
    type: 3
    attributes:
      - keyword: ParticipationType
        type: 1
        value_sets:
          - defined:
              - SOURCE
              - ENT
              - ATTEST
            origin: grammar
      - keyword: ParticipationDateTime
        type: 2
      - include: identified_person_or_device
  - keyword: CustodialOrganizationSequence
    type: 3
    attributes:
      - keyword: InstitutionName
        type: 2
      - keyword: InstitutionCodeSequence
        type: 2
        attributes:
          - include: code_sequence
      - keyword: ResponsibleGroupCodeSequence
        type: 3
        attributes:
          - include: code_sequence
  - keyword: PredecessorDocumentsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: "0b5625957942"
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: IdenticalDocumentsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5ce88ef65de5
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedRequestSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 814c4d66151b
    attributes:
      - include: referenced_request
  - keyword: PerformedProcedureCodeSequence
    type: 2
    attributes:
      - include: code_sequence
  - keyword: CurrentRequestedProcedureEvidenceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 57ebcd52d252
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: PertinentOtherEvidenceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c1c562b6c380
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9fda33c07db4
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        attributes:
          - include: code_sequence
