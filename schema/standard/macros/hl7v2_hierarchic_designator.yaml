# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: HL7v2 Hierarchic Designator
table: 10-17
attributes:
  - keyword: LocalNamespaceEntityID
    type: 1C
    required_if: absent(UniversalEntityID)
    otherwise: allowed
    sentence: ed6685ca46eb
  - keyword: UniversalEntityID
    type: 1C
    required_if: absent(LocalNamespaceEntityID)
    otherwise: allowed
    sentence: 6ec0360c0475
  - keyword: UniversalEntityIDType
    type: 1C
    required_if: present(UniversalEntityID)
    sentence: b1416f9e6468
    enumerated:
      - DNS
      - EUI64
      - ISO
      - URI
      - UUID
      - X400
      - X500
