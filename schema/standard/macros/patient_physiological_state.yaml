# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Physiological State
table: C.7.6.16.2-21
section: C.7.6.16.2.20
attributes:
  - keyword: PatientPhysiologicalStateSequence
    type: 1
    items: 1
    attributes:
      - keyword: PatientPhysiologicalStateCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
