# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: General Relevant Patient Information
extensible: true
ordered: true
parameters:
  - ProblemList
  - RiskList
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111517, DCM, "Relevant Patient Information")
    requirement: M
    paragraph: para_c0332c45-040a-4c77-b078-a8dd3d977ba1
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 6e5e4d0faaca
        origin: reading
        paragraph: para_eb8cbc51-ba60-4a3d-a895-31fdb754cdb0
      - row: "3"
        relationship: CONTAINS
        include: "3114"
        requirement: U
        paragraph: para_134dcf30-1af5-4064-b62a-65ebcea0752a
      - row: "4"
        relationship: CONTAINS
        include: "9002"
        requirement: U
        arguments:
          ContainerConcept: EV (10160-0, LN, "History Of Medication Use")
          CodeConcept: EV (111516, DCM, "Medication Type")
        paragraph: para_09027aa2-58da-4c51-b9f4-279dba773d56
      - row: "5"
        relationship: CONTAINS
        include: "9002"
        requirement: U
        arguments:
          ContainerConcept: EV (111545, DCM, "Substance Use History")
          CodeConcept: EV (111546, DCM, "Used Substance Type")
          CodeValue: BCID 6089
        paragraph: para_f303fa00-c3b0-4614-82f0-d6d298b993ae
      - row: "6"
        relationship: CONTAINS
        include: "9002"
        requirement: U
        arguments:
          ContainerConcept: EV (111547, DCM, "Environmental Exposure History")
          CodeConcept: EV (111548, DCM, "Environmental Factor")
        paragraph: para_56ead0c6-7883-409c-9668-aaf40259fe57
      - row: "7"
        relationship: CONTAINS
        include: "9003"
        requirement: U
        arguments:
          LateralityValue: BCID 244
        paragraph: para_3af8da05-c335-40df-80d7-301807edce1f
      - row: "8"
        relationship: CONTAINS
        include: "9004"
        requirement: U
        arguments:
          LateralityValue: BCID 244
          ProblemList: $ProblemList
        paragraph: para_cea81fba-b2ee-4f39-aacc-4b779f5d0aea
      - row: "9"
        relationship: CONTAINS
        include: "9005"
        requirement: U
        arguments:
          RiskList: $RiskList
          FamilyList: DCID 7451
        paragraph: para_c6cca016-f97f-41ce-a285-bd728b651877
      - row: "10"
        relationship: CONTAINS
        include: "9001"
        requirement: U
        paragraph: para_2ff157ba-452a-4ea5-9a2b-19f4bc6fe99b
      - row: "11"
        relationship: CONTAINS
        include: "9006"
        requirement: U
        paragraph: para_bcc318b2-bcd8-4499-8d26-357460c6e73b
      - row: "12"
        relationship: CONTAINS
        include: "3802"
        requirement: U
        paragraph: para_a227bfb5-a7d2-493a-9521-aedea32fdbfd
      - row: "13"
        relationship: CONTAINS
        include: "351"
        requirement: U
        paragraph: para_86387269-ca0e-401c-baba-e009724162b7
      - row: "14"
        relationship: CONTAINS
        include: "4301"
        requirement: U
        paragraph: para_c8c6b0a0-1962-4e0f-bf3e-3484845c771c
