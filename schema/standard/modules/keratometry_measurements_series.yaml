# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Keratometry Measurements Series
table: C.8.25.3-1
section: C.8.25.3
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - KER
    paragraph: para_f12a13f9-8d7c-4be5-847f-c1f75b383cbd
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_6a9b387e-2dbb-4bf4-b261-6a0b1ae051f1
    attributes:
      - include: sop_instance_reference
        paragraph: para_4a2e73fc-2198-4751-b8f3-877cda9ba6ca
