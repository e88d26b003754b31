# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Patient Setup Alignment Device Parameters
extensible: true
ordered: false
rows:
  - row: "1"
    type: TEXT
    concept: EV (130657, DCM, "Couch Index Label")
    requirement: U
    paragraph: para_0e2a6a88-52ad-4280-9a7f-74c49d3140fc
  - row: "2"
    type: COMPOSITE
    concept: EV (130662, DCM, "Referenced Patient Alignment Reference")
    vm: 1-n
    requirement: U
    paragraph: para_d056232e-a74f-4b38-a05f-7904a6799148
  - row: "3"
    type: CODE
    concept: EV (130666, DCM, "Radiotherapy Fiducial")
    vm: 1-n
    requirement: U
    values: BCID 7112
    paragraph: para_9a278bab-7454-4748-afc1-eb5ffe5f4e5a
