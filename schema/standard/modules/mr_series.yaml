# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Series
table: C.8-101
section: C.8.13.6
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - MR
    paragraph: para_d3fc1ab0-a01e-46d7-8164-034b678d4640
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_94880d9e-da5e-4d42-ba94-45efd6e21999
    attributes:
      - include: sop_instance_reference
        paragraph: para_3c7106c4-0a3e-46c1-a138-cbc0ef4fbfa5
