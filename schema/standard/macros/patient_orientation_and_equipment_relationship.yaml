# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Orientation And Equipment Relationship
table: 10-15a
section: "10.12"
attributes:
  - keyword: PatientOrientationCodeSequence
    type: 1
    items: 1
    paragraph: para_6c6cf80a-41f6-4845-bc20-60fc1267570e
    attributes:
      - include: code_sequence
        paragraph: para_1c46ac66-8a29-412c-9563-a4c2c6e62fb9
      - keyword: PatientOrientationModifierCodeSequence
        type: 1C
        required_if: fact(orientation_needs_modifier)
        sentence: 33c84eb15b8d
        items: 1
        paragraph: para_f7019bba-5084-47af-bcae-68ff2c548050
        attributes:
          - include: code_sequence
            paragraph: para_02b91e2a-ea15-4cf0-b477-6d425510aa7b
  - keyword: PatientEquipmentRelationshipCodeSequence
    type: 1
    items: 1
    paragraph: para_11f50df5-8d9f-4678-9a34-2ce564e367f8
    attributes:
      - include: code_sequence
        paragraph: para_a6eae1c1-c529-482e-9ca8-7516f3e76ef6
