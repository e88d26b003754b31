# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced RT Image
table: C.36.27-1
section: C.36.27
attributes:
  - include: entity_long_labeling
  - keyword: ImageType
    type: 1
  - keyword: TreatmentSessionUID
    type: 3
  - keyword: StartCumulativeMeterset
    type: 2C
    required_if: fact(acquired_during_treatment)
    otherwise: allowed
    sentence: e2bb27a11bd9
  - keyword: StopCumulativeMeterset
    type: 2C
    required_if: fact(acquired_during_treatment)
    otherwise: allowed
    sentence: e2bb27a11bd9
  - keyword: RadiationDosimeterUnitSequence
    type: 1C
    required_if: has_value(top.StartCumulativeMeterset) or has_value(top.StopCumulativeMeterset) or has_value(frame.StartCumulativeMeterset) or has_value(frame.StopCumulativeMeterset)
    otherwise: unknown
    sentence: 7034b2e92bd2
    origin: reading
    attributes:
      - include: code_sequence
  - keyword: ExposureTimeInuS
    type: 2
  - include: rt_treatment_position
