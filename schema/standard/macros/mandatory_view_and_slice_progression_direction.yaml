# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mandatory View and Slice Progression Direction
table: 10-24
attributes:
  - keyword: ViewCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
      - keyword: ViewModifierCodeSequence
        type: 2C
        required_if: fact(view_needs_modifier)
        sentence: 80878c09abca
        items: 0-n
        attributes:
          - include: code_sequence
  - keyword: SliceProgressionDirection
    type: 1C
    required_if: has_code(ViewCodeSequence, "103340004", "SCT") or has_code(ViewCodeSequence, "131185001", "SCT") or has_code(ViewCodeSequence, "131186000", "SCT")
    otherwise: allowed
    sentence: 471d8452b052
    value_sets:
      - enumerated:
          - APEX_TO_BASE
          - BASE_TO_APEX
        when: has_code(ViewCodeSequence, "103340004", "SCT")
        sentence: bca5bc5b0561
        origin: reading
      - enumerated:
          - ANT_TO_INF
          - INF_TO_ANT
        when: has_code(ViewCodeSequence, "131185001", "SCT")
        sentence: b93e9d892a92
        origin: reading
      - enumerated:
          - SEPTUM_TO_WALL
          - WALL_TO_SEPTUM
        when: has_code(ViewCodeSequence, "131186000", "SCT")
        sentence: 4f4c7fd53ab6
        origin: reading
