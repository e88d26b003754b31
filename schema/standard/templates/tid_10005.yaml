# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Accumulated Mammography X-Ray Dose
extensible: true
ordered: true
rows:
  - row: "1"
    type: NUM
    concept: EV (111637, DCM, "Accumulated Average Glandular Dose")
    vm: 1-2
    requirement: M
    units: EV (mGy, UCUM, "mGy")
    paragraph: para_81be55ca-5be8-4158-aad8-7b645874b1bb
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: M
        values: DCID 6022
        paragraph: para_2301ab28-eaba-45c7-a481-24840c6aa1ff
