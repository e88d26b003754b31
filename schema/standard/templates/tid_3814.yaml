# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Left Ventriculography Findings
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_f8ff5bdb-8068-4a6b-94ea-5c50302114ae
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: DT (265484009, SCT, "Left Ventriculography")
        paragraph: para_07a4ac72-060e-46b9-9d81-9c9d0a20b73c
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (366188009, SCT, "Left Ventricular Function - Finding")
        requirement: M
        values: DCID 242
        paragraph: para_d5ae3321-6d96-4bae-b073-f8cb6e485b3b
      - row: "4"
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (10230-1, LN, "LV Ejection Fraction")
          Units: EV (%, UCUM, "%")
          Method: DCID 3748
          Derivation: DCID 3745
        paragraph: para_18c317ec-d587-4bb6-b392-dfef41c33410
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (250929008, SCT, "Left Ventricular Cavity Size")
        requirement: U
        values: DCID 3705
        paragraph: para_3f23d888-6fa9-44ed-8d29-52c5bbd31df1
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (250909007, SCT, "Left Ventricular Contractility")
        requirement: U
        values: DCID 3706
        paragraph: para_14c1075f-4ccf-45dc-90e5-26d8fd19a648
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        requirement: U
        values: EV (30288003, SCT, "Ventricular Septal Defect")
        paragraph: para_dd54da5d-bdc2-4692-8e53-1d6cc86dccbf
        rows:
          - row: "8"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (116676008, SCT, "Associated Morphology")
            requirement: U
            values: DCID 3707
            paragraph: para_16c8ae56-0521-4ad7-b86d-bcc2b2e59097
      - row: "9"
        relationship: CONTAINS
        include: "3816"
        requirement: U
        paragraph: para_31c7c8b4-6c22-44ef-8220-ef982df8952c
      - row: "10"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (59776-5, LN, "Findings")
        requirement: U
        paragraph: para_bc95caf0-551b-4747-97a8-3c08729c72c2
        rows:
          - row: "11"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: M
            values: DT (272657006, SCT, "Myocardial Wall")
            paragraph: para_f8c9c8df-e37a-4ac7-8c75-1f1b685dd6fc
          - row: "12"
            relationship: CONTAINS
            type: CODE
            concept: EV (18179-2, LN, "Wall Segment")
            vm: 1-n
            requirement: M
            values: BCID 3717
            paragraph: para_e9b09da9-88e6-446a-9c33-4f1ad8824d99
            rows:
              - row: "13"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (60797005, SCT, "Cardiac Wall Motion")
                requirement: M
                values: DCID 3703
                paragraph: para_ea84bc61-846d-41ff-92ff-244c9a7614e8
              - row: "14"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (116676008, SCT, "Associated Morphology")
                requirement: U
                values: DCID 3704
                paragraph: para_8678d22a-3cc6-4e9d-a473-4b564b3f0a40
              - row: "15"
                relationship: HAS PROPERTIES
                type: NUM
                concept: DT (246262008, SCT, "Score")
                requirement: U
                paragraph: para_a284021c-e998-41cd-ba97-6504b4ad0012
      - row: "16"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (59776-5, LN, "Findings")
        requirement: U
        paragraph: para_0b9acd97-ed47-4931-82af-9647eb609a92
        rows:
          - row: "17"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: M
            values: DT (364091008, SCT, "Aortic Root")
            paragraph: para_5c9bce79-5d75-4b61-80dc-eba94e50d62b
          - row: "18"
            relationship: CONTAINS
            type: CODE
            concept: EV (121071, DCM, "Finding")
            vm: 1-n
            requirement: M
            values: DCID 3709
            paragraph: para_a472fb1c-1a8d-4ea6-bd9f-c8037a80b2bd
