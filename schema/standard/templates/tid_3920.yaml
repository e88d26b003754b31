# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Ventricular Analysis Results
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_eccbf709-5d9d-4da5-a1be-d202e5d305c8
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111004, DCM, "Analysis Performed")
        requirement: M
        values: EV (122601, DCM, "Ventricular Analysis")
        paragraph: para_10fb74c3-4643-410b-9c4f-b80b5cc2889a
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "3929"
        requirement: U
        paragraph: para_7c02e811-6660-43de-b65d-bb56a5b3de4c
      - row: "4"
        relationship: CONTAINS
        include: "3921"
        vm: 1-n
        requirement: U
        arguments:
          Ventricle: EV (87878005, SCT, "Left Ventricle")
        paragraph: para_5a8f47ac-3f54-41b6-80a8-b003f2a8f0d3
      - row: "5"
        relationship: CONTAINS
        include: "3921"
        vm: 1-n
        requirement: U
        arguments:
          Ventricle: EV (53085002, SCT, "Right Ventricle")
        paragraph: para_47681f75-0fce-4d4a-a729-6dc3f99a64a9
      - row: "6"
        relationship: CONTAINS
        include: "3925"
        vm: 1-n
        requirement: U
        paragraph: para_dc53a16e-dbb7-4c28-9ae4-48c8c4a632ac
      - row: "7"
        relationship: CONTAINS
        include: "3926"
        vm: 1-n
        requirement: U
        paragraph: para_258cc63f-0317-4196-b7c2-6aa5e8daeec4
