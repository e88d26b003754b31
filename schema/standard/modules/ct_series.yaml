# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Series
table: C.8-113
section: C.8.15.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - CT
    paragraph: para_da40d55b-b540-4f6a-be17-2b0719904728
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_79807694-3e66-4f70-b695-61621aadcd07
    attributes:
      - include: sop_instance_reference
        paragraph: para_84619f36-8cae-475b-ad13-75d394c310ac
