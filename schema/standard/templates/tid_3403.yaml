# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Catheterization Acquisition Context
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: EV (129085009, SCT, "Catheterization Procedure Phase")
    requirement: U
    values: BCID 3250
    paragraph: para_11da11ff-6d41-42a6-9d5e-0274918a79f6
  - row: "2"
    type: CODE
    concept: EV (109058, DCM, "Contrast Phase")
    requirement: U
    values: BCID 3600
    paragraph: para_6724977d-822c-4559-acab-1102aa1f632d
  - row: "3"
    type: CODE
    concept: EV (109059, DCM, "Physiological challenges")
    requirement: U
    values: BCID 3271
    paragraph: para_c96b6df1-cc23-40b8-90c7-b5eb7aecb91b
  - row: "4"
    type: NUMERIC
    concept: EV (109060, DCM, "Procedure Step Number")
    requirement: U
    units: EV ({step}, UCUM, "step")
    paragraph: para_db9bbb16-9468-4782-9122-ab3f762509ca
  - row: "5"
    type: TEXT
    concept: EV (121124, DCM, "Procedure Action ID")
    requirement: U
    paragraph: para_65bf7b39-b4a5-4e70-90bc-ce4631763c6f
