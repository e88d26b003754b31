# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Tomography B-scan Volume Analysis Series
table: C.8.17.18-1
section: C.8.17.18
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - OPTBSV
    paragraph: para_5b856365-9f7d-40e3-ac4f-5f1f549b0f7e
  - keyword: SeriesNumber
    type: 1
    paragraph: para_8f4bb7d1-6ddb-405c-8721-3eefd98064dc
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_baad7802-5420-4af1-8019-1722284cc677
    attributes:
      - include: sop_instance_reference
        paragraph: para_fa3d3355-2187-443a-be61-903f63961e63
