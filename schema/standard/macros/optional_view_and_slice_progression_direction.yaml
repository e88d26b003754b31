# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Optional View and Slice Progression Direction
table: 10-25
section: "10.21"
attributes:
  - keyword: ViewCodeSequence
    type: 3
    items: 1
    paragraph: para_f7aa1b55-be5c-42d3-b700-cf0602d2249b
    attributes:
      - include: code_sequence
        paragraph: para_c9f40cec-2e05-4d93-b2e8-9f82226fda0b
      - keyword: ViewModifierCodeSequence
        type: 3
        items: 1-n
        paragraph: para_e0d1171d-0a1b-4d8b-91ec-78d68e71c048
        attributes:
          - include: code_sequence
            paragraph: para_fd213286-b9a2-4bb9-97e1-67693e60bbb5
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
    paragraph: para_a8d3a2e3-3846-4f65-9d2c-547a123ef3c1
