# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Filtration
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130512, DCM, "Filtration")
    requirement: M
    paragraph: para_f780c5cc-bdf7-4f86-9c27-e922f554afd0
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_e5308112-9eee-42b8-8653-98d51f0357c2
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: M
        paragraph: para_7f5f36d7-f1e6-4aa3-aa5d-52317b4765d0
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113832, DCM, "Identification of the X-Ray Source")
        requirement: M
        paragraph: para_ecf6e6dc-8683-4a3a-b5ec-1e660bc2fd06
      - row: "5"
        relationship: CONTAINS
        include: "10055"
        vm: 1-n
        requirement: M
        paragraph: para_96a42875-9369-4b2b-925e-b646c7959979
