# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Consumables
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: DCID 3408
    requirement: M
    paragraph: para_84e8f065-0e37-40d1-b001-a63703f9bad3
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: DCID 3426
        vm: 1-n
        requirement: U
        paragraph: para_4d4e49d0-9682-4238-96fb-192e2342fb77
      - row: "3"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (121146, DCM, "Quantity of Material")
        requirement: U
        paragraph: para_f0fbf247-0532-46f0-9735-5d752c78710e
      - row: "4"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (121147, DCM, "Billing Code")
        requirement: U
        paragraph: para_62b004ab-517b-42ec-911e-53a7453d115b
      - row: "5"
        include: "3010"
        requirement: U
        paragraph: para_285ed023-31a2-4f6e-ac3f-778a44579b72
