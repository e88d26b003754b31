# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Content Creator
table: 10.9.3-1
section: 10.9.3
attributes:
  - keyword: ContentCreatorName
    type: 3
  - keyword: ContentCreatorIdentificationCodeSequence
    type: 3
    items: 1
    attributes:
      - include: person_identification
