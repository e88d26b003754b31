# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beam Limiting Device Opening Definition
table: C.36.2.2.20-1
section: C.36.2.2.20
attributes:
  - keyword: ReferencedDeviceIndex
    type: 1
  - keyword: RTBeamLimitingDeviceOffset
    type: 1C
    required_if: missing
    otherwise: unknown
    sentence: 6ca89275dd87
    gap: true
  - keyword: ParallelRTBeamDelimiterPositions
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 135d4263c38c
  - keyword: RTBeamDelimiterGeometrySequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b55e023d913c
    items: 1
    attributes:
      - include: outline_definition
