# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Performed Procedure Step Summary
table: 10-16
attributes:
  - keyword: PerformedProcedureStepID
    type: 3
  - keyword: PerformedProcedureStepStartDate
    type: 3
  - keyword: PerformedProcedureStepStartTime
    type: 3
  - keyword: PerformedProcedureStepEndDate
    type: 3
  - keyword: PerformedProcedureStepEndTime
    type: 3
  - keyword: PerformedProcedureStepDescription
    type: 3
  - keyword: PerformedProtocolCodeSequence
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
  - keyword: CommentsOnThePerformedProcedureStep
    type: 3
