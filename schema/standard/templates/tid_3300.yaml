# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Stress Testing Report
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (18752-6, LN, "Stress Testing Report")
    requirement: M
    paragraph: para_ccb73039-6471-4bb0-87fd-9c641c225393
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: BCID 3200
        paragraph: para_38ab9785-3bd8-48c6-8a06-ea2b0f0da8c8
      - row: "3"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_6c246d22-dc1e-454f-a3d6-9adeafb296a2
      - row: "4"
        relationship: HAS OBS CONTEXT
        include: "1002"
        vm: 1-n
        requirement: M
        paragraph: para_bd2b25e3-40b3-41f6-a833-2306c1dc9aa2
      - row: "5"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (18785-6, LN, "Indications for Procedure")
        requirement: U
        paragraph: para_1b2ce48b-bcde-401e-8f5b-46955d6cfc08
        rows:
          - row: "6"
            relationship: CONTAINS
            type: CODE
            concept: EV (121071, DCM, "Finding")
            vm: 1-n
            requirement: U
            values: DCID 3201
            paragraph: para_07bc07a3-5a9a-4e1d-a22c-ca77cd621db3
          - row: "7"
            relationship: CONTAINS
            type: TEXT
            concept: EV (121071, DCM, "Finding")
            requirement: U
            paragraph: para_ee1c3fd7-ed8b-46da-aa51-97b35d8f14b6
      - row: "8"
        relationship: CONTAINS
        include: "3602"
        requirement: M
        paragraph: para_9a3a3e82-8168-4cc6-bbd4-db740a638036
      - row: "9"
        relationship: CONTAINS
        include: "3802"
        requirement: U
        paragraph: para_39ec7c91-c0be-4b31-8c42-e2290fa5884a
      - row: "10"
        relationship: CONTAINS
        include: "3301"
        requirement: M
        paragraph: para_4ea2fa2c-1b48-4932-98df-05eb3f13e242
      - row: "11"
        relationship: CONTAINS
        include: "3303"
        vm: 1-n
        requirement: M
        paragraph: para_4e61af92-9b1a-4656-acb0-dbbf1a2ac536
      - row: "12"
        relationship: CONTAINS
        include: "3311"
        requirement: U
        paragraph: para_ea36e455-c13c-43d4-9c2e-0a1365c2fb99
      - row: "13"
        relationship: CONTAINS
        include: "3318"
        requirement: U
        paragraph: para_f2a2ddca-2621-470b-b5cc-b6adbe84fceb
      - row: "14"
        relationship: CONTAINS
        include: "3320"
        requirement: U
        paragraph: para_03846111-9927-4869-ad66-1814250d1c3e
