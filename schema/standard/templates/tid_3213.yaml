# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Quantitative Arterial Analysis
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122291, DCM, "Quantitative Arteriography Report")
    requirement: M
    paragraph: para_11d3f572-d362-4051-a153-fc9665dd6e16
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_2420e9ba-23c3-40cc-b182-3c474642d33d
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1002"
        vm: 1-n
        requirement: M
        paragraph: para_ae1f8014-50c1-4b04-8e11-d18bafbe777b
      - row: "4"
        relationship: CONTAINS
        include: "3602"
        requirement: U
        paragraph: para_b4e2c853-9717-4823-9806-a7b4330f6f76
      - row: "5"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: EV (111001, DCM, "Algorithm Name")
        requirement: M
        paragraph: para_fafddd30-5865-442e-9bb8-d2e7778e47c1
      - row: "6"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: EV (111003, DCM, "Algorithm Version")
        requirement: M
        paragraph: para_58620f65-ba62-4924-8e65-d9c96dda4d06
      - row: "7"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: EV (122405, DCM, "Algorithm Manufacturer")
        requirement: M
        paragraph: para_d6a751a7-072a-4d04-928f-82cb101da09a
      - row: "8"
        relationship: CONTAINS
        include: "3214"
        vm: 1-n
        requirement: M
        paragraph: para_37a04944-9116-474e-90a0-79f975eb49a3
