# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: External Beam Control Point General
table: C.36.2.2.6-1
section: C.36.2.2.6
attributes:
  - include: rt_control_point_general
  - keyword: DeliveryRate
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 1b4be17d0e52
  - keyword: DeliveryRateUnitSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a6fdcea25b00
    attributes:
      - include: code_sequence
  - keyword: BeamAreaLimitSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b19b439b9f54
    attributes:
      - include: outline_definition
