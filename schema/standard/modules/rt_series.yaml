# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Series
table: C.8-37
section: C.8.8.1
attributes:
  - keyword: Modality
    type: 1
    value_sets:
      - enumerated:
          - RTIMAGE
          - RTDOSE
          - RTSTRUCT
          - RTPLAN
          - RTRECORD
        origin: grammar
  - keyword: SeriesInstanceUID
    type: 1
  - keyword: SeriesNumber
    type: 2
  - keyword: SeriesDate
    type: 3
  - keyword: SeriesTime
    type: 3
  - keyword: SeriesDescription
    type: 3
  - keyword: SeriesDescriptionCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: OperatorsName
    type: 2
  - keyword: OperatorIdentificationSequence
    type: 3
    attributes:
      - include: person_identification
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 3
    attributes:
      - include: sop_instance_reference
  - keyword: RequestAttributesSequence
    type: 3
    attributes:
      - include: request_attributes
  - include: performed_procedure_step_summary
  - keyword: TreatmentSessionUID
    type: 3
