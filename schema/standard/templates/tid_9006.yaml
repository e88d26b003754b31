# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Obstetric History
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (248983002, SCT, "Obstetric History")
    requirement: M
    paragraph: para_f33029b9-3bc3-4581-ad3b-c589991a56d1
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATE
        concept: DCID 12003
        vm: 1-n
        requirement: U
        paragraph: para_4296899c-c65a-49a2-ac93-289fb9cdbdf4
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: EV (18185-9, LN, "Gestational Age")
        requirement: U
        units: EV (d, UCUM, "day")
        paragraph: para_f918f84d-2736-4c0d-b52a-4088faf5aeab
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        vm: 1-n
        requirement: U
        paragraph: para_eb80fcdf-0c68-4c26-b683-489f5889740b
