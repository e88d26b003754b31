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
    sentence: 57844e3c9eb8
  - keyword: ObservationUID
    type: 3
  - keyword: ContentSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b3927504c550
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
        required_if: unread
        otherwise: unknown
        sentence: 0d065b7e1f83
      - include: document_content
        required_if: unread
        otherwise: unknown
        sentence: 0d065b7e1f83
      - keyword: ReferencedContentItemIdentifier
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9dfa3d09d61f
