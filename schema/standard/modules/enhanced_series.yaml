# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced Series
table: C.7-5c
section: C.7.3.3
attributes:
  - keyword: SeriesNumber
    type: 1
    paragraph: para_f441fff2-37b5-4698-aa1c-d296b063307e
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_064f7b5f-1a06-43ff-a7b5-30c25836e3e8
    attributes:
      - include: sop_instance_reference
        paragraph: para_0eb9a7ac-e82c-4a3d-93b3-844706237666
