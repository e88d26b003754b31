# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced US Series
table: C.8.24.1-1
section: C.8.24.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - US
      - IVUS
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: PerformedProtocolCodeSequence
    type: 1C
    required_if: fact(protocol_followed)
    otherwise: allowed
    sentence: fd0a97ef9e57
    items: 1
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
  - keyword: PerformedProtocolType
    type: 1C
    required_if: present(PerformedProtocolCodeSequence)
    sentence: 6ea26a8f8aeb
    enumerated:
      - STAGED
      - NON_STAGED
