# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intraocular Lens Calculations Series
table: C.8.25.15-1
section: C.8.25.15
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - IOL
    paragraph: para_a865acd4-319b-4254-9264-2d37dc7585ec
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_a85abb9a-7809-488e-b66d-abb2e702aeba
    attributes:
      - include: sop_instance_reference
        paragraph: para_86ca56ef-403a-4a73-ae28-179ddeecd5dc
