# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Lensometry Measurements Series
table: C.8.25.1-1
section: C.8.25.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - LEN
    paragraph: para_55633aaa-7ff6-40fa-b280-f03d12b76d71
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_9a4dad4a-d171-4e51-b8cf-e15565d04817
    attributes:
      - include: sop_instance_reference
        paragraph: para_543af7da-8858-415d-9f5d-0f0f2d5435af
