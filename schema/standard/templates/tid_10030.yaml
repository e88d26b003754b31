# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Patient Radiation Dose
extensible: true
ordered: false
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (128401, DCM, "Patient Radiation Dose Report")
    requirement: M
    paragraph: para_b1f4c211-0743-400e-9d4a-c06ed54fdef1
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_8bae854e-1d86-438f-b100-5b55197fc840
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1002"
        vm: 1-n
        requirement: M
        paragraph: para_63767a8e-b458-4ce1-b2e0-84f52296cedb
      - row: "4"
        relationship: CONTAINS
        include: "10031"
        requirement: M
        paragraph: para_42500eb9-ca7f-4ef6-8f44-219eac175043
      - row: "5"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_d10124fe-89f3-42a8-b934-97a7e48b9476
