# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Key Object Document Keys
table: F.5-26
section: F.5.26
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_5b65ab84-4fc9-43fa-8192-3ea65d6c02a3
  - keyword: InstanceNumber
    type: 1
    paragraph: para_ad59fdf7-347f-420f-98fb-10de3ddeb4de
  - keyword: ContentDate
    type: 1
    paragraph: para_01623256-9861-459d-a393-e64fd07f902b
  - keyword: ContentTime
    type: 1
    paragraph: para_b7983a94-44dd-41a3-8cc1-aa391eb564ce
  - keyword: ConceptNameCodeSequence
    type: 1
    items: 1
    paragraph: para_902f16cd-8558-4f73-ad05-adcc942317a3
    attributes:
      - include: code_sequence
        paragraph: para_f5688ab6-8997-4b12-b369-58ce2d21585d
  - keyword: ContentSequence
    type: 1C
    required_if: unknown
    sentence: 68ac0586990d
    origin: reading
    items: 1-n
    paragraph: para_4acb4cf9-faea-4b71-97ee-6f089a522485
    attributes:
      - keyword: RelationshipType
        type: 1
        enumerated:
          - HAS CONCEPT MOD
        paragraph: para_d9b4d52b-3709-4fe5-8e14-2ab0a90a589b
      - include: document_content
        paragraph: para_bb431b8b-7ea8-4e33-ad2e-5c74487dce1e
  - wildcard: any
