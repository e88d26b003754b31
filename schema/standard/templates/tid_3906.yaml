# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Vascular Section Measurements
extensible: true
ordered: true
parameters:
  - VascularSection
  - SectionLaterality
  - Anatomy
  - AnalysisPerformed
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: $VascularSection
    requirement: M
    paragraph: para_87e45c8e-0078-4d5f-b5cf-44a2d4e7312e
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: MC
        required_if: given("SectionLaterality")
        forbidden_if: not given("SectionLaterality")
        sentence: e5c3e2e38d4a
        values: $SectionLaterality
        paragraph: para_ceb41816-3692-4e62-a797-8f63a27b41ff
      - row: "3"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (59776-5, LN, "Findings")
        vm: 1-n
        requirement: M
        paragraph: para_deca90b4-1a55-49c0-b627-b7d9cec7021d
        rows:
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: M
            values: $Anatomy
            paragraph: para_ee817573-b94e-4e80-ba79-e0a70e11afef
          - row: "5"
            relationship: CONTAINS
            type: CODE
            concept: EV (122686, DCM, "Parent Vessel Finding")
            vm: 1-n
            requirement: U
            values: DCID 3810
            paragraph: para_3924c276-c844-496e-b1c0-7c02b896e802
            rows:
              - row: "6"
                include: "1350"
                requirement: U
                paragraph: para_9a7d5929-6140-4b13-b4e3-f2b9ae0d6fd3
          - row: "7"
            relationship: CONTAINS
            include: "3905"
            requirement: UC
            forbidden_if: not parameter_is("AnalysisPerformed", "122605", "DCM") and unknown
            sentence: 4289bd616ed9
            paragraph: para_d46ddbd2-7068-4874-a98f-84e4931dea81
          - row: "8"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (59776-5, LN, "Findings")
            vm: 1-n
            requirement: U
            paragraph: para_a481b402-84ea-4c48-9606-2f7e487cdcab
            rows:
              - row: "9"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (125101, DCM, "Vessel Branch")
                vm: 1-n
                requirement: UC
                forbidden_if: not (present(row("4")) and not value_is(row("4"), "41801008", "SCT")) and unknown
                sentence: c0299073044a
                values: DCID 12117
                paragraph: para_6b534e04-bb6f-4a65-a52f-83f0ca0e478a
              - row: "10"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (106233006, SCT, "Topographical Modifier")
                requirement: UC
                forbidden_if: not (present(row("4")) and not value_is(row("4"), "41801008", "SCT")) and unknown
                sentence: c0299073044a
                values: DCID 12116
                paragraph: para_7d5ad80a-4d24-45b0-8224-d4ef57306917
              - row: "11"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (106233006, SCT, "Topographical Modifier")
                requirement: UC
                forbidden_if: not value_is(row("4"), "41801008", "SCT") and unknown
                sentence: 5d18c5a2df95
                values: DCID 3019
                paragraph: para_3dbc3fd4-1a80-4f68-85cd-e2ca3f183b3b
              - row: "12"
                relationship: CONTAINS
                include: "3907"
                requirement: U
                paragraph: para_eda8793e-184d-4030-93a6-a93f265aa9ae
              - row: "13"
                relationship: CONTAINS
                include: "3908"
                vm: 1-n
                requirement: UC
                forbidden_if: not parameter_is("AnalysisPerformed", "122605", "DCM") and unknown
                sentence: 4289bd616ed9
                paragraph: para_18a96f2b-f8b4-43e8-8f9e-c6068018bae8
              - row: "14"
                relationship: CONTAINS
                include: "3910"
                requirement: UC
                forbidden_if: not parameter_is("AnalysisPerformed", "122606", "DCM") and unknown
                sentence: 7a962b864052
                paragraph: para_f2d3bfe0-fded-4c7e-97d4-da99ef097818
