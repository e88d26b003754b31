# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Individual Impression/Recommendation
extensible: false
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111034, DCM, "Individual Impression/Recommendation")
    requirement: M
    paragraph: para_8d324f85-f349-4073-8ac7-8c3151e9811f
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111056, DCM, "Rendering Intent")
        requirement: M
        values: DCID 6034
        paragraph: para_fd8feb4d-0df0-453a-b925-9b49d7c54f3d
      - row: "3"
        relationship: CONTAINS
        include: "4002"
        requirement: U
        paragraph: para_7076827d-c598-4e75-9660-2709155277a2
      - row: "4"
        relationship: CONTAINS
        include: "4004"
        vm: 1-n
        requirement: MC
        required_if: absent(row("5"))
        sentence: b9085a4e4da5
        paragraph: para_60da6722-eb24-4a57-992e-0fa90d3cc9b8
      - row: "5"
        relationship: CONTAINS
        include: "4006"
        vm: 1-n
        requirement: MC
        required_if: absent(row("4"))
        sentence: b9085a4e4da5
        paragraph: para_05f1ab41-ab10-475e-8363-e2fab30b3cee
