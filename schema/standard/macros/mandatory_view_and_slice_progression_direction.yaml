# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Mandatory View and Slice Progression Direction
table: 10-24
section: "10.20"
attributes:
  - keyword: ViewCodeSequence
    type: 1
    items: 1
    paragraph: para_a058267e-fcb5-4a9d-bd93-99b295a94645
    attributes:
      - include: code_sequence
        paragraph: para_a9dab870-b803-495e-bc00-0d640fd74a26
      - keyword: ViewModifierCodeSequence
        type: 2C
        required_if: fact(view_needs_modifier)
        sentence: 80878c09abca
        items: 0-n
        paragraph: para_2d42f49e-9c12-4759-b6e2-15ced0ad3e7b
        attributes:
          - include: code_sequence
            paragraph: para_c84c8dab-4377-4f96-9da9-2f93b8230dfc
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
    paragraph: para_7ad9d0cc-29a3-4845-9006-4a3f443af105
