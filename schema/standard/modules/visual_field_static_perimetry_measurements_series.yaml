# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Static Perimetry Measurements Series
table: C.8.26.1-1
section: C.8.26.1
attributes:
  - keyword: Modality
    type: 1
    value_sets:
      - enumerated:
          - OPV
        origin: grammar
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 79fd2a933692
    attributes:
      - include: sop_instance_reference
  - keyword: RequestAttributesSequence
    type: 3
    attributes:
      - include: request_attributes
  - include: performed_procedure_step_summary
