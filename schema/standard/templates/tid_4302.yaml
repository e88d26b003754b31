# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Prostate Imaging Findings
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130553, DCM, "Prostate Imaging Findings")
    requirement: M
    paragraph: para_e1c20b7e-4184-4cf0-82ce-d9c320ed52f2
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "4303"
        requirement: M
        paragraph: para_4ff19572-1b44-49df-9984-801587f44aa3
      - row: "3"
        relationship: CONTAINS
        include: "4304"
        vm: 1-n
        requirement: M
        paragraph: para_735bdc95-7d1e-45be-8ae6-b7eb6ae358f0
      - row: "4"
        relationship: CONTAINS
        include: "4305"
        vm: 1-n
        requirement: U
        paragraph: para_95f09274-1f0e-46f9-beab-a6cef2f4953c
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (111005, DCM, "Assessment Category")
        vm: 1-n
        requirement: MC
        required_if: absent(row("6")) and absent(row("6", "7"))
        forbidden_if: present(row("6"))
        sentence: 4d6218cc1657
        values: DCID 6324
        paragraph: para_2c05004d-4ff7-43a9-a1e1-ed03af27f433
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (RID50294, RADLEX, "PI-RADS Overall Assessment Category")
        vm: 1-n
        requirement: MC
        required_if: absent(row("5")) and absent(row("5", "7"))
        forbidden_if: present(row("5"))
        sentence: 4e4d6880f81a
        values: DCID 6325
        paragraph: para_3ead3ff5-3ddf-4f82-b5b9-00341cfd1af9
      - row: "7"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: M
        paragraph: para_d0f9a74f-6b7a-485e-a62c-5accfbc6dda0
