# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Drugs/Contrast Administered
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: DCID 3409
    requirement: M
    values:
      - BCID 10
      - BCID 12
    paragraph: para_78793426-0805-4a10-84c1-8bdf3d6030a0
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (121145, DCM, "Description of Material")
        requirement: U
        paragraph: para_bb60c079-bb24-4356-8e24-9d6fcfe5ef75
      - row: "3"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (410675002, SCT, "Route of administration")
        requirement: U
        values: BCID 11
        paragraph: para_0d110bbb-2779-4c70-a8ee-80b1cdaa25b9
      - row: "4"
        relationship: HAS PROPERTIES
        type: NUM
        concept: DCID 3410
        vm: 1-n
        requirement: U
        paragraph: para_6a59d5ba-691b-442c-ba68-144dc2246dd1
      - row: "5"
        relationship: HAS PROPERTIES
        type: PNAME
        concept: EV (121152, DCM, "Person administering drug/contrast")
        requirement: U
        paragraph: para_9d0e3ac4-f9d0-4e52-bfde-3ead82c33657
      - row: "6"
        include: "3010"
        requirement: U
        paragraph: para_9354da9a-0614-44f2-a964-410924b3b48f
