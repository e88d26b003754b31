# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Autorefraction Measurements Series
table: C.8.25.2-1
section: C.8.25.2
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - AR
    paragraph: para_7eebdabe-021a-4025-9c42-4d162c395b68
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_1e02e277-f01b-4e74-9089-60f1f536dcaa
    attributes:
      - include: sop_instance_reference
        paragraph: para_27b9ca91-cbbc-45bc-809a-0d3deb4c2f65
