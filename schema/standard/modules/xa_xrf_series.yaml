# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: XA/XRF Series
table: C.8.19.1-1
section: C.8.19.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - XA
      - RF
    paragraph: para_2db4ce7a-0453-4539-9c56-6f2241437d98
  - keyword: SeriesNumber
    type: 1
    paragraph: para_7c77f6ec-e4f6-4b60-a826-850539b9305f
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_68f30010-4600-46d6-aa31-807cd3d64730
    attributes:
      - include: sop_instance_reference
        paragraph: para_fd7c1194-f70d-43c3-9d74-3e49d71870e4
