# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Segmentation Series
table: C.8.20-1
section: C.8.20.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - SEG
    paragraph: para_539fbf3e-7809-489b-890e-35bbee3cef00
  - keyword: SeriesNumber
    type: 1
    paragraph: para_8c2c4600-97fe-44c0-8048-175e369ea4a6
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_9d19cbf1-4b5f-4013-9fd4-ae83c3c1bb4a
    attributes:
      - include: sop_instance_reference
        paragraph: para_89802988-3c9e-482a-9ebe-bc095320c267
