# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Treatment Phase Interval
table: C.36.2.1.3-1
section: C.36.2.1.3
attributes:
  - keyword: RTTreatmentPhaseIntervalSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: BasisRTTreatmentPhaseIndex
        type: 1
      - keyword: RelatedRTTreatmentPhaseIndex
        type: 1
      - keyword: TemporalRelationshipIntervalAnchor
        type: 1C
        required_if: has_value(MinimumNumberOfIntervalDays) or has_value(MaximumNumberOfIntervalDays)
        sentence: 08bf9a9d0415
        enumerated:
          - START
          - END
      - keyword: MinimumNumberOfIntervalDays
        type: 2
      - keyword: MaximumNumberOfIntervalDays
        type: 2
