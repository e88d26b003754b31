# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Preclinical Small Animal Image Acquisition Context
extensible: true
ordered: false
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (127001, DCM, "Preclinical Small Animal Imaging Acquisition Context")
    requirement: M
    paragraph: para_ddaa7d28-df3f-43cf-a3f2-aeef2da9ec63
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_fb3119aa-4c06-4f77-953b-555ff5ca4c3d
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_563309ab-5fcb-41a4-a7cf-019ffc5c9560
      - row: "5"
        relationship: CONTAINS
        include: "8110"
        requirement: U
        paragraph: para_7b176b16-f840-4cb6-96a0-1cd2e50313ff
      - row: "6"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (127005, DCM, "Animal handling during specified phase")
        vm: 1-n
        requirement: U
        paragraph: para_c5b7ea90-2a3d-4976-a3f6-ad793900a920
        rows:
          - row: "7"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (127006, DCM, "Phase of animal handling")
            requirement: M
            values: DCID 634
            paragraph: para_4f37dc5e-c651-4bff-9e05-233dd926a7a2
          - row: "8"
            relationship: CONTAINS
            type: DATETIME
            concept: EV (111526, DCM, "DateTime Started")
            requirement: U
            paragraph: para_37c7947c-6b98-4281-a209-ffa03748e923
          - row: "9"
            relationship: CONTAINS
            type: DATETIME
            concept: EV (111527, DCM, "DateTime Ended")
            requirement: U
            paragraph: para_9a66d8e7-b380-4f46-8fc8-fc6c3041b8b7
          - row: "10"
            relationship: CONTAINS
            include: "8121"
            requirement: U
            paragraph: para_1c6f6756-413c-4078-a518-8cea1473561d
          - row: "11"
            relationship: CONTAINS
            include: "8122"
            vm: 1-n
            requirement: U
            paragraph: para_ac31a660-9e4a-44db-8118-58d5c6781035
          - row: "12"
            relationship: CONTAINS
            include: "8140"
            requirement: U
            paragraph: para_55bfc219-1aa7-43f6-bbbf-3bf4b5238057
          - row: "13"
            relationship: CONTAINS
            include: "8150"
            requirement: U
            paragraph: para_3dd71e6f-8aa9-4e55-8c2a-bedf882ed628
          - row: "14"
            relationship: CONTAINS
            include: "8170"
            requirement: U
            paragraph: para_3328b481-8b26-4797-8686-ec8a4a4241b1
      - row: "15"
        relationship: CONTAINS
        include: "8130"
        requirement: U
        paragraph: para_ccf7a72d-a554-4dc1-a9b7-6600c4b77669
      - row: "16"
        relationship: CONTAINS
        include: "9002"
        requirement: U
        arguments:
          ContainerConcept: EV (10160-0, LN, "History Of Medication Use")
          CodeConcept: EV (111516, DCM, "Medication Type")
          Route: DCID 11
        paragraph: para_8cc61fa8-623c-486b-8de3-78fc04dec90d
      - row: "17"
        relationship: CONTAINS
        include: "8182"
        requirement: U
        arguments:
          ContainerConcept: EV (127400, DCM, "Exogenous substance")
          CodeConcept: DCID 637
          CodeValue: DCID 638
          Route: DCID 11
          Site: DCID 644
          TissueOfOrigin: DCID 645
          TaxonomicRankOfOrigin: DCID 7454
        paragraph: para_18b19d5d-a45e-4254-9f30-156dfbfbd830
