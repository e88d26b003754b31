# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Axial Measurements Series
table: C.8.25.13-1
section: C.8.25.13
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - OAM
    paragraph: para_92bf6cd8-1b40-4d60-9a21-c727f7a7d559
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_aedbc380-137a-4445-acea-c3ec371f089a
    attributes:
      - include: sop_instance_reference
        paragraph: para_1755a695-edd6-4b5b-badf-7edd3fead274
