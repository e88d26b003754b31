# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Reference Location
table: 10.27-1
section: "10.27"
attributes:
  - keyword: ReferenceLocationLabel
    type: 1
  - keyword: ReferenceLocationDescription
    type: 3
  - keyword: ReferenceBasisCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: ReferenceGeometryCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: OffsetDistance
    type: 3
  - keyword: OffsetDirection
    type: 1C
    required_if: present(OffsetDistance)
    sentence: eed93b60735e
    enumerated:
      - SUPERIOR
      - INFERIOR
      - ANTERIOR
      - POSTERIOR
      - LEFT
      - RIGHT
      - PROXIMAL
      - DISTAL
      - MEDIAL
      - LATERAL
