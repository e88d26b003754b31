# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D General Positioner Movement
table: C.8.21.3.1.3-1
section: C.8.21.3.1.3
attributes:
  - keyword: PrimaryPositionerScanArc
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7984ecf52b1a
  - keyword: PrimaryPositionerScanStartAngle
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7398f47e88ef
  - keyword: PrimaryPositionerIncrement
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7cfde81526c6
  - keyword: PrimaryPositionerIncrementSign
    type: 3
    value_sets:
      - defined:
          - 1
          - -1
        origin: grammar
  - keyword: SecondaryPositionerScanArc
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c62fcedb09c3
  - keyword: SecondaryPositionerScanStartAngle
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f2d4fb6e2640
  - keyword: SecondaryPositionerIncrement
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3de8f2d2dfa0
  - keyword: SecondaryPositionerIncrementSign
    type: 3
    value_sets:
      - defined:
          - 1
          - -1
        origin: grammar
