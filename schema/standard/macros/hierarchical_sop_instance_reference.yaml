# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Hierarchical SOP Instance Reference
table: C.17-3
section: C.17.2.1
attributes:
  - keyword: StudyInstanceUID
    type: 1
    paragraph: para_37d20de1-7c12-4af4-9d26-e81050acab54
  - keyword: ReferencedSeriesSequence
    type: 1
    items: 1-n
    paragraph: para_a999e6f9-96a7-4aaa-9129-5e21b5280182
    attributes:
      - include: hierarchical_series_reference
        paragraph: para_5c3fd5f8-cab1-4912-8349-5ce7372a3a23
