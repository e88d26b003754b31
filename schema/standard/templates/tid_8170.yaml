# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Physiological Monitoring Performed During Procedure
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (281691001, SCT, "Physiological monitoring")
    requirement: M
    paragraph: para_7402851f-148c-46cc-a272-2be0d7720b03
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (266706003, SCT, "Electrocardiographic monitoring")
        requirement: U
        values: DCID 231
        paragraph: para_aa83985d-a167-4647-bd5c-e2f3db2619d7
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (53617003, SCT, "Monitoring of respiration")
        requirement: U
        values: DCID 231
        paragraph: para_f45c0d12-90be-45dc-b64f-efcbe938ec5e
