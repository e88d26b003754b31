# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Adhoc Measurement
extensible: false
ordered: true
parameters:
  - Property
rows:
  - row: "1"
    type: NUM
    concept: $Property
    requirement: M
    paragraph: para_e66d6208-1d30-410e-9237-3607bd496873
    rows:
      - row: "2"
        include: "320"
        vm: 1-n
        requirement: U
        arguments:
          Purpose: EV (121112, DCM, "Source of measurement")
        paragraph: para_cd4089b5-4988-41bb-b16f-c1cce5ca5e3b
      - row: "3"
        include: "321"
        vm: 1-n
        requirement: U
        arguments:
          Purpose: EV (121112, DCM, "Source of measurement")
        paragraph: para_d0a2676c-c7eb-4c4d-b1f6-87e8cd51faa8
      - row: "4"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (125309, DCM, "Short Label")
        requirement: M
        paragraph: para_41d8f2c9-6c75-4e68-aa54-fc3da4bfec40
