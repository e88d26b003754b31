# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Visual Field Static Perimetry Measurements Series
table: C.8.26.1-1
section: C.8.26.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - OPV
    paragraph: para_1dc633ef-66c5-4d41-915b-64ab6e10dc01
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_541445e8-9841-4b01-bfea-7df0a033e540
    attributes:
      - include: sop_instance_reference
        paragraph: para_619fee40-6387-4ac2-b5f8-e4e09eb6b7d6
  - keyword: RequestAttributesSequence
    type: 3
    items: 1-n
    paragraph: para_a30ba666-af4a-4e50-8800-753c2e0cc2de
    attributes:
      - include: request_attributes
        paragraph: para_db89c889-1600-4497-8a0b-e6804ab595f4
  - include: performed_procedure_step_summary
    paragraph: para_b9119204-9345-49b4-ad41-069264368b86
