# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Simplified Echo Procedure Report
extensible: false
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (125200, DCM, "Adult Echocardiography Procedure Report")
    requirement: M
    paragraph: para_56f40951-07dc-41bd-95e7-ff61bd8ebdb0
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_49aab17a-1466-4af5-b61c-f59b77159bb4
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_8e1299ee-c147-43bd-8bec-1307e248e40f
      - row: "4"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (55111-9, LN, "Current Procedure Descriptions")
        requirement: U
        paragraph: para_a16598a6-31e7-452b-bd26-28fdb3f533b3
        rows:
          - row: "5"
            relationship: CONTAINS
            type: CODE
            concept: DT (125203, DCM, "Acquisition Protocol")
            vm: 1-n
            requirement: M
            values: BCID 12001
            paragraph: para_31cfbb6f-c0aa-417d-b4f1-6360c544be2c
      - row: "6"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (18785-6, LN, "Indications for Procedure")
        requirement: U
        paragraph: para_6524143d-7cb3-4f04-adbb-a00a63285439
        rows:
          - row: "7"
            relationship: CONTAINS
            type: CODE
            concept: EV (121071, DCM, "Finding")
            vm: 1-n
            requirement: U
            values: DCID 12246
            paragraph: para_01926413-8448-4cdf-8da7-318fbcf31580
          - row: "8"
            relationship: CONTAINS
            type: TEXT
            concept: EV (121071, DCM, "Finding")
            requirement: U
            paragraph: para_0f9bf077-a241-4440-b477-9b0011cce102
      - row: "9"
        relationship: CONTAINS
        include: "3602"
        requirement: U
        paragraph: para_910e2bb0-ac82-48d8-85ff-24acf82656b4
      - row: "10"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (125301, DCM, "Pre-coordinated Measurements")
        requirement: M
        paragraph: para_3baca08a-4c40-46e2-9d67-ee3f5ff255c6
        rows:
          - row: "11"
            relationship: CONTAINS
            include: "5301"
            vm: 1-n
            requirement: M
            arguments:
              Measurement: DCID 12300
              Preferred: DCID 12301
            paragraph: para_2da223e4-bbca-43fb-ad12-d114df755716
      - row: "12"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (125302, DCM, "Post-coordinated Measurements")
        requirement: M
        paragraph: para_ce4b250b-a856-420e-ba65-19f6c9ae70e8
        rows:
          - row: "13"
            relationship: CONTAINS
            include: "5302"
            vm: 1-n
            requirement: U
            arguments:
              Preferred: DCID 12301
            paragraph: para_a05b2aeb-3d61-45ed-8340-95404a5ef963
      - row: "14"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (125303, DCM, "Adhoc Measurements")
        requirement: M
        paragraph: para_ef086349-5bc0-4327-959f-6c952094827d
        rows:
          - row: "15"
            relationship: CONTAINS
            include: "5303"
            vm: 1-n
            requirement: U
            arguments:
              Property: DCID 12304
            paragraph: para_daef3d23-8447-44fa-868a-7dfbcc124e80
      - row: "16"
        relationship: CONTAINS
        include: "5204"
        vm: 1-n
        requirement: U
        arguments:
          Procedure: DT (35757004, SCT, "Echocardiography for Determining Ventricular Contraction")
        paragraph: para_c4d0e9ef-f01f-4a65-b8e5-dc7f3ff57d7a
      - row: "17"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (125310, DCM, "Staged Measurements")
        requirement: U
        paragraph: para_775423ab-7c85-4810-8c78-80fb27618039
        rows:
          - row: "18"
            relationship: HAS ACQ CONTEXT
            type: CODE
            concept: EV (18139-6, LN, "Stage")
            requirement: M
            values: BCID 3207
            paragraph: para_289d5303-ba98-4472-b36d-dd25a7ca9007
          - row: "19"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (125301, DCM, "Pre-coordinated Measurements")
            requirement: M
            paragraph: para_e3d17292-1dc7-4c0b-bacc-70adf476fa16
            rows:
              - row: "20"
                relationship: CONTAINS
                include: "5301"
                vm: 1-n
                requirement: U
                arguments:
                  Measurement: DCID 12300
                  Preferred: DCID 12301
                paragraph: para_3a70cc79-fc68-4257-9630-a12098df6685
          - row: "21"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (125302, DCM, "Post-coordinated Measurements")
            requirement: M
            paragraph: para_31cfa2e8-0a1f-4f95-92af-684bc9d2914b
            rows:
              - row: "22"
                relationship: CONTAINS
                include: "5302"
                vm: 1-n
                requirement: U
                arguments:
                  Preferred: DCID 12301
                paragraph: para_bc6cfe55-2537-49d3-9dd7-805075813696
          - row: "23"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (125303, DCM, "Adhoc Measurements")
            requirement: M
            paragraph: para_d14ed8d7-8b7f-416e-8007-91cfac4ec851
            rows:
              - row: "24"
                relationship: CONTAINS
                include: "5303"
                vm: 1-n
                requirement: U
                arguments:
                  Property: DCID 12304
                paragraph: para_7e23d0a4-abdd-4b2f-a67b-da7228e10877
