# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Protocol Context
table: C.34.2-1
section: C.34.2
attributes:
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
    type: 2
    items: 0-n
    attributes:
      - include: code_sequence
  - keyword: ProtocolName
    type: 1
  - keyword: PotentialScheduledProtocolCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: PotentialRequestedProcedureCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: PotentialReasonsForProcedure
    type: 3
  - keyword: PotentialReasonsForProcedureCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: PotentialDiagnosticTasks
    type: 3
  - keyword: ContraindicationsCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: PredecessorProtocolSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
  - keyword: ContentCreatorName
    type: 1
  - keyword: ContentCreatorIdentificationCodeSequence
    type: 3
    items: 1
    attributes:
      - include: person_identification
  - keyword: ProtocolDesignRationale
    type: 3
  - keyword: ProtocolPlanningInformation
    type: 3
  - keyword: InstanceCreationDate
    type: 1
  - keyword: InstanceCreationTime
    type: 1
