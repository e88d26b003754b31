# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Planned Imaging Agent Administration
extensible: true
ordered: false
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130226, DCM, "Planned Imaging Agent Administration")
    requirement: M
    paragraph: para_bc5fae34-5115-4114-9f61-c4e40fed3876
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_0c65777b-bf56-42fe-830e-0d03bd37e3df
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1002"
        vm: 1-n
        requirement: M
        paragraph: para_dcade04a-5fbf-4543-a797-2ac0b84b4632
      - row: "4"
        relationship: HAS OBS CONTEXT
        include: "1005"
        requirement: M
        paragraph: para_15f7ea83-a93d-4674-a10a-5ce3b847a155
      - row: "5"
        relationship: CONTAINS
        include: "8131"
        vm: 1-n
        requirement: U
        arguments:
          DrugAdministered: DCID 65
        paragraph: para_99ea2ab1-84c5-4a6d-96d9-1fde591d3e43
      - row: "6"
        relationship: CONTAINS
        include: "10024"
        requirement: U
        paragraph: para_045fd57e-7d84-49f9-8af2-be7e1f83c154
      - row: "7"
        relationship: CONTAINS
        include: "11002"
        vm: 1-n
        requirement: M
        paragraph: para_3dd705f0-4fe4-4455-ae3f-b074570afe4b
      - row: "8"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_402dfe36-8dbd-4f32-aa92-91a249270ed6
      - row: "9"
        relationship: CONTAINS
        include: "11005"
        vm: 1-n
        requirement: U
        paragraph: para_24be58ed-8397-4ba0-b8a5-3c57d18e8ca3
      - row: "10"
        relationship: CONTAINS
        include: "11006"
        requirement: M
        paragraph: para_c34919a3-ca79-4f77-a96c-08529ec2fd36
