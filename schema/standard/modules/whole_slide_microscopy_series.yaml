# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Whole Slide Microscopy Series
table: C.8.12.3-1
section: C.8.12.3
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - SM
    paragraph: para_0e89ef27-a356-46b8-a006-063f3a38c8c1
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_a70de63d-18a0-48f6-be8f-4b9b5bdbf5f7
    attributes:
      - include: sop_instance_reference
        paragraph: para_f6fc44cf-8a0b-4fa7-ab38-c40b7f3635a5
