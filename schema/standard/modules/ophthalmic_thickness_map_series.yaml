# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Thickness Map Series
table: C.8.28.1-1
section: C.8.28.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - OPM
    paragraph: para_3aea1407-ae71-47d3-9cb3-435ba824e3aa
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_06d23cbf-d9fa-4486-bdfe-5d5559dc13d6
    attributes:
      - include: sop_instance_reference
        paragraph: para_1f142a19-626d-4b33-87f4-7b4dec61bb23
