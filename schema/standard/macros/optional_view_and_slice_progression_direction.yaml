# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Optional View and Slice Progression Direction
table: 10-25
attributes:
  - keyword: ViewCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
      - keyword: ViewModifierCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
  - keyword: SliceProgressionDirection
    type: 3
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
