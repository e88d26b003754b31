# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Treatment Phase Interval
table: C.36.2.1.3-1
section: C.36.2.1.3
attributes:
  - keyword: RTTreatmentPhaseIntervalSequence
    type: 2
    items: 0-n
    paragraph: para_1b6fbbb7-5072-4831-85d2-402e1e888805
    attributes:
      - keyword: BasisRTTreatmentPhaseIndex
        type: 1
        paragraph: para_1c85c7d8-eb69-4a94-a925-1f9936359d2a
      - keyword: RelatedRTTreatmentPhaseIndex
        type: 1
        paragraph: para_ee7b2b8a-c9e4-4072-905d-9df8e8775c9c
      - keyword: TemporalRelationshipIntervalAnchor
        type: 1C
        required_if: has_value(MinimumNumberOfIntervalDays) or has_value(MaximumNumberOfIntervalDays)
        sentence: 08bf9a9d0415
        enumerated:
          - START
          - END
        paragraph: para_45f17bcd-7dfe-4ec0-8207-625f98fb56a3
      - keyword: MinimumNumberOfIntervalDays
        type: 2
        paragraph: para_1793cf89-e2bd-4883-9fa6-9ea69def78fc
      - keyword: MaximumNumberOfIntervalDays
        type: 2
        paragraph: para_e9bf77d7-72bd-4ad7-b2c4-fd2904267b30
