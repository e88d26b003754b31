# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Position
table: C.36.2.3.2-1
section: C.36.2.3.2
attributes:
  - include: patient_orientation_and_equipment_relationship
  - keyword: RTPatientPositionSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 5e8ea6c9b516
    attributes:
      - include: patient_to_equipment_relationship
  - keyword: RTPatientPositionDisplacementSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: cdb757b65b22
    attributes:
      - keyword: DisplacementReferenceLabel
        type: 3
      - keyword: DisplacementReferenceLocationCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: ConceptualVolumeSequence
        type: 2
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
      - keyword: DisplacementMatrix
        type: 1
      - keyword: PatientSupportDisplacementSequence
        type: 2
        attributes:
          - include: patient_support_position
