# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Content Identification
table: 10-12
section: "10.9"
attributes:
  - keyword: InstanceNumber
    type: 1
    paragraph: para_d04787d6-04fa-4438-a4b5-5fb38713d312
  - keyword: ContentLabel
    type: 1
    paragraph: para_bfd87ead-f567-4503-beb7-6def573be01c
  - keyword: ContentDescription
    type: 2
    paragraph: para_70dd7424-6958-41c6-98bd-50baf5b76376
  - keyword: ConceptNameCodeSequence
    type: 3
    items: 1
    paragraph: para_7cf38ca4-790c-4f2a-b6d2-319ee2fddd3b
    attributes:
      - include: code_sequence
        paragraph: para_88a1abbf-0e04-4fe6-a15d-17403b1aabba
  - keyword: AlternateContentDescriptionSequence
    type: 3
    items: 1-n
    paragraph: para_2db14c39-29be-4fcf-b8a6-b4910c1e85fa
    attributes:
      - keyword: ContentDescription
        type: 1
        paragraph: para_999b9064-9a7a-4793-8a01-22cb3db87477
      - keyword: LanguageCodeSequence
        type: 1
        items: 1
        paragraph: para_7b24646b-3315-48e8-8ae6-93a9a78f97f1
        attributes:
          - include: code_sequence
            paragraph: para_4ffcde16-72ef-414a-ad59-2581784ec403
      - keyword: ConceptNameCodeSequence
        type: 3
        items: 1
        paragraph: para_b2e12a8a-458b-4551-9c03-f85f1cc6a9c6
        attributes:
          - include: code_sequence
            paragraph: para_a9c678b6-e751-4e7f-a923-d422b77c3e21
  - include: content_creator
    paragraph: para_66e6fd82-d316-477f-84a0-20e0abac2e86
