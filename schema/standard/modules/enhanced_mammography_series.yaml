# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced Mammography Series
table: C.8-76b
section: C.8.11.10
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - MG
    paragraph: para_ad8c77a7-b2be-4dab-a141-525001162e52
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_fbbd4ada-b408-4e7e-9e94-1ca8008a80f3
    attributes:
      - include: sop_instance_reference
        paragraph: para_8646a9f0-9ee1-4bf8-9ff1-a62bbe8ba309
  - keyword: RequestAttributesSequence
    type: 3
    items: 1-n
    paragraph: para_f6e8ab3f-4a89-45bd-8124-6b7d48a3e5b3
    attributes:
      - include: request_attributes
        paragraph: para_a2223f7a-d284-4cb3-bba7-7d9eaa525cdd
