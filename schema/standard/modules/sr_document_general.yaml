# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: SR Document General
table: C.17-2
section: C.17.2
attributes:
  - keyword: InstanceNumber
    type: 1
    paragraph: para_df05b4d1-1376-409c-b02d-8aa01e1bd0f5
  - keyword: PreliminaryFlag
    type: 3
    enumerated:
      - PRELIMINARY
      - FINAL
    paragraph: para_8505c482-9e08-42a2-9799-6708533ecd25
  - keyword: CompletionFlag
    type: 1
    enumerated:
      - PARTIAL
      - COMPLETE
    paragraph: para_a8da5e95-862d-47a8-b645-c04bb6f616de
  - keyword: CompletionFlagDescription
    type: 3
    paragraph: para_e3bdaba5-af52-430c-b359-fcb8ec7706dd
  - keyword: VerificationFlag
    type: 1
    enumerated:
      - UNVERIFIED
      - VERIFIED
    paragraph: para_009e90f8-be46-45d3-a2d4-4857375c8fc0
  - keyword: ContentDate
    type: 1
    paragraph: para_99490881-8e2a-46a5-bf85-5bdfa9cad946
  - keyword: ContentTime
    type: 1
    paragraph: para_4c6f02d9-f46d-408f-b312-ec8212a40ceb
  - keyword: VerifyingObserverSequence
    type: 1C
    required_if: VerificationFlag == "VERIFIED"
    sentence: fb5879c2e317
    items: 1-n
    paragraph: para_fa28091c-92a3-4ec2-8af1-45e4e2d51505
    attributes:
      - keyword: VerifyingObserverName
        type: 1
        paragraph: para_52bc70dd-d8d4-4330-9a18-84f7ddc56cd4
      - keyword: VerifyingObserverIdentificationCodeSequence
        type: 2
        items: 0-1
        paragraph: para_29d25902-55e4-482a-81ea-71f3f45f959a
        attributes:
          - include: code_sequence
            paragraph: para_b557b626-f478-44b0-b765-301251b96d8d
      - keyword: VerifyingOrganization
        type: 1
        paragraph: para_1023f8d9-a389-4dc8-8b71-fc6f3009a0e4
      - keyword: VerificationDateTime
        type: 1
        paragraph: para_7e121c99-1b8f-4cee-83de-f701ff46b45b
  - keyword: AuthorObserverSequence
    type: 3
    items: 1-n
    paragraph: para_310fa3af-53e8-4d7e-80f3-df03687d0eb9
    attributes:
      - include: identified_person_or_device
        paragraph: para_568ca5f9-3c90-46e9-80ba-8040b9ac3890
  - keyword: ParticipantSequence
    type: 3
    items: 1-n
    paragraph: para_0b34b5cd-87c3-40f2-984a-ef023178a214
    attributes:
      - keyword: ParticipationType
        type: 1
        defined:
          - SOURCE
          - ENT
          - ATTEST
        paragraph: para_0db18330-03ba-4c96-86c2-abeda6221fbf
      - keyword: ParticipationDateTime
        type: 2
        paragraph: para_ea33b203-340b-4e60-9f47-f09466b59634
      - include: identified_person_or_device
        paragraph: para_9fb9e9be-839b-4704-9649-e5093e9cc837
  - keyword: CustodialOrganizationSequence
    type: 3
    items: 1
    paragraph: para_65e2394b-fa5d-4b5a-ba00-ec2225cac446
    attributes:
      - keyword: InstitutionName
        type: 2
        paragraph: para_fe19888d-6699-4991-9d39-0f933cd8a490
      - keyword: InstitutionCodeSequence
        type: 2
        items: 0-1
        paragraph: para_46e30b50-c426-4266-8887-399d8b4ea5ad
        attributes:
          - include: code_sequence
            paragraph: para_11fe8cd5-9570-4e59-bab0-effc9e94e0b3
      - keyword: ResponsibleGroupCodeSequence
        type: 3
        items: 1
        paragraph: para_31195ceb-6851-4ead-845b-e4ebd88185aa
        attributes:
          - include: code_sequence
            paragraph: para_bff266b5-ad81-47f9-9772-89e925aee98f
  - keyword: PredecessorDocumentsSequence
    type: 1C
    required_if: fact(content_from_other_documents)
    sentence: 25f68705ad56
    items: 1-n
    paragraph: para_6460d68c-cf42-49f9-ba6b-efdd04fef562
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_71306305-d98f-4a25-a370-d8b04c31beff
  - keyword: IdenticalDocumentsSequence
    type: 1C
    required_if: fact(copied_to_other_studies)
    sentence: 8ad067617d45
    items: 1-n
    paragraph: para_e58dde8a-9246-41be-ae9d-b44461e74308
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_9b929eb4-d459-4309-ac80-d77c80b8951f
  - keyword: ReferencedRequestSequence
    type: 1C
    required_if: fact(procedure_requested)
    otherwise: allowed
    sentence: 966f07acbd3c
    items: 1-n
    paragraph: para_9a126782-4227-414a-9446-3e64927d9d76
    attributes:
      - include: referenced_request
        paragraph: para_286615f4-4633-46c2-af59-1cdd8073862c
  - keyword: PerformedProcedureCodeSequence
    type: 2
    items: 0-n
    paragraph: para_74cd3c06-eb2e-4af6-8375-7225e68948e1
    attributes:
      - include: code_sequence
        paragraph: para_ff02ecf5-0c20-43cd-84f4-e42d42199912
  - keyword: CurrentRequestedProcedureEvidenceSequence
    type: 1C
    required_if: fact(evidence_known)
    otherwise: allowed
    sentence: f02de08f5385
    items: 1-n
    paragraph: para_62ca54e1-5a39-43dd-8354-568d6ffd81cf
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_eba34fe2-42b7-4094-a577-29c982592034
  - keyword: PertinentOtherEvidenceSequence
    type: 1C
    required_if: fact(other_evidence_recorded)
    sentence: 0a042d53b906
    items: 1-n
    paragraph: para_fa5b6bc1-0f7a-44d6-8ed9-40c2dd3cbb4a
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_ababebd9-3828-45ce-bde6-a629fe97a5da
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: fact(cda_equivalent_known)
    otherwise: allowed
    sentence: d1b8b2da2ff8
    items: 1-n
    paragraph: para_224ae333-c454-478f-ab06-21096e9fe144
    attributes:
      - include: sop_instance_reference
        paragraph: para_92a0eba4-d4c9-4d9a-a016-a000869ed1f2
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_a57a399e-d77f-4919-8a40-fe72343a7f63
        attributes:
          - include: code_sequence
            paragraph: para_53507b78-2681-4563-9ab4-1010a020da62
