# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hierarchical SOP Instance Reference
table: C.17-3
section: C.17.2.1
attributes:
  - keyword: StudyInstanceUID
    type: 1
  - keyword: ReferencedSeriesSequence
    type: 1
    items: 1-n
    attributes:
      - include: hierarchical_series_reference
