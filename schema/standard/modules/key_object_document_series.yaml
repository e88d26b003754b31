# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Key Object Document Series
table: C.17.6-1
section: C.17.6.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - KO
    paragraph: para_5b381141-46ca-49dc-b08f-a407af477a5c
  - keyword: SeriesInstanceUID
    type: 1
    paragraph: para_781d3cd8-3005-4fcc-930f-54ad266b7cc6
  - keyword: SeriesNumber
    type: 1
    paragraph: para_180d09e5-dc1a-49ea-bf25-a78755c1ad42
  - keyword: SeriesDate
    type: 3
    paragraph: para_85304c52-a7dc-42c1-ae88-e60c4a318318
  - keyword: SeriesTime
    type: 3
    paragraph: para_6d7b3e15-1706-4d67-adaf-d4722ecbbc94
  - keyword: ProtocolName
    type: 3
    paragraph: para_a4916962-347f-4261-aa53-302531fc6ff8
  - keyword: SeriesDescription
    type: 3
    paragraph: para_6d05038e-4018-4abd-95ab-7807398cdb89
  - keyword: SeriesDescriptionCodeSequence
    type: 3
    items: 1
    paragraph: para_78eb3782-77a0-4130-ab03-7d5a37e356a0
    attributes:
      - include: code_sequence
        paragraph: para_e31c907d-3507-4aad-8556-8458bea9e885
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 2
    items: 0-1
    paragraph: para_9ca18efa-014b-46f0-a3c5-23f272fdeac0
    attributes:
      - include: sop_instance_reference
        paragraph: para_d91c2cab-2394-459e-abc3-6fe5e3ddbb7c
  - keyword: TreatmentSessionUID
    type: 3
    paragraph: para_7ea2a9d9-8a67-43ab-850e-193485866334
