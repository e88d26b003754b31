# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Tractography Results Series
table: C.8.33-1
section: C.8.33.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - MR
    paragraph: para_d6731f2f-2a4f-4332-964f-27a9ac0c9ff8
  - keyword: SeriesNumber
    type: 1
    paragraph: para_5865420d-facb-457a-98d4-c91c0df2afdc
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_79affca8-3a8d-437b-9a9b-d29228ee9de8
    attributes:
      - include: sop_instance_reference
        paragraph: para_c3b37693-3e71-4cda-a93f-980691189bbb
