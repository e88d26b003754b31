# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Photography Acquisition Parameters
table: C.8.17.4-1
section: C.8.17.4
attributes:
  - keyword: PatientEyeMovementCommanded
    type: 2
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_1e57928c-7bac-457d-a5fb-a51e67cfa5a4
  - keyword: PatientEyeMovementCommandCodeSequence
    type: 1C
    required_if: PatientEyeMovementCommanded == "YES"
    sentence: 859c034287c7
    items: 1
    paragraph: para_0a7851b4-4a1d-436a-a26b-702d821b2455
    attributes:
      - include: code_sequence
        paragraph: para_a537b09d-a27d-42df-951f-2238d634a945
  - keyword: HorizontalFieldOfView
    type: 2
    paragraph: para_84e53824-a138-4546-ab5f-d7a57a9c83a1
  - include: ophthalmic_acquisition_parameters
    paragraph: para_9b0563fd-54d3-4058-9bd6-b5ce96c4c53c
