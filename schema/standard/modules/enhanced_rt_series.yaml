# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced RT Series
table: C.36.3-1
section: C.36.3
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - RTINTENT
      - RTRAD
      - RTSEGANN
  - keyword: SeriesNumber
    type: 1
  - keyword: SeriesDate
    type: 1
  - keyword: SeriesTime
    type: 1
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(series_from_one_request) and absent(InstanceLevelReferencedPerformedProcedureStepSequence)
    sentence: a293f7a1a0af
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: TreatmentSessionUID
    type: 3
