# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Breast Imaging Report Intervention Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111463, DCM, "Supplementary Data for Intervention")
    requirement: M
    paragraph: para_5451189f-165e-40aa-bf53-88432ce2ed18
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "4201"
        requirement: M
        paragraph: para_7d72ba29-9d31-4756-b1bc-912ced76feb8
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (57134006, SCT, "Instrument")
        requirement: U
        paragraph: para_a8b75e62-7cc1-47d5-8e5a-64a4f85b1864
        rows:
          - row: "4"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (111465, DCM, "Needle Gauge")
            requirement: UC
            forbidden_if: present(row("5"))
            sentence: fa73f99fcccf
            paragraph: para_1cdb0b51-ec7c-4987-be4f-cdfeebc6c82e
          - row: "5"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111465, DCM, "Needle Gauge")
            requirement: UC
            forbidden_if: present(row("4"))
            sentence: a57447a101ee
            paragraph: para_4021de5a-8941-47db-b05a-fb196346e887
          - row: "6"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111467, DCM, "Needle Length")
            requirement: U
            units: EV (cm, UCUM, "centimeter")
            paragraph: para_acedcaf0-5409-48c9-8133-3cfe0ab08a70
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (111436, DCM, "Number of passes")
        requirement: U
        units: EV ({passes}, UCUM, "passes")
        paragraph: para_1f309bbe-b3b3-4eca-9230-6a192ac2349c
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (111437, DCM, "Number of specimens")
        requirement: U
        units: EV ({specimens}, UCUM, "specimens")
        paragraph: para_7648388c-4735-46c7-a292-19ded123f719
      - row: "9"
        relationship: CONTAINS
        type: CODE
        concept: EV (111431, DCM, "Instrument Approach")
        vm: 1-n
        requirement: U
        values: DCID 6065
        paragraph: para_748bffc4-9100-482f-806a-6f0be3232228
      - row: "10"
        relationship: CONTAINS
        type: CODE
        concept: EV (111438, DCM, "Needle in target")
        requirement: U
        values: DCID 230
        paragraph: para_0c7ed824-bdbc-498f-8dc3-7321cb5896ff
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: EV (111439, DCM, "Number of needles around target")
        requirement: U
        units: EV ({needles}, UCUM, "needles")
        paragraph: para_2d71b449-05bb-4eba-b440-fe3e5f339476
      - row: "12"
        relationship: CONTAINS
        type: CODE
        concept: EV (182833002, SCT, "Medication given")
        vm: 1-n
        requirement: U
        paragraph: para_58c6047b-57c5-4cbc-9914-a0c78226a2cb
      - row: "13"
        relationship: CONTAINS
        type: CODE
        concept: EV (111440, DCM, "Incision made")
        requirement: U
        values: DCID 230
        paragraph: para_20269ae3-57b6-46e2-9171-ca68a11bc058
      - row: "14"
        relationship: CONTAINS
        type: CODE
        concept: EV (111123, DCM, "Marker placement")
        requirement: U
        values: DCID 230
        paragraph: para_7d62dcbe-f765-461e-bc3f-51a3b443174d
      - row: "15"
        relationship: CONTAINS
        type: CODE
        concept: EV (111442, DCM, "Confirmation of target")
        requirement: U
        values: DCID 6066
        paragraph: para_931de198-3b3f-4a99-b9cf-bb2a925fd3d1
      - row: "16"
        relationship: CONTAINS
        type: CODE
        concept: EV (116224001, SCT, "Complication of procedure")
        vm: 1-n
        requirement: U
        values: DCID 6062
        paragraph: para_0dbe4d95-4281-469d-8940-bb7ef04b9eec
        rows:
          - row: "17"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111466, DCM, "Severity of Complication")
            requirement: U
            values: DCID 251
            paragraph: para_da17b28e-4404-4409-abd2-b25296ca1d9a
      - row: "18"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (121027, DCM, "Specimen")
        vm: 1-n
        requirement: U
        paragraph: para_1dbc83c9-f3c4-41b1-ad31-75c6c7d22cea
        rows:
          - row: "19"
            relationship: HAS OBS CONTEXT
            include: "1009"
            requirement: U
            paragraph: para_650e7e6c-a121-47ff-b23f-bac73b1a1d97
          - row: "20"
            relationship: CONTAINS
            type: CODE
            concept: EV (250431005, SCT, "Color of fluid")
            requirement: U
            values: DCID 6067
            paragraph: para_c5e48d0f-a959-47c1-a66c-cdfaac628690
          - row: "21"
            relationship: CONTAINS
            type: CODE
            concept: EV (111456, DCM, "Action on fluid")
            requirement: U
            values:
              - DT (111457, DCM, "Sent for analysis")
              - DT (111458, DCM, "Discarded")
            paragraph: para_aaaa5cbb-5677-47d8-b69d-57377b27e3cd
          - row: "22"
            relationship: CONTAINS
            type: CODE
            concept: EV (111455, DCM, "Occult blood test result")
            requirement: U
            values: DCID 250
            paragraph: para_12c69755-0d78-434d-b392-ce41939d518d
          - row: "23"
            relationship: CONTAINS
            include: "4207"
            vm: 1-n
            requirement: U
            paragraph: para_fc99a1ab-879e-4f4a-8e05-948c7cfae072
      - row: "24"
        relationship: CONTAINS
        include: "350"
        requirement: U
        paragraph: para_386b1d30-caa0-4d94-b036-b928923e0ef3
