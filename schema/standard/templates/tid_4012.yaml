# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Non-lesion
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111039, DCM, "Object type")
    requirement: M
    values: DCID 6040
    paragraph: para_55b5b277-1856-4c49-96e2-feba7a4c252f
  - row: "2"
    include: "1400"
    vm: 1-n
    requirement: U
    paragraph: para_b7badd9d-b1b3-4776-a06a-e5a96e1d5108
  - row: "3"
    include: "1401"
    vm: 1-n
    requirement: U
    paragraph: para_ba46f185-e12d-4117-ada3-450f3379693e
  - row: "4"
    include: "1402"
    vm: 1-n
    requirement: U
    paragraph: para_aca98882-3972-4944-a33a-de039b3c5850
