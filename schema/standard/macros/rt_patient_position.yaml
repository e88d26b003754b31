# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Position
table: C.36.2.3.2-1
section: C.36.2.3.2
attributes:
  - include: patient_orientation_and_equipment_relationship
  - keyword: RTPatientPositionSequence
    type: 2C
    required_if: absent(RTPatientPositionDisplacementSequence)
    sentence: a424838613c5
    items: 0-1
    attributes:
      - include: patient_to_equipment_relationship
  - keyword: RTPatientPositionDisplacementSequence
    type: 2C
    required_if: absent(RTPatientPositionSequence)
    sentence: bd0cb06063a1
    items: 0-1
    attributes:
      - keyword: DisplacementReferenceLabel
        type: 3
      - keyword: DisplacementReferenceLocationCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: ConceptualVolumeSequence
        type: 2
        items: 0-1
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
      - keyword: DisplacementMatrix
        type: 1
      - keyword: PatientSupportDisplacementSequence
        type: 2
        items: 0-1
        attributes:
          - include: patient_support_position
