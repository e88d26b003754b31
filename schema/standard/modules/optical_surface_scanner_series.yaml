# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Optical Surface Scanner Series
table: C.8.29-1
section: C.8.29.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - OSS
    paragraph: para_f61cbe2b-1a8d-4cbf-98aa-9e1cdb8acd67
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_fcadc921-f6a4-462c-8647-4fa61c9ec748
    attributes:
      - include: sop_instance_reference
        paragraph: para_2b3cf526-47a6-4a8c-ab64-3c2e9eeb0fd2
  - keyword: ReferencedSurfaceDataSequence
    type: 2
    items: 0-n
    paragraph: para_43b832ef-b735-463f-9d93-4b341ae877fc
    attributes:
      - include: sop_instance_reference
        paragraph: para_1a21d0bd-bb82-4b4a-8f3f-4d80cb591a76
