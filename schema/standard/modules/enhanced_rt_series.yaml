# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
      - PLAN
    paragraph: para_bf593e2e-bd1f-43c7-99b0-8ffbe940719e
  - keyword: SeriesNumber
    type: 1
    paragraph: para_a143e0ff-9562-4c95-9067-fad29f4e8e11
  - keyword: SeriesDate
    type: 1
    paragraph: para_148f62fc-98d0-4837-8ae8-b7b2f026685e
  - keyword: SeriesTime
    type: 1
    paragraph: para_46428045-2b63-4217-ba1b-9544e2166e45
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(series_from_one_request) and absent(InstanceLevelReferencedPerformedProcedureStepSequence)
    sentence: 0717050b037f
    origin: reading
    items: 1
    paragraph: para_f6438aa8-9752-4704-b36b-729e306aafb8
    attributes:
      - include: sop_instance_reference
        paragraph: para_cae18dc0-b666-4320-b98c-e6cd7826fc85
  - keyword: TreatmentSessionUID
    type: 3
    paragraph: para_9d58660c-f669-487b-bb18-194e43299123
