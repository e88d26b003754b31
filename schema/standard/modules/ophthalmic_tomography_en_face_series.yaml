# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Tomography En Face Series
table: C.8.17.17-1
section: C.8.17.17
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - OPTENF
    paragraph: para_8f9a634a-c970-4e4e-be9d-56f4768174e0
  - keyword: SeriesNumber
    type: 1
    paragraph: para_fc83bfd7-d6ca-4183-9866-d563eeb852c0
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_9c28a782-1486-4229-9076-a9fe103bcc2a
    attributes:
      - include: sop_instance_reference
        paragraph: para_d5da144c-2d0a-4192-b8f5-c30c39d21d34
