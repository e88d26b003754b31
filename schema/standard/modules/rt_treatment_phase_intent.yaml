# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Treatment Phase Intent
table: C.36.7-1
section: C.36.7
attributes:
  - keyword: IntendedRTTreatmentPhaseSequence
    type: 1
    items: 1-n
    paragraph: para_18f76e33-a2a5-44b2-91e3-3d5853538356
    attributes:
      - include: rt_treatment_phase
        paragraph: para_b09c1f93-8bc7-4716-8536-2d49a324175b
  - include: rt_treatment_phase_interval
    paragraph: para_79084606-3333-4602-99e2-d4b0728c7d6e
