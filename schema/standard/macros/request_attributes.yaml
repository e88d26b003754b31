# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Request Attributes
table: 10-9
attributes:
  - keyword: RequestedProcedureID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bfd1dec80f31
  - keyword: AccessionNumber
    type: 3
  - keyword: IssuerOfAccessionNumberSequence
    type: 3
    attributes:
      - include: hl7v2_hierarchic_designator
  - keyword: StudyInstanceUID
    type: 3
  - keyword: ReferencedStudySequence
    type: 3
    attributes:
      - include: sop_instance_reference
  - keyword: RequestedProcedureDescription
    type: 3
  - keyword: RequestedProcedureCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: ReasonForTheRequestedProcedure
    type: 3
  - keyword: ReasonForRequestedProcedureCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: ScheduledProcedureStepID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bf04472cb5c2
  - keyword: ScheduledProcedureStepDescription
    type: 3
  - keyword: ScheduledProtocolCodeSequence
    type: 3
    attributes:
      - include: code_sequence
      - keyword: ProtocolContextSequence
        type: 3
        attributes:
          - include: content_item
          - keyword: ContentItemModifierSequence
            type: 3
            attributes:
              - include: content_item
