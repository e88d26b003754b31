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
    required_if: unread
    otherwise: unknown
    sentence: 511270baab5d
  - keyword: ParallelRTBeamDelimiterPositions
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c1ce7e977bb7
  - keyword: RTBeamDelimiterGeometrySequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e5429c8d683c
    attributes:
      - include: outline_definition
