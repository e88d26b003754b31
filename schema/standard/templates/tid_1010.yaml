# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Subject Context, Device
extensible: true
ordered: true
rows:
  - row: "1"
    type: TEXT
    concept: EV (121193, DCM, "Device Subject Name")
    requirement: M
    paragraph: para_5d01fb74-2c21-4109-8f5f-3a41b59ad4c4
  - row: "2"
    type: UIDREF
    concept: EV (121198, DCM, "Device Subject UID")
    requirement: U
    paragraph: para_7f7b7f70-135e-4358-a32a-f91313342378
  - row: "3"
    type: TEXT
    concept: EV (121194, DCM, "Device Subject Manufacturer")
    requirement: U
    paragraph: para_acb48fdf-0a02-4033-b045-4e2591c8cab7
  - row: "4"
    type: TEXT
    concept: EV (121195, DCM, "Device Subject Model Name")
    requirement: U
    paragraph: para_5ab19d20-075d-444f-bcca-8967d6806671
  - row: "5"
    type: TEXT
    concept: EV (121196, DCM, "Device Subject Serial Number")
    requirement: U
    paragraph: para_6e4b3a6f-032c-4a5a-881c-ba2746411e49
  - row: "6"
    type: TEXT
    concept: EV (121197, DCM, "Device Subject Physical Location during observation")
    requirement: U
    paragraph: para_b50553e8-da58-47aa-a0ba-869ba6854abf
