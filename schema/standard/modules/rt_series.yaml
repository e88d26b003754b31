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
        when: iod(rt_image)
        sentence: 3840a5616c45
      - enumerated:
          - RTDOSE
        when: iod(rt_dose)
        sentence: 7aa8cc7b5795
      - enumerated:
          - RTSTRUCT
        when: iod(rt_structure_set)
        sentence: 373aefb4244b
      - enumerated:
          - RTPLAN
        when: iod(rt_plan) or iod(rt_ion_plan)
        sentence: b07b96e00925
      - enumerated:
          - RTRECORD
        when: iod(rt_beams_treatment_record, rt_ion_beams_treatment_record, rt_brachy_treatment_record) or iod(rt_treatment_summary_record)
        sentence: 7ff8dfd42328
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
    items: 1
    attributes:
      - include: code_sequence
  - keyword: OperatorsName
    type: 2
  - keyword: OperatorIdentificationSequence
    type: 3
    items: 1-n
    attributes:
      - include: person_identification
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
  - keyword: RequestAttributesSequence
    type: 3
    items: 1-n
    attributes:
      - include: request_attributes
  - include: performed_procedure_step_summary
  - keyword: TreatmentSessionUID
    type: 3
