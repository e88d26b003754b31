# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced US Series
table: C.8.24.1-1
section: C.8.24.1
attributes:
  - keyword: Modality
    type: 1
    value_sets:
      - enumerated:
          - US
          - IVUS
        origin: grammar
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 79fd2a933692
    attributes:
      - include: sop_instance_reference
  - keyword: PerformedProtocolCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5192b2bf9b2d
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
  - keyword: PerformedProtocolType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 38aeeae1d378
    value_sets:
      - enumerated:
          - STAGED
          - NON_STAGED
        origin: grammar
