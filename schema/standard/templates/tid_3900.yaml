# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CT/MR Cardiovascular Analysis Report
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122600, DCM, "Cardiovascular Analysis Report")
    requirement: M
    paragraph: para_6fd8b358-0252-4c35-aac6-8b22354205d5
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure Reported")
        vm: 1-n
        requirement: M
        values: BCID 3820
        paragraph: para_20faab60-3223-443d-bbf7-04124b327aeb
      - row: "3"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_03df5b6f-32b3-48b3-8884-1db9494081f1
      - row: "4"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_9eb8b458-e1b0-4669-9496-b0e779bf0eed
      - row: "5"
        relationship: CONTAINS
        include: "3602"
        requirement: U
        paragraph: para_c7b0e2da-83ad-405f-9cb5-005deae3cd62
      - row: "6"
        relationship: CONTAINS
        include: "3802"
        requirement: U
        paragraph: para_c654a12f-5a69-44e4-acc7-8b3ceb5010d6
      - row: "7"
        relationship: CONTAINS
        include: "3901"
        requirement: U
        paragraph: para_240d1dcd-6f2f-4b66-8ea9-bcf1bccc0e16
      - row: "8"
        relationship: CONTAINS
        include: "3902"
        requirement: U
        arguments:
          AnalysisPerformed: EV (122605, DCM, "Vascular Morphological Analysis")
        paragraph: para_0d212ab2-a979-4476-98ce-ffb844b53e26
      - row: "9"
        relationship: CONTAINS
        include: "3902"
        requirement: U
        arguments:
          AnalysisPerformed: EV (122606, DCM, "Vascular Functional Analysis")
        paragraph: para_97bf774a-89dd-402a-abbc-1a56a6355db1
      - row: "10"
        relationship: CONTAINS
        include: "3920"
        requirement: U
        paragraph: para_bd116d70-422f-4933-a461-d4a46c4baa2e
      - row: "11"
        relationship: CONTAINS
        include: "3927"
        vm: 1-n
        requirement: U
        paragraph: para_3b88531f-36e2-4b53-be78-717d6bd9de08
