# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Control Point General
table: C.36.2.2.5-1
section: C.36.2.2.5
attributes:
  - keyword: RTControlPointIndex
    type: 1
  - keyword: CumulativeMeterset
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 12ae917ddc2c
  - keyword: ReferencedTreatmentPositionIndex
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3d1b7778e05a
  - keyword: RecordedRTControlPointDateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d362c371c956
  - keyword: ReferencedRadiationRTControlPointIndex
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 9638099293dc
