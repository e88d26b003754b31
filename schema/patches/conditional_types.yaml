version: 1
kind: correction
title: Make two rows conditional whose descriptions state a condition
evidence: >-
  Both rows have an unconditional Type, yet their descriptions say when they are required. The first
  is also forbidden otherwise, its alternative is Type 1C, and so is the same row in the module's
  three other dose reference sequences. The second has a condition that no data set shows.
changes:
  - table: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, ReferencedCalculatedDoseReferenceSequence]
    keyword: ReferencedDoseReferenceNumber
    old: {type: 1}
    new: {type: 1C, required_if: absent(ReferencedCalculatedDoseReferenceNumber)}
  - table: rt_tolerance_set
    keyword: AttributeToleranceValuesSequence
    old: {type: 2}
    new: {type: 2C, required_if: unknown, otherwise: allowed}
