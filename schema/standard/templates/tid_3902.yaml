# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Vascular Analysis
extensible: true
ordered: true
parameters:
  - AnalysisPerformed
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_7842b6d4-7bc1-4489-8acc-b7864daa9b4e
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111004, DCM, "Analysis Performed")
        requirement: M
        values: $AnalysisPerformed
        paragraph: para_30f16e97-70be-4283-a54b-c258ef729afe
      - row: "3"
        relationship: CONTAINS
        include: "3905"
        requirement: UC
        forbidden_if: not value_is(row("2"), "122605", "DCM")
        sentence: 97d29875e58a
        paragraph: para_07d6c670-0f30-4b44-9dda-803627d49b81
      - row: "4"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (281231009, SCT, "Blood Vessel of Head")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12105
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_910a307d-e488-43da-a86d-5c2281b2cd24
      - row: "5"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (281231009, SCT, "Blood Vessel of Head")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12105
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_da297061-a809-4f3c-9702-464739d296c0
      - row: "6"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (281231009, SCT, "Blood Vessel of Head")
          SectionLaterality: EV (66459002, SCT, "Unilateral")
          Anatomy: DCID 12106
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_a773ff29-e485-4169-aeb4-eec3221fc3bb
      - row: "7"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (119568004, SCT, "Artery of Neck")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12104
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_cfc1c17a-934d-4cda-8417-ed5394496490
      - row: "8"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (119568004, SCT, "Artery of Neck")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12104
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_326f30b8-bcb8-49d4-a6ee-9d7b22fee870
      - row: "9"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (70791007, SCT, "Artery of Lower Extremity")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12109
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_72db8c52-2548-41a3-bdf2-0a413f8a3e6b
      - row: "10"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (70791007, SCT, "Artery of Lower Extremity")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12109
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_223427aa-aef6-456d-ac8c-1fbec723defe
      - row: "11"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (122774002, SCT, "Vein of Lower Extremity")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12110
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_07814df3-fd97-4a1a-9014-c721b911e4c1
      - row: "12"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (122774002, SCT, "Vein of Lower Extremity")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12110
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_28c44a4a-f768-49d7-9380-ecdbeaa57c8d
      - row: "13"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (75531005, SCT, "Artery of Upper Extremity")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12107
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_d9236687-8e39-4a9f-91d7-a3e6b70893f9
      - row: "14"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (75531005, SCT, "Artery of Upper Extremity")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12107
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_e4a550ba-5654-4649-9769-94161250bb99
      - row: "15"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (122775001, SCT, "Vein of Upper Extremity")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12108
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_4f57954c-9278-4d15-bb55-11e354ab3874
      - row: "16"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (122775001, SCT, "Vein of Upper Extremity")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12108
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_7194eb92-38d7-4938-b4ce-7ca3c2a22809
      - row: "17"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (303402001, SCT, "Vascular Structure of Kidney")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12115
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_9d822e03-6994-4d60-a457-a66c85f85eda
      - row: "18"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (303402001, SCT, "Vascular Structure of Kidney")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12115
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_e0818b34-56d8-443a-a8b6-e4f6fbe869b4
      - row: "19"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (118634008, SCT, "Artery of Abdomen")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12111
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_cb521fc3-bbb4-48ac-88c2-922c28ea33c5
      - row: "20"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (118634008, SCT, "Artery of Abdomen")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12111
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_6de09caf-cb40-47b7-916e-3af64faeebc3
      - row: "21"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (118634008, SCT, "Artery of Abdomen")
          SectionLaterality: EV (66459002, SCT, "Unilateral")
          Anatomy: DCID 12112
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_04b80863-8e0f-4c81-af2a-1d9b49de88ac
      - row: "22"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (84421000, SCT, "Vein of Abdomen")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12113
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_1cfd39b2-80bc-4994-b0bb-62ac10c1e459
      - row: "23"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (84421000, SCT, "Vein of Abdomen")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12113
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_5ec762ab-ee53-47f5-839e-49ac3af47719
      - row: "24"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (84421000, SCT, "Vein of Abdomen")
          SectionLaterality: EV (66459002, SCT, "Unilateral")
          Anatomy: DCID 12114
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_321f967e-0770-4a75-baf7-84d23db0c0f3
      - row: "25"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (81040000, SCT, "Pulmonary Artery Structure")
          SectionLaterality: EV (66459002, SCT, "Unilateral")
          Anatomy: DCID 3829
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_bea5e6c3-f742-43d9-8806-72645b58269b
      - row: "26"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (41801008, SCT, "Coronary Artery Structure")
          Anatomy: DCID 3015
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_0c396a36-8170-4661-8e97-166c9b5aa07a
      - row: "27"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (85439003, SCT, "Cardiac Vein Structure")
          Anatomy: DCID 3839
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_0798cb17-e6e2-4aef-bed5-b7926f301bd8
      - row: "28"
        relationship: CONTAINS
        include: "3906"
        vm: 1-n
        requirement: U
        arguments:
          VascularSection: DT (122972007, SCT, "Pulmonary Venous Structure")
          Anatomy: DCID 3840
          AnalysisPerformed: $AnalysisPerformed
        paragraph: para_91a5c7d6-6b85-435a-ae3c-a165af851b17
