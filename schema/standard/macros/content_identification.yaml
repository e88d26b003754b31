# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Content Identification
table: 10-12
attributes:
  - keyword: InstanceNumber
    type: 1
  - keyword: ContentLabel
    type: 1
  - keyword: ContentDescription
    type: 2
  - keyword: ConceptNameCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: AlternateContentDescriptionSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ContentDescription
        type: 1
      - keyword: LanguageCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ConceptNameCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
  - include: content_creator
