# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Cath Procedure
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (55111-9, LN, "Current Procedure Descriptions")
    requirement: M
    paragraph: para_1d8f3045-0da4-4d75-8bf2-ece57f9cd9e0
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (122146, DCM, "Procedure DateTime")
        requirement: M
        paragraph: para_e13aef75-2f4a-43b2-a7ba-35ea9702e293
      - row: "3"
        relationship: CONTAINS
        type: TEXT
        concept: EV (53, NCDR, "Procedure Number in this admission")
        requirement: U
        paragraph: para_bea28a9e-20f5-4a77-a3fd-29315b038561
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121065, DCM, "Procedure Description")
        requirement: U
        paragraph: para_84abb55c-6393-4f9f-8664-be52fc462735
      - row: "5"
        relationship: CONTAINS
        type: COMPOSITE
        concept: EV (121120, DCM, "Cath Lab Procedure Log")
        vm: 1-n
        requirement: U
        paragraph: para_4a6f29da-fe15-4a7a-8313-98a5fb730db0
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (55, NCDR, "Fluoroscopy Time")
        requirement: U
        units: DT (min, UCUM, "min")
        paragraph: para_60e80e11-a6f1-4f7a-86fa-7a85db07dab2
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (122130, DCM, "Dose Area Product")
        requirement: U
        units: DT (mGy.cm2, UCUM, "mGy.cm2")
        paragraph: para_c681fe74-80e3-4a5d-8b8a-ac921d54f3e4
      - row: "8"
        relationship: CONTAINS
        type: PNAME
        concept: EV (76, NCDR, "Catheterization Operator")
        requirement: M
        paragraph: para_09c342a2-c648-4f7f-a7f6-5600dfbb3f85
      - row: "9"
        relationship: CONTAINS
        type: PNAME
        concept: EV (121088, DCM, "Fellow")
        vm: 1-n
        requirement: U
        paragraph: para_fa75b85f-ea60-41e7-8429-9bd44bda13d7
      - row: "10"
        relationship: CONTAINS
        type: PNAME
        concept: BCID 7453
        vm: 1-n
        requirement: U
        paragraph: para_b4b389f7-77e6-45ce-898b-a3472009b625
      - row: "11"
        relationship: CONTAINS
        type: CODE
        concept: EV (122129, DCM, "PCI during this procedure")
        requirement: U
        values: DCID 230
        paragraph: para_057bcf8d-f633-4c07-98c2-20848fb6b2de
      - row: "12"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (182833002, SCT, "Medication Given")
        requirement: M
        paragraph: para_271d0261-5ef3-4274-a51d-d0bdd00abf35
        rows:
          - row: "13"
            relationship: CONTAINS
            type: CODE
            concept: EV (57, NCDR, "Thrombolytics")
            requirement: U
            values: DCID 3740
            paragraph: para_4d44cfea-c448-43c8-b39f-f0515623f5e1
          - row: "14"
            relationship: CONTAINS
            type: CODE
            concept: EV (58, NCDR, "IIb/IIIa Blockade")
            requirement: U
            values: DCID 3741
            paragraph: para_865f8a23-7069-44ab-8bf7-04567a80f69d
          - row: "15"
            relationship: CONTAINS
            type: CODE
            concept: EV (59, NCDR, "Heparin")
            vm: 1-n
            requirement: U
            values: DCID 3742
            paragraph: para_1de9c631-3f0a-4057-9e22-f266aac84b7c
          - row: "16"
            relationship: CONTAINS
            type: CODE
            concept: EV (60, NCDR, "Aspirin")
            requirement: U
            values: DCID 3741
            paragraph: para_88a315cb-a016-468e-99b1-1dd0f8782fca
          - row: "17"
            relationship: CONTAINS
            type: CODE
            concept: EV (61, NCDR, "Clopidogrel/Ticlopidine")
            requirement: U
            values: DCID 3743
            paragraph: para_0d4c1aa3-1451-4bc2-b240-921f11b22eba
          - row: "18"
            relationship: CONTAINS
            type: TEXT
            concept: EV (122083, DCM, "Drug administered")
            vm: 1-n
            requirement: U
            paragraph: para_33a76ae3-ef00-4008-9214-00a24e418170
      - row: "19"
        relationship: CONTAINS
        type: CODE
        concept: EV (122138, DCM, "Circulatory Support")
        vm: 1-n
        requirement: U
        values: DCID 3553
        paragraph: para_9c4f4c68-a091-4272-9510-f2dd8e516fd3
      - row: "20"
        relationship: CONTAINS
        type: CODE
        concept: EV (74, NCDR, "Percutaneous Entry Site")
        requirement: M
        values: DCID 3746
        paragraph: para_1e1d539a-83b3-48ae-962e-ddcf908ac682
      - row: "21"
        relationship: CONTAINS
        type: CODE
        concept: EV (75, NCDR, "Closure Device")
        requirement: U
        values: DCID 3747
        paragraph: para_a191c810-5bfe-4db7-8a71-a361e91b7c2d
