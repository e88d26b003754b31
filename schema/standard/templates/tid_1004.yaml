# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Device Observer Identifying Attributes
extensible: true
ordered: true
rows:
  - row: "1"
    type: UIDREF
    concept: EV (121012, DCM, "Device Observer UID")
    requirement: M
    paragraph: para_5ae38c41-8936-4040-8365-2c5629658a56
  - row: "2"
    type: TEXT
    concept: EV (121013, DCM, "Device Observer Name")
    requirement: U
    paragraph: para_8ed4a575-dffd-4dfe-9966-15a4205d51ce
  - row: "3"
    type: TEXT
    concept: EV (121014, DCM, "Device Observer Manufacturer")
    requirement: U
    paragraph: para_f8962cf7-d9ab-4223-8a18-577286ac270d
  - row: "4"
    type: TEXT
    concept: EV (121015, DCM, "Device Observer Model Name")
    requirement: U
    paragraph: para_a1db2e25-d148-4ab5-b3eb-ffcc159fabc2
  - row: "5"
    type: TEXT
    concept: EV (121016, DCM, "Device Observer Serial Number")
    requirement: U
    paragraph: para_126f9a49-2b66-4c23-ab8c-3197e11d0b62
  - row: "6"
    type: TEXT
    concept: EV (121017, DCM, "Device Observer Physical Location During Observation")
    requirement: U
    paragraph: para_bc794d57-4141-452c-8594-0c7859f240c8
  - row: "7"
    type: CODE
    concept: EV (113876, DCM, "Device Role in Procedure")
    vm: 1-n
    requirement: U
    values: BCID 7445
    paragraph: para_d2cfd2ec-009e-4e47-862a-b34ccba18eaf
  - row: "8"
    type: TEXT
    concept: EV (110119, DCM, "Station AE Title")
    requirement: U
    paragraph: para_fd87d5fa-139a-49e9-bda7-8937491ac90b
  - row: "9"
    type: UIDREF
    concept: EV (121061, DCM, "Device Observer Manufacturer Class UID")
    vm: 1-n
    requirement: U
    paragraph: para_245a450c-b43b-4c11-9154-08422672c8aa
  - row: "10"
    type: CONTAINER
    concept: EV (121000, DCM, "Unique Device Identifiers")
    vm: 1-n
    requirement: U
    paragraph: para_14755876-d97a-4cbf-9e0f-c8457ee30874
    rows:
      - row: "11"
        relationship: CONTAINS
        type: TEXT
        concept: EV (74711-3, LN, "Unique Device Identifier")
        requirement: M
        paragraph: para_cabc9623-8136-4e12-97ba-d9b42cdeff91
      - row: "12"
        relationship: CONTAINS
        type: TEXT
        concept: EV (120999, DCM, "Device Description")
        requirement: U
        paragraph: para_42e8e90f-be50-4342-b97d-3200fcc30ff5
