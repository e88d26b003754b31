# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Colon CAD Document Root
extensible: false
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (112220, DCM, "Colon CAD Report")
    requirement: M
    paragraph: para_0672bf41-ce7b-4ec5-9b6b-5a4fc15c32b3
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_e38ce629-702e-4ebf-b497-569f9f4a7422
      - row: "3"
        relationship: CONTAINS
        include: "4122"
        vm: 1-n
        requirement: M
        paragraph: para_02f13f50-a487-4cd2-bf38-391aa29cb5d2
      - row: "4"
        relationship: CONTAINS
        include: "4121"
        requirement: M
        paragraph: para_25b99922-ee83-4a47-9e37-188bd81c2730
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (111064, DCM, "Summary of Detections")
        requirement: M
        values: DCID 6042
        paragraph: para_4bdfd207-59fc-44eb-b872-d616ae389ae4
        rows:
          - row: "6"
            relationship: INFERRED FROM
            include: "4015"
            requirement: MC
            required_if: not value_is(row("5"), "111225", "DCM")
            sentence: 292c1ec94607
            arguments:
              DetectionCode: DCID 6201
            paragraph: para_0f765516-35dd-437b-baf3-4affba746e17
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (111065, DCM, "Summary of Analyses")
        requirement: M
        values: DCID 6042
        paragraph: para_8c617520-d92b-46b6-a450-93184f74e80a
        rows:
          - row: "8"
            relationship: INFERRED FROM
            include: "4016"
            requirement: MC
            required_if: not value_is(row("7"), "111225", "DCM")
            sentence: ba072d541085
            arguments:
              AnalysisCode: DCID 6137
            paragraph: para_44b5a6f4-08a0-4e2b-98ef-4ded0be74756
