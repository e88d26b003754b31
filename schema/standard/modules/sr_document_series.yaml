# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SR Document Series
table: C.17-1
section: C.17.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - SR
  - keyword: SeriesInstanceUID
    type: 1
  - keyword: SeriesNumber
    type: 1
  - keyword: SeriesDate
    type: 3
  - keyword: SeriesTime
    type: 3
  - keyword: ProtocolName
    type: 3
  - keyword: SeriesDescription
    type: 3
  - keyword: SeriesDescriptionCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 2
    items: 0-1
    attributes:
      - include: sop_instance_reference
  - keyword: TreatmentSessionUID
    type: 3
