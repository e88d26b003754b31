# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Excluded Intervals
table: C.8.24.5-1
section: C.8.24.5
attributes:
  - keyword: ExcludedIntervalsSequence
    type: 1C
    required_if: fact(intervals_excluded)
    sentence: ad68b61ff68d
    items: 1-n
    paragraph: para_cdd2750c-63cd-4357-be81-2d1d5e3623df
    attributes:
      - keyword: ExclusionStartDateTime
        type: 1
        paragraph: para_9047fe66-dcc0-4b93-8011-f60f2277295a
      - keyword: ExclusionDuration
        type: 1
        paragraph: para_c4254e9a-c12c-42f6-ba60-6dacef3a09c8
