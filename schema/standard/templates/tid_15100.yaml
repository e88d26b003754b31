# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Contrast Agent/Pre-Medication Protocol Context
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: EV (123011, DCM, "Contrast/Bolus Agent")
    vm: 1-n
    requirement: U
    values: BCID 12
    paragraph: para_211dec58-a014-45ce-aedd-14b15a98fc28
    rows:
      - row: "2"
        type: CODE
        concept: EV (410675002, SCT, "Route of Administration")
        requirement: U
        values: BCID 11
        paragraph: para_4498de1f-eb4d-4de8-b947-ce259064f502
  - row: "3"
    type: CODE
    concept: EV (123012, DCM, "Pre-Medication")
    vm: 1-n
    requirement: U
    paragraph: para_04b7ff90-13b4-4dd5-91dc-50c09332725e
    rows:
      - row: "4"
        type: CODE
        concept: EV (410675002, SCT, "Route of Administration")
        requirement: U
        values: BCID 11
        paragraph: para_c1f5c679-5de5-42f3-b3b4-5cc61a7d0c89
