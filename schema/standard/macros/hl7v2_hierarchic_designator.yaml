# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: HL7v2 Hierarchic Designator
table: 10-17
attributes:
  - keyword: LocalNamespaceEntityID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c06a68983646
  - keyword: UniversalEntityID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: dcd5a8406dc4
  - keyword: UniversalEntityIDType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b1d8193ec495
    value_sets:
      - enumerated:
          - DNS
          - EUI64
          - ISO
          - URI
          - UUID
          - X400
          - X500
        origin: grammar
