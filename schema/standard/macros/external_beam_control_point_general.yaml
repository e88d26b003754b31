# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: External Beam Control Point General
table: C.36.2.2.6-1
section: C.36.2.2.6
attributes:
  - include: rt_control_point_general
  - keyword: DeliveryRate
    type: 2C
    required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
    sentence: f1a478390639
    origin: reading
  - keyword: DeliveryRateUnitSequence
    type: 1C
    required_if: has_value(DeliveryRate)
    sentence: 74372c6da08d
    items: 1
    attributes:
      - include: code_sequence
  - keyword: BeamAreaLimitSequence
    type: 1C
    required_if: fact(beam_area_limited)
    sentence: 5bb0e1852731
    items: 1
    attributes:
      - include: outline_definition
