# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Tomography Series
table: C.8.17.6-1
section: C.8.17.6
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - OPT
    paragraph: para_528fb574-524b-41b4-8ed3-91787dc5b583
  - keyword: SeriesNumber
    type: 1
    paragraph: para_4f5f16ed-90be-47c4-b749-bdf045f9d7b6
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_7f28b029-4b22-49c8-a644-b08c5620d690
    attributes:
      - include: sop_instance_reference
        paragraph: para_3d656079-ea1e-423d-ac81-d8c8c1d8248e
