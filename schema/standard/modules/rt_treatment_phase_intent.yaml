# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Treatment Phase Intent
table: C.36.7-1
section: C.36.7
attributes:
  - keyword: IntendedRTTreatmentPhaseSequence
    type: 1
    items: 1-n
    attributes:
      - include: rt_treatment_phase
  - include: rt_treatment_phase_interval
