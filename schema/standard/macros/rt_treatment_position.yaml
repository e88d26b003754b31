# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Treatment Position
table: C.36.2.2.4-1
section: C.36.2.2.4
attributes:
  - include: patient_orientation_and_equipment_relationship
  - keyword: TreatmentPositionSequence
    type: 1C
    required_if: missing
    otherwise: unknown
    sentence: c90f6f6b2012
    gap: true
    items: 1-n
    attributes:
      - keyword: TreatmentPositionIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - include: patient_to_equipment_relationship
