# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Subjective Refraction Measurements Series
table: C.8.25.4-1
section: C.8.25.4
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - SRF
    paragraph: para_562c211d-60f2-455c-95e2-53737b786fc7
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_c5f345c7-0805-48b8-bc81-afca2f7d280d
    attributes:
      - include: sop_instance_reference
        paragraph: para_f050e788-acc5-4114-a57b-36ed78900cbd
