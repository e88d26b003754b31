# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_d65d4a7c-3c8d-4f72-a2e1-1852479b32cd
  - keyword: SeriesInstanceUID
    type: 1
    paragraph: para_5032d514-eebd-48c8-a521-201932d665d8
  - keyword: SeriesNumber
    type: 2
    paragraph: para_cf392e6c-ab22-41a7-90ce-cf16145dc849
  - keyword: SeriesDate
    type: 3
    paragraph: para_454634c5-5b20-4e87-8097-ea20bf2e69f2
  - keyword: SeriesTime
    type: 3
    paragraph: para_adc0e889-1393-41b9-af3c-5c471bfd63fe
  - keyword: SeriesDescription
    type: 3
    paragraph: para_c510b0fb-f24b-4965-ae57-f8e96c054f72
  - keyword: SeriesDescriptionCodeSequence
    type: 3
    items: 1
    paragraph: para_c3dbe30d-6e72-4c09-8fb6-443d3d418abb
    attributes:
      - include: code_sequence
        paragraph: para_bd375ac3-05b1-4598-9ab4-ec3b6b3f8cb2
  - keyword: OperatorsName
    type: 2
    paragraph: para_fbe68214-2369-4b6c-b00b-dc43a4619a37
  - keyword: OperatorIdentificationSequence
    type: 3
    items: 1-n
    paragraph: para_b97464e3-bf2b-40e9-8c73-9bb513326856
    attributes:
      - include: person_identification
        paragraph: para_f1f9f680-cb25-470e-bdcd-42fa4522d60b
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 3
    items: 1-n
    paragraph: para_a9e28e70-3c68-4c3a-8781-838e15cce452
    attributes:
      - include: sop_instance_reference
        paragraph: para_bb663fe1-d5dc-4dcc-9464-3ccc10b65f69
  - keyword: RequestAttributesSequence
    type: 3
    items: 1-n
    paragraph: para_23a2710a-3482-44f7-8776-25c539d5d711
    attributes:
      - include: request_attributes
        paragraph: para_9132a4ff-74b4-494f-80e2-4173a50cba52
  - include: performed_procedure_step_summary
    paragraph: para_52fab594-c610-4279-949f-247d9adafa56
  - keyword: TreatmentSessionUID
    type: 3
    paragraph: para_30c8a5b1-7eb5-4561-a7d0-38344d1495b5
