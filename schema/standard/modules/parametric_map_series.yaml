# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Parametric Map Series
table: C.8.32-1
section: C.8.32.1
attributes:
  - keyword: Modality
    type: 1
    paragraph: para_39e26838-f766-4616-a636-1bab305c1019
  - keyword: SeriesNumber
    type: 1
    paragraph: para_13f6b407-c76e-46c5-8317-bdbdca60a17e
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_fb6e6514-0282-4adc-9bc4-8ff2080c8377
    attributes:
      - include: sop_instance_reference
        paragraph: para_5fad5353-1ffe-4106-a29c-78aae1d5ab34
