# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Relevant Patient Information for Breast Imaging
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111511, DCM, "Relevant Patient Information for Breast Imaging")
    requirement: M
    paragraph: para_c7f87a32-dad8-46d5-9bca-193375432fd9
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_4150fd5f-b4d0-4204-94d8-c9583ac88130
      - row: "3"
        relationship: CONTAINS
        include: "3114"
        requirement: U
        paragraph: para_3b0d4d27-030a-4046-b531-6ae82cb5048f
      - row: "4"
        relationship: CONTAINS
        include: "9001"
        requirement: U
        paragraph: para_5cb5cd42-8ce9-40f6-9ebe-466c52f1eb34
      - row: "5"
        relationship: CONTAINS
        include: "9002"
        requirement: U
        arguments:
          ContainerConcept: EV (10160-0, LN, "History Of Medication Use")
          CodeConcept: EV (111516, DCM, "Medication Type")
          CodeValue: DCID 6080
        paragraph: para_d5745f32-9d55-4c33-8049-b5868a375176
      - row: "6"
        relationship: CONTAINS
        include: "9003"
        requirement: U
        arguments:
          ProcedureList: DCID 6083
          ProcedureModifier: DCID 6058
          NumConceptName: DCID 6095
          LateralityValue: DCID 6022
          ProcedureResult: DCID 6063
          ComplicationValue: DCID 6062
        paragraph: para_f0c8d079-a54e-4b32-9c46-496f7af4e996
      - row: "7"
        relationship: CONTAINS
        include: "9004"
        requirement: U
        arguments:
          ProblemList: DCID 6055
          LateralityValue: DCID 6022
          LocationValue:
            - DCID 6018
            - DCID 6020
        paragraph: para_a915fd76-61bf-4206-a6cc-9c94852849d0
      - row: "8"
        relationship: CONTAINS
        include: "9005"
        requirement: U
        arguments:
          RiskList: DCID 6081
          FamilyList: DCID 7451
        paragraph: para_3382ebce-60af-41a5-be44-8f22b9b08f87
