# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Microscopy Bulk Simple Annotations Series
table: C.37.1-1
section: C.37.1.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - ANN
    paragraph: para_5fdf40f8-9127-41ec-8d44-0591116d5fb5
  - keyword: SeriesNumber
    type: 1
    paragraph: para_d992f50c-315b-4773-8bde-91082037b9de
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_7a0b86db-e863-42ed-aac0-f5ed3e221bf2
    attributes:
      - include: sop_instance_reference
        paragraph: para_9c6bcedc-2fc6-482a-9605-1d325a928d21
