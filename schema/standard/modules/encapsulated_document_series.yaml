# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Encapsulated Document Series
table: C.24-1
section: C.24.1
attributes:
  - keyword: Modality
    type: 1
  - keyword: SeriesInstanceUID
    type: 1
  - keyword: SeriesNumber
    type: 1
  - keyword: SeriesDate
    type: 3
  - keyword: SeriesTime
    type: 3
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 3
    attributes:
      - include: sop_instance_reference
  - keyword: ProtocolName
    type: 3
  - keyword: SeriesDescription
    type: 3
  - keyword: SeriesDescriptionCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: RequestAttributesSequence
    type: 3
    attributes:
      - include: request_attributes
  - include: performed_procedure_step_summary
  - keyword: TreatmentSessionUID
    type: 3
