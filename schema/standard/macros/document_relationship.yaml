# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Document Relationship
table: C.17-6
section: C.17.3.4
attributes:
  - keyword: ObservationDateTime
    type: 1C
    required_if: fact(observed_at_other_time)
    otherwise: allowed
    sentence: 9e2fa189873c
    origin: reading
  - keyword: ObservationUID
    type: 3
  - keyword: ContentSequence
    type: 1C
    required_if: unknown
    sentence: 955c4bd31f23
    origin: reading
    items: 1-n
    attributes:
      - keyword: RelationshipType
        type: 1
        enumerated:
          - CONTAINS
          - HAS PROPERTIES
          - HAS OBS CONTEXT
          - HAS ACQ CONTEXT
          - INFERRED FROM
          - SELECTED FROM
          - HAS CONCEPT MOD
      - include: document_relationship
        required_if: absent(ReferencedContentItemIdentifier)
        sentence: 8efcbd04e3e1
      - include: document_content
        required_if: absent(ReferencedContentItemIdentifier)
        sentence: 8efcbd04e3e1
      - keyword: ReferencedContentItemIdentifier
        type: 1C
        required_if: absent(item.ValueType) and fact(target_by_reference)
        otherwise: unknown
        sentence: 503821fe4bdc
        origin: reading
        gap: true
