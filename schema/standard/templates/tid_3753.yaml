# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Annotation Note
extensible: false
ordered: true
rows:
  - row: "1"
    type: TEXT
    concept: EV (130876, DCM, "Annotation Note")
    requirement: M
    paragraph: para_4446a20c-4de4-4c61-befe-9e1aa530f3c7
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: U
        paragraph: para_e4f17b9a-59a8-4e8a-b553-cb7aede785a0
      - row: "3"
        relationship: HAS CONCEPT MOD
        include: "4019"
        requirement: U
        paragraph: para_92952e05-a721-4738-89a4-bfab2cf0ff4b
      - row: "4"
        include: "321"
        vm: 1-n
        requirement: M
        arguments:
          Purpose: EV (260753009, SCT, "Source")
        paragraph: para_09eb3821-7b39-4e0e-81db-c0dc18eff325
      - row: "5"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (125309, DCM, "Short Label")
        requirement: U
        paragraph: para_24b1437c-c2d1-4672-8260-c541320ebf87
