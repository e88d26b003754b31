# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Equation or Table
extensible: true
ordered: true
parameters:
  - Equation
rows:
  - row: "1"
    type: CODE
    concept: DCID 228
    requirement: M
    values: $Equation
    paragraph: para_05b5df5e-b693-4672-8972-68c53a0f7205
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: NUM
        vm: 1-n
        requirement: U
        paragraph: para_ab22dd8e-1b4e-4251-b02f-966c6ab3d2e4
      - row: "3"
        relationship: HAS PROPERTIES
        by_reference: true
        type: NUM
        vm: 1-n
        requirement: U
        paragraph: para_c165c8b3-24d2-4096-8bbf-14f8e04f8d9e
