# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Selected Region
extensible: false
ordered: true
rows:
  - row: "1"
    type: TEXT
    concept: EV (111058, DCM, "Selected Region Description")
    requirement: M
    paragraph: para_a547bcf2-aec0-4642-838a-3f964d94203c
  - row: "2"
    include: "1400"
    vm: 1-n
    requirement: U
    paragraph: para_abad2e13-9ef6-4fa0-b12b-c8a0fdfdd803
  - row: "3"
    include: "1401"
    vm: 1-n
    requirement: U
    paragraph: para_100c6404-2100-459b-b56f-847c308e7f60
  - row: "4"
    include: "1402"
    vm: 1-n
    requirement: U
    paragraph: para_6a95606a-f5a2-4751-a0e7-b5676234004d
