# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Measurement Properties
extensible: true
ordered: true
parameters:
  - RefAuthority
  - RangeAuthority
rows:
  - row: "1"
    type: CODE
    concept: EV (121402, DCM, "Normality")
    requirement: U
    values: DCID 222
    paragraph: para_7ccad4d0-df38-44b1-8ca9-e20365aedeb1
  - row: "2"
    include: "311"
    requirement: U
    arguments:
      RefAuthority: $RefAuthority
    paragraph: para_b429636a-f7b1-434d-9e9b-b042ef1c2336
  - row: "3"
    include: "312"
    requirement: U
    arguments:
      RangeAuthority: $RangeAuthority
    paragraph: para_7392baff-8ccf-461a-851c-f934e7a9a680
  - row: "4"
    type: CODE
    concept: EV (121403, DCM, "Level of Significance")
    requirement: U
    values: DCID 220
    paragraph: para_4f18e592-74a3-439d-8b93-d7715b17b1e5
  - row: "5"
    type: NUM
    concept: DCID 225
    vm: 1-n
    requirement: U
    paragraph: para_6138fed8-8b75-4389-b2dc-9021ef93017a
  - row: "6"
    type: CODE
    concept: EV (121404, DCM, "Selection Status")
    requirement: U
    values: DCID 224
    paragraph: para_d47ddc40-017f-4777-bdf3-8d25e90e34ae
