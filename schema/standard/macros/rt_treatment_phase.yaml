# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Treatment Phase
table: C.36.2.1.2-1
section: C.36.2.1.2
attributes:
  - keyword: RTTreatmentPhaseIndex
    type: 1
  - keyword: RTTreatmentPhaseUID
    type: 2
  - include: entity_labeling
  - keyword: IntendedPhaseStartDate
    type: 2
  - keyword: IntendedPhaseEndDate
    type: 2
