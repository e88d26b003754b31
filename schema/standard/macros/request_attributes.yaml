# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Request Attributes
table: 10-9
attributes:
  - keyword: RequestedProcedureID
    type: 1C
    required_if: fact(procedure_scheduled)
    otherwise: allowed
    sentence: 15124bb78616
  - keyword: AccessionNumber
    type: 3
  - keyword: IssuerOfAccessionNumberSequence
    type: 3
    items: 1
    attributes:
      - include: hl7v2_hierarchic_designator
  - keyword: StudyInstanceUID
    type: 3
  - keyword: ReferencedStudySequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
  - keyword: RequestedProcedureDescription
    type: 3
  - keyword: RequestedProcedureCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: ReasonForTheRequestedProcedure
    type: 3
  - keyword: ReasonForRequestedProcedureCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: ScheduledProcedureStepID
    type: 1C
    required_if: fact(procedure_scheduled)
    sentence: 09ca9629941c
  - keyword: ScheduledProcedureStepDescription
    type: 3
  - keyword: ScheduledProtocolCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
      - keyword: ProtocolContextSequence
        type: 3
        items: 1-n
        attributes:
          - include: content_item
          - keyword: ContentItemModifierSequence
            type: 3
            items: 1-n
            attributes:
              - include: content_item
