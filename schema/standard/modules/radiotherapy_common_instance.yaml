# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Radiotherapy Common Instance
table: C.36.4-1
section: C.36.4
attributes:
  - keyword: InstanceCreationDate
    type: 1
    paragraph: para_7c4b3162-6c99-4b5f-8d2b-67a729314035
  - keyword: InstanceCreationTime
    type: 1
    paragraph: para_1d3351bc-4f57-4bdd-a3b5-3412dc9d1c60
  - keyword: ContentDate
    type: 1
    paragraph: para_c9fa7e63-84a5-4db3-a049-a6fd877bf98c
  - keyword: ContentTime
    type: 1
    paragraph: para_137af03a-57d4-4e08-9a08-9149ebd7d9d4
  - keyword: AuthorIdentificationSequence
    type: 2
    items: 0-n
    paragraph: para_e47db529-f4f0-433e-a71e-92eeaabc05cc
    attributes:
      - include: identified_person_or_device
        paragraph: para_06586e7e-af63-4fe9-9962-ea613a82cad4
  - keyword: InstanceLevelReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_requested) and absent(ReferencedPerformedProcedureStepSequence)
    sentence: d8068f054548
    items: 1-n
    paragraph: para_58849a7c-d9a3-4049-bcfc-413d4a748367
    attributes:
      - include: sop_instance_reference
        paragraph: para_3d7d18f0-227e-4fee-8c20-5c584324e2d8
