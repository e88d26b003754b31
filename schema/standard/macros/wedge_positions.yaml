# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Wedge Positions
table: C.36.2.2.11-1
section: C.36.2.2.11
attributes:
  - keyword: NumberOfWedgePositions
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 897bc47a5332
  - keyword: WedgePositionSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c9a5ebf72c68
    attributes:
      - keyword: ReferencedDeviceIndex
        type: 1
      - keyword: WedgePosition
        type: 1
        value_sets:
          - enumerated:
              - IN
              - OUT
              - PARTIAL
            origin: grammar
      - keyword: RadiationBeamWedgeThinEdgeDistance
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f6ff9cd2ba8d
