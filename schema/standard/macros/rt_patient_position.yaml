# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Patient Position
table: C.36.2.3.2-1
section: C.36.2.3.2
attributes:
  - include: patient_orientation_and_equipment_relationship
    paragraph: para_f1955d98-d87e-4051-b8aa-e4bf4bc9f9c0
  - keyword: RTPatientPositionSequence
    type: 2C
    required_if: absent(RTPatientPositionDisplacementSequence)
    sentence: a424838613c5
    items: 0-1
    paragraph: para_87031664-6936-48f6-a4d0-159321862864
    attributes:
      - include: patient_to_equipment_relationship
        paragraph: para_c92f9654-eb98-4d29-b541-62131c7d9a40
  - keyword: RTPatientPositionDisplacementSequence
    type: 2C
    required_if: absent(RTPatientPositionSequence)
    sentence: bd0cb06063a1
    items: 0-1
    paragraph: para_a54220e1-7660-4198-a985-61837ca375d6
    attributes:
      - keyword: DisplacementReferenceLabel
        type: 3
        paragraph: para_d847a3e8-404c-4c22-b92b-701b7a22fd3d
      - keyword: DisplacementReferenceLocationCodeSequence
        type: 1
        paragraph: para_5e1c56c0-ee0c-48ae-80a5-4568fead75fa
        attributes:
          - include: code_sequence
            paragraph: para_3fbef6b2-fd97-4d5a-b41f-3853f04d05e4
      - keyword: ConceptualVolumeSequence
        type: 2
        items: 0-1
        paragraph: para_c16656f3-3f49-4e31-a02c-b14c00b1d9af
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
            paragraph: para_1a04d37f-d4d5-4073-b9ad-ea161490cc81
      - keyword: DisplacementMatrix
        type: 1
        paragraph: para_d51ae8d2-0364-43d1-bc80-9a536d1466d3
      - keyword: PatientSupportDisplacementSequence
        type: 2
        items: 0-1
        paragraph: para_c8631427-3f23-4098-a7f0-0cfaead0dcea
        attributes:
          - include: patient_support_position
            paragraph: para_80d81af3-d23a-4542-a4d3-ece6aae5d621
