# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Gynecological History
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (267011001, SCT, "Gynecological History")
    requirement: M
    paragraph: para_f977b5eb-21a7-4bb9-8a76-e41c44fe8811
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        type: CODE
        concept: EV (111534, DCM, "Role of person reporting")
        requirement: U
        values: DCID 7450
        paragraph: para_c044eb60-0097-4a66-8ee4-080b26f1ef27
      - row: "3"
        relationship: CONTAINS
        type: DATE
        concept: EV (8665-2, LN, "Last menstrual period")
        requirement: U
        paragraph: para_08a2809d-9fe6-4556-b8eb-7fb46fc4d3c6
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (111518, DCM, "Age when first menstrual period occurred")
        requirement: U
        units: EV (a, UCUM, "Year")
        paragraph: para_ecb3e3cf-0cab-4a77-8473-1c1b5b1b1dc9
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (111519, DCM, "Age at First Full Term Pregnancy")
        requirement: U
        units: EV (a, UCUM, "Year")
        paragraph: para_89ae4799-bff4-466e-8eb2-8fedf249ee0d
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (11977-6, LN, "Para")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_df0b3ab2-24f5-4fca-97e1-5c739279cdf7
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (11639-2, LN, "Term")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_c36f275c-b9e3-458c-9c78-d13959803fdd
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (11637-6, LN, "Preterm")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_1fe63180-5327-4fef-862a-2db315900d10
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (11636-8, LN, "Live Births")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_55ca5a6d-4735-4050-9765-52980b24cf06
      - row: "10"
        relationship: CONTAINS
        type: NUM
        concept: EV (111593, DCM, "LBW or IUGR")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_7d6e9713-beea-4692-a7d8-28f8d61a6d90
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: EV (11996-6, LN, "Gravida")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_af605a79-5db5-4447-bcf6-f8fc3dca35d4
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: EV (11612-9, LN, "Aborta")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_9be45167-9948-4090-80db-9e8f5d2f268c
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (33065-4, LN, "Ectopic Pregnancies")
        requirement: U
        units: EV (1, UCUM, "no units")
        paragraph: para_754bd9d5-1f6e-4aee-af6d-ca5391623ece
      - row: "14"
        relationship: CONTAINS
        type: NUM
        concept: EV (111520, DCM, "Age at Menopause")
        requirement: U
        units: EV (a, UCUM, "Year")
        paragraph: para_a84b9c3a-d36f-4c40-9826-c5fb096c6b7d
      - row: "15"
        relationship: CONTAINS
        type: NUM
        concept: EV (111521, DCM, "Age when hysterectomy performed")
        requirement: U
        units: EV (a, UCUM, "Year")
        paragraph: para_c2da29cf-c455-4750-9ca4-6d4178f9179f
        rows:
          - row: "16"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (255590007, SCT, "Extent")
            requirement: U
            values:
              - EV (255594003, SCT, "Complete")
              - EV (255609007, SCT, "Partial")
            paragraph: para_7d869c81-4d15-4177-8e25-e7e895a3b50a
      - row: "17"
        relationship: CONTAINS
        type: NUM
        concept: EV (111522, DCM, "Age when left ovary removed")
        requirement: U
        units: EV (a, UCUM, "Year")
        paragraph: para_f9479288-497a-4355-96b6-b550e637b4a0
      - row: "18"
        relationship: CONTAINS
        type: NUM
        concept: EV (111523, DCM, "Age when right ovary removed")
        requirement: U
        units: EV (a, UCUM, "Year")
        paragraph: para_ce841865-1251-4311-a3e5-6e9e8b1cf369
      - row: "19"
        relationship: CONTAINS
        type: CODE
        concept: EV (111543, DCM, "Breast feeding history")
        requirement: U
        values: DCID 230
        paragraph: para_e3fc4f69-0658-4b9a-a670-0e931be35ccb
        rows:
          - row: "20"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111544, DCM, "Average breast feeding period")
            requirement: U
            units: EV (wk, UCUM, "Week")
            paragraph: para_7b83af75-9172-4a82-ac8c-06a3950c3461
      - row: "21"
        relationship: CONTAINS
        type: CODE
        concept: EV (364320009, SCT, "Pregnancy observable")
        requirement: U
        values: DCID 6096
        paragraph: para_280ff190-5909-40d8-b5e8-664a80f34381
      - row: "22"
        relationship: CONTAINS
        type: CODE
        concept: EV (111391, DCM, "Menstrual Cycle Phase")
        requirement: U
        values: DCID 6163
        paragraph: para_232b94cd-b53c-41cc-9f31-db9ad11bc041
