# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT General Treatment Record
table: C.8-53
section: C.8.8.17
attributes:
  - keyword: InstanceNumber
    type: 1
  - keyword: TreatmentDate
    type: 2
  - keyword: TreatmentTime
    type: 2
  - keyword: TreatmentRecordContentOrigin
    type: 3
  - keyword: ReferencedRTPlanSequence
    type: 2
    items: 0-1
    attributes:
      - include: sop_instance_reference
  - keyword: ReferencedTreatmentRecordSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
