# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Irradiation Event X-Ray Mechanical Data
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: EV (113956, DCM, "CR/DR Mechanical Configuration")
    requirement: U
    values: DCID 10031
    paragraph: para_2bde75c7-5e14-42b0-9e21-f3d7d22170bf
  - row: "2"
    type: NUM
    concept: EV (112011, DCM, "Positioner Primary Angle")
    requirement: UC
    forbidden_if: present(row("6"))
    sentence: 846dba860024
    units: EV (deg, UCUM, "deg")
    paragraph: para_03ad2cf4-6669-4723-a88f-d361e35473eb
  - row: "3"
    type: NUM
    concept: EV (112012, DCM, "Positioner Secondary Angle")
    requirement: UC
    forbidden_if: present(row("6"))
    sentence: 846dba860024
    units: EV (deg, UCUM, "deg")
    paragraph: para_9520dbf0-b0ae-4f09-8b2d-6331e7158866
  - row: "4"
    type: NUM
    concept: EV (113739, DCM, "Positioner Primary End Angle")
    requirement: UC
    forbidden_if: not value_is(row_of("10003", "7"), "113613", "DCM")
    sentence: 2a30d4cf77c9
    units: EV (deg, UCUM, "deg")
    paragraph: para_5c320ff3-46bb-44dc-9cbd-7db429443d75
  - row: "5"
    type: NUM
    concept: EV (113740, DCM, "Positioner Secondary End Angle")
    requirement: UC
    forbidden_if: not value_is(row_of("10003", "7"), "113613", "DCM")
    sentence: 2a30d4cf77c9
    units: EV (deg, UCUM, "deg")
    paragraph: para_a0bb852f-6e55-4d8f-ac50-af98df2f7707
  - row: "6"
    type: NUM
    concept: EV (113770, DCM, "Column Angulation")
    requirement: UC
    forbidden_if: present(row("2", "3"))
    sentence: 27f617dbcfd5
    units: EV (deg, UCUM, "deg")
    paragraph: para_5ab1374a-f441-437b-8f87-6635b8f9c6f5
  - row: "7"
    type: NUM
    concept: EV (113754, DCM, "Table Head Tilt Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_8b4eb671-07b8-4207-b12e-31d8282cd693
  - row: "8"
    type: NUM
    concept: EV (113755, DCM, "Table Horizontal Rotation Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_81e9e2e1-6f8c-4a0b-8b53-c2dfc14bc165
  - row: "9"
    type: NUM
    concept: EV (113756, DCM, "Table Cradle Tilt Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_28c3c37b-4920-49af-b8ef-c41ab403897e
  - row: "10"
    type: NUM
    concept: EV (111633, DCM, "Compression Thickness")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_16255d2c-ef89-4675-be5d-406a720f6578
  - row: 10a
    type: NUM
    concept: EV (111647, DCM, "Compression Force")
    requirement: U
    units: EV (N, UCUM, "Newton")
    paragraph: para_31695b13-0250-44ad-9abb-3dadbc4bd33a
  - row: 10b
    type: NUM
    concept: EV (111648, DCM, "Compression Pressure")
    requirement: U
    units: EV (kPa, UCUM, "kilopascal")
    paragraph: para_d03150ed-7341-4295-9883-62c8db39bbbe
  - row: 10c
    type: NUM
    concept: EV (111649, DCM, "Compression Contact Area")
    requirement: U
    units: EV (mm2, UCUM, "mm2")
    paragraph: para_775d1e36-2ec5-45bd-8842-a3e10792d110
  - row: "11"
    type: NUM
    concept: DCID 10008
    vm: 1-n
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_f7b36b41-692b-4c13-8d49-0dda30062283
  - row: "12"
    type: NUM
    concept: EV (128757, DCM, "Positioner Isocenter Primary Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_7f93fd51-a649-4fdb-b1e6-41172c54e440
  - row: "13"
    type: NUM
    concept: EV (128758, DCM, "Positioner Isocenter Secondary Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_d93859db-6825-4609-8859-01db72e785f4
  - row: "14"
    type: NUM
    concept: EV (128759, DCM, "Positioner Isocenter Detector Rotation Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_105f8342-bc4a-44ec-8680-bcc5a5ad0158
  - row: "15"
    type: NUM
    concept: EV (128760, DCM, "Positioner Isocenter Primary End Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_32c6f41f-44df-46fb-819c-a417ee174a69
  - row: "16"
    type: NUM
    concept: EV (128761, DCM, "Positioner Isocenter Secondary End Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_87c649e2-a92e-4473-a501-37559e5f98bb
  - row: "17"
    type: NUM
    concept: EV (128762, DCM, "Positioner Isocenter Detector Rotation End Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_ef086008-a328-4c8e-abfc-e6619615160d
  - row: "18"
    type: NUM
    concept: EV (128763, DCM, "Table Head Tilt End Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_bfda3cda-4b7a-4004-8257-f0ec26726fbf
  - row: "19"
    type: NUM
    concept: EV (128764, DCM, "Table Horizontal Rotation End Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_84468487-4b60-4e37-9494-2139a20d512d
  - row: "20"
    type: NUM
    concept: EV (128765, DCM, "Table Cradle Tilt End Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_28e37319-5424-4c23-98cb-b0f823da6a61
