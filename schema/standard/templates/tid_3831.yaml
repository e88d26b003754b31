# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Medical Device Use
extensible: true
ordered: true
parameters:
  - Device
rows:
  - row: "1"
    type: CODE
    concept: EV (121436, DCM, "Medical Device Used")
    requirement: M
    values: $Device
    paragraph: para_c25e3e66-acba-4c78-a0ec-5936af8fe460
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: U
        paragraph: para_7e682ffc-bac5-4403-bd07-3730180e263a
      - row: "3"
        relationship: HAS PROPERTIES
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: U
        paragraph: para_88f57854-f3e4-4441-9df9-277b7e04c6f6
      - row: "4"
        relationship: HAS PROPERTIES
        type: CODE
        concept: DT (33999-4, LN, "Status")
        requirement: U
        values: DCID 3773
        paragraph: para_83a1efbd-883e-4016-b3cf-bef9bd073167
      - row: "5"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_e9efb4b6-d8bd-4dc9-845a-4aac13d70865
