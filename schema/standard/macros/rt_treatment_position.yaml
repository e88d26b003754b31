# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Treatment Position
table: C.36.2.2.4-1
section: C.36.2.2.4
attributes:
  - include: patient_orientation_and_equipment_relationship
  - keyword: TreatmentPositionSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6ac3fbf2d4a4
    attributes:
      - keyword: TreatmentPositionIndex
        type: 1
      - include: patient_to_equipment_relationship
