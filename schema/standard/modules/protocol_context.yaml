# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Protocol Context
table: C.34.2-1
section: C.34.2
attributes:
  - keyword: CustodialOrganizationSequence
    type: 3
    items: 1
    paragraph: para_64ef5255-34e2-4a00-aaa5-65419d9a29ae
    attributes:
      - keyword: InstitutionName
        type: 2
        paragraph: para_1e633b07-80a5-4040-b35f-aff4c93ea013
      - keyword: InstitutionCodeSequence
        type: 2
        items: 0-1
        paragraph: para_ffc273af-22f0-4f35-9d37-10dcf21a25de
        attributes:
          - include: code_sequence
            paragraph: para_b07b557d-de1c-4f0c-bb4e-b499047a987f
  - keyword: ResponsibleGroupCodeSequence
    type: 2
    items: 0-n
    paragraph: para_891ec792-5711-4dd8-9655-ac78fd87caf2
    attributes:
      - include: code_sequence
        paragraph: para_2f4d8b85-452a-46b2-9e97-82b43775e3f7
  - keyword: ProtocolName
    type: 1
    paragraph: para_1a4e15e6-b1fc-4134-ae88-899c816c564b
  - keyword: PotentialScheduledProtocolCodeSequence
    type: 3
    items: 1-n
    paragraph: para_93d653dd-573b-440b-8197-dd18d7e624c3
    attributes:
      - include: code_sequence
        paragraph: para_a5cd0268-f10c-4bbd-8ae7-7ad3701b918a
  - keyword: PotentialRequestedProcedureCodeSequence
    type: 3
    items: 1-n
    paragraph: para_772a063a-041b-455d-969d-ad839a513a71
    attributes:
      - include: code_sequence
        paragraph: para_612108ef-73c1-4e0c-9ead-e65ddf291a66
  - keyword: PotentialReasonsForProcedure
    type: 3
    paragraph: para_007d5924-102c-48e5-86f8-fcaaf10f7b70
  - keyword: PotentialReasonsForProcedureCodeSequence
    type: 3
    items: 1-n
    paragraph: para_2205d2db-6194-40fa-992e-d8a50e3372e8
    attributes:
      - include: code_sequence
        paragraph: para_9946cca0-e5e5-4f0f-9c2e-e41ee0827bd7
  - keyword: PotentialDiagnosticTasks
    type: 3
    paragraph: para_e98bce2d-c227-4aee-9c15-f531f67c3a7b
  - keyword: ContraindicationsCodeSequence
    type: 3
    items: 1-n
    paragraph: para_24484a77-ee86-467d-98bc-94d947645179
    attributes:
      - include: code_sequence
        paragraph: para_bb3d430b-d0ac-4f47-8a6c-3677d715ec37
  - keyword: PredecessorProtocolSequence
    type: 3
    items: 1-n
    paragraph: para_95c47eed-86c9-45e1-9f2e-2cc4683ff9fc
    attributes:
      - include: sop_instance_reference
        paragraph: para_4294434c-6dd1-4142-8935-7c40117b3cc6
  - keyword: ContentCreatorName
    type: 1
    paragraph: para_de124e02-769c-475e-b967-dd08d5a3701b
  - keyword: ContentCreatorIdentificationCodeSequence
    type: 3
    items: 1
    paragraph: para_9697bac7-ac4f-44b8-be7a-a1e5f7a9b1b3
    attributes:
      - include: person_identification
        paragraph: para_d7a2d73b-459d-40cc-9e2d-03a873eea0b8
  - keyword: ProtocolDesignRationale
    type: 3
    paragraph: para_3b1d8049-8cb7-4428-9463-13ce443aa75d
  - keyword: ProtocolPlanningInformation
    type: 3
    paragraph: para_1023a54f-c1e9-46df-9e52-64b52b013277
  - keyword: InstanceCreationDate
    type: 1
    paragraph: para_129202ff-23aa-4613-bc46-57aa37e2ae10
  - keyword: InstanceCreationTime
    type: 1
    paragraph: para_203d63c9-c818-4d98-b17c-f26de741fd8e
