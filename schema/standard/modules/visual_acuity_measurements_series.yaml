# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Visual Acuity Measurements Series
table: C.8.25.5-1
section: C.8.25.5
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - VA
    paragraph: para_c086188f-c25b-4741-a3e3-597cd6f482a6
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_b09c5046-7153-4d89-8529-1dcdb4bf2816
    attributes:
      - include: sop_instance_reference
        paragraph: para_197cb4d7-fb34-408c-888a-cb0ddb825851
