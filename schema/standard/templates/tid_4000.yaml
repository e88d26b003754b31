# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Document Root
extensible: false
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111036, DCM, "Mammography CAD Report")
    requirement: M
    paragraph: para_2241f4fe-90f0-483f-83ee-02754123f5f5
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_c7bd01fd-c9bd-41ef-8e86-057a53c9b73a
      - row: "3"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (111028, DCM, "Image Library")
        requirement: M
        paragraph: para_736310c6-c563-4f02-9f19-c0d1537cf8c9
        rows:
          - row: "4"
            relationship: CONTAINS
            include: "4020"
            vm: 1-n
            requirement: M
            arguments:
              ImageLaterality: DCID 6022
              ImageView: DCID 4014
              ImageViewMod: DCID 4015
            paragraph: para_f5e23413-31ef-47e5-8943-1545959ca445
      - row: "5"
        relationship: CONTAINS
        include: "4001"
        requirement: M
        paragraph: para_84b32efe-4c57-4efe-b435-37c88504209a
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (111064, DCM, "Summary of Detections")
        requirement: M
        values: DCID 6042
        paragraph: para_0419143c-40c8-4594-9467-aa7839e57ee7
        rows:
          - row: "7"
            relationship: INFERRED FROM
            include: "4015"
            requirement: MC
            required_if: not value_is(row("6"), "111225", "DCM")
            sentence: fea68a326273
            arguments:
              DetectionCode: DCID 6014
            paragraph: para_119df416-bdd4-45f1-b223-0cada79fc44f
      - row: "8"
        relationship: CONTAINS
        type: CODE
        concept: EV (111065, DCM, "Summary of Analyses")
        requirement: M
        values: DCID 6042
        paragraph: para_98cbf9e5-a779-4fdb-be76-5faf417db271
        rows:
          - row: "9"
            relationship: INFERRED FROM
            include: "4016"
            requirement: MC
            required_if: not value_is(row("8"), "111225", "DCM")
            sentence: 5aadf031c2b7
            arguments:
              AnalysisCode: DCID 6043
            paragraph: para_e18f2140-434f-45ed-9443-96b9c68512bf
