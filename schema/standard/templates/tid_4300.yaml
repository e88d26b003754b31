# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Prostate Multiparametric MR Imaging Report
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (719178004, SCT, "Multiparametric magnetic resonance imaging of prostate")
    requirement: M
    paragraph: para_13ce3b70-9802-464b-8172-9d3832ba8228
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_1bae0db9-afc4-48e9-9498-1c0a606badfb
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_b9ad6be0-c863-46c3-907e-178f901f642c
      - row: "4"
        relationship: HAS OBS CONTEXT
        include: "1502"
        requirement: U
        paragraph: para_60510cd0-9436-492a-8f63-c98b9f1c1f0c
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (130551, DCM, "Reporting system")
        requirement: M
        values: DCID 6310
        paragraph: para_a3d9d0d6-040c-4360-897f-d9451aec2e32
      - row: "6"
        relationship: CONTAINS
        include: "1600"
        requirement: U
        paragraph: para_a44016f3-c513-487e-9490-28e49a4deb48
      - row: "7"
        relationship: CONTAINS
        include: "9007"
        requirement: U
        arguments:
          ProblemList: BCID 6327
        paragraph: para_fea1a8d1-17f0-42c9-a7ba-bb9569588ced
      - row: "8"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (130552, DCM, "Prostate MRI relevant procedure information")
        requirement: U
        paragraph: para_ed6ba752-2764-42ed-a39b-ab701db4f15d
        rows:
          - row: "9"
            relationship: CONTAINS
            include: "3106"
            vm: 1-n
            requirement: U
            paragraph: para_664abcfe-1397-4929-92c2-b4facec2b083
          - row: "10"
            relationship: CONTAINS
            type: CODE
            concept: EV (130543, DCM, "Endorectal coil used")
            requirement: U
            values: DCID 231
            paragraph: para_3b3c55cf-eec7-46b1-b431-539bbf311562
      - row: "11"
        relationship: CONTAINS
        include: "1701"
        requirement: U
        arguments:
          ImageQualityControlStandard: BCID 6353
          StudyQualityFindings: BCID 6314
          SeriesQualityFindings: BCID 6315
        paragraph: para_6b5b8622-eed5-456a-815c-ec834f3a99ec
      - row: "12"
        relationship: CONTAINS
        include: "4302"
        requirement: M
        paragraph: para_cb8e5556-f270-4793-a7a2-557dec2d913c
