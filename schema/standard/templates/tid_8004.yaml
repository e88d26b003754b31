# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Specimen Localization
extensible: true
ordered: true
rows:
  - row: "1"
    type: TEXT
    concept: DT (111708, DCM, "Position Frame of Reference")
    requirement: U
    paragraph: para_4590a69c-07fe-40a7-b7c5-26a81ede1ef6
  - row: "2"
    type: TEXT
    concept: DT (111718, DCM, "Location of Specimen")
    requirement: U
    paragraph: para_db95d54b-ab8f-4488-8520-ded9289bc029
  - row: "3"
    type: NUMERIC
    concept: DT (111719, DCM, "Location of Specimen X offset")
    requirement: U
    paragraph: para_3a5e99c9-f379-4984-bfca-f3d8a73e99fd
  - row: "4"
    type: NUMERIC
    concept: DT (111720, DCM, "Location of Specimen Y offset")
    requirement: U
    paragraph: para_f1920795-e92e-4eb6-85c6-84415744b8e7
  - row: "5"
    type: NUMERIC
    concept: DT (111721, DCM, "Location of Specimen Z offset")
    requirement: U
    paragraph: para_18787cae-fc9f-48dd-9eff-83733fcd1bfc
  - row: "6"
    type: IMAGE
    concept: DT (111718, DCM, "Location of Specimen")
    requirement: U
    paragraph: para_5006dcc6-417b-4e4e-97ab-432b200f78ce
  - row: "7"
    type: COMPOSITE
    concept: DT (111718, DCM, "Location of Specimen")
    requirement: U
    paragraph: para_b23db4d2-59da-4430-b2cd-af3e8dbce119
  - row: "8"
    type: TEXT
    concept: DT (111723, DCM, "Visual Marking of Specimen")
    requirement: U
    paragraph: para_840ba28c-7696-433d-8b4e-695f2958dae2
