# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: OB-GYN Ultrasound Procedure Report
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: BCID 12024
    requirement: M
    paragraph: para_38edd9b8-ce55-4cee-a7bf-76844792d598
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_911e3309-f577-4efa-bd48-603f58d076c2
      - row: 2b
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (125203, DCM, "Acquisition Protocol")
        vm: 1-n
        requirement: U
        values: DCID 12025
        paragraph: para_197fd8aa-bc0a-495a-acf3-dc3c96bd50db
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_631a3124-c179-44f3-8bee-6c5213f5f539
      - row: "4"
        relationship: CONTAINS
        include: "5001"
        requirement: U
        paragraph: para_93a9adee-228e-4daa-9f60-4406403c5f05
      - row: "5"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (111028, DCM, "Image Library")
        requirement: U
        paragraph: para_0a0247b9-8bc8-4d2b-aefc-6d08e0957d0e
        rows:
          - row: "6"
            relationship: CONTAINS
            type: IMAGE
            vm: 1-n
            requirement: M
            paragraph: para_5f90332f-8055-41a4-b619-c7733b965d79
      - row: "7"
        relationship: CONTAINS
        include: "5002"
        requirement: U
        paragraph: para_8f16734b-6147-4248-ae94-d6f3ad92a1c5
      - row: "8"
        relationship: CONTAINS
        include: "5004"
        vm: 1-n
        requirement: U
        paragraph: para_3136f0b4-8279-45d4-84de-ace685eb142d
      - row: "9"
        relationship: CONTAINS
        include: "5005"
        vm: 1-n
        requirement: U
        paragraph: para_73d3e458-9a66-47f0-9207-84260d5183e1
      - row: "10"
        relationship: CONTAINS
        include: "5006"
        vm: 1-n
        requirement: U
        paragraph: para_4710d8e1-a888-4024-95df-7ef71657229c
      - row: "11"
        relationship: CONTAINS
        include: "5007"
        vm: 1-n
        requirement: U
        paragraph: para_9c32d9af-0f61-4efb-9093-682699786fdf
      - row: "12"
        relationship: CONTAINS
        include: "5009"
        vm: 1-n
        requirement: U
        paragraph: para_441b808a-92e9-4aae-b311-eefa044482ff
      - row: "13"
        relationship: CONTAINS
        include: "5011"
        vm: 1-n
        requirement: U
        paragraph: para_d7025d7c-207f-4b2d-b6b9-a55a0c66929f
      - row: "14"
        relationship: CONTAINS
        include: "5010"
        vm: 1-n
        requirement: U
        paragraph: para_d62d575c-4928-409d-a148-575d0074ca4c
      - row: "15"
        relationship: CONTAINS
        include: "5015"
        requirement: U
        paragraph: para_95cf50df-987a-4465-8803-da1ae1e10340
      - row: "16"
        relationship: CONTAINS
        include: "5012"
        requirement: U
        paragraph: para_2b47eb78-5e25-412b-a317-7e2f750513b4
      - row: "17"
        relationship: CONTAINS
        include: "5013"
        requirement: U
        arguments:
          Laterality: EV (7771000, SCT, "Left")
          Number: EV (11879-4, LN, "Number of follicles in left ovary")
        paragraph: para_1ce0b443-ba37-47f8-94d8-8a8724d3d115
      - row: "18"
        relationship: CONTAINS
        include: "5013"
        requirement: U
        arguments:
          Laterality: EV (24028007, SCT, "Right")
          Number: EV (11880-2, LN, "Number of follicles in right ovary")
        paragraph: para_3852f7db-ddcc-4a70-8abd-8e576f7baaf4
      - row: "19"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (59776-5, LN, "Findings")
        vm: 1-n
        requirement: U
        paragraph: para_cbbc9ea3-d8b2-4c35-8a16-a2181418bb12
        rows:
          - row: "20"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: M
            values: EV (51852003, SCT, "Embryonic Vascular Structure")
            paragraph: para_57437459-36e7-4078-b1ab-c3075781cabd
          - row: "21"
            relationship: CONTAINS
            include: "5025"
            requirement: M
            arguments:
              AnatomyGroup: DCID 12141
            paragraph: para_bc6e0eac-2cc8-4baf-800d-4215ca01c958
      - row: "22"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (59776-5, LN, "Findings")
        vm: 1-n
        requirement: U
        paragraph: para_23326b70-3fcb-4dbd-9a4e-0e452bcb4e41
        rows:
          - row: "23"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: M
            values: EV (281496003, SCT, "Pelvic Vascular Structure")
            paragraph: para_3c9e7ec1-419d-4ae1-b273-a48dde37c0c7
          - row: "24"
            relationship: CONTAINS
            include: "5026"
            requirement: M
            arguments:
              AnatomyGroup: DCID 12140
            paragraph: para_d910bc6d-cdff-4f87-b9fb-a9ff1b49a232
