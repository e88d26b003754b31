# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Document Relationship
table: C.17-6
section: C.17.3.4
attributes:
  - keyword: ObservationDateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9e2fa189873c
  - keyword: ObservationUID
    type: 3
  - keyword: ContentSequence
    type: 1C
    required_if: unknown
    sentence: 955c4bd31f23
    items: 1-n
    attributes:
      - keyword: RelationshipType
        type: 1
        value_sets:
          - enumerated:
              - CONTAINS
              - HAS PROPERTIES
              - HAS OBS CONTEXT
              - HAS ACQ CONTEXT
              - INFERRED FROM
              - SELECTED FROM
              - HAS CONCEPT MOD
            origin: grammar
      - include: document_relationship
        required_if: absent(ReferencedContentItemIdentifier)
        sentence: 8efcbd04e3e1
      - include: document_content
        required_if: absent(ReferencedContentItemIdentifier)
        sentence: 8efcbd04e3e1
      - keyword: ReferencedContentItemIdentifier
        type: 1C
        required_if: missing
        otherwise: unknown
        sentence: 503821fe4bdc
        gap: true
