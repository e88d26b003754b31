# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Chest CAD Findings Summary
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111017, DCM, "CAD Processing and Findings Summary")
    requirement: M
    values: DCID 6047
    paragraph: para_e38a1ad1-8332-4038-8613-e651904e6af5
    rows:
      - row: "2"
        relationship: INFERRED FROM
        include: "4102"
        vm: 1-n
        requirement: U
        paragraph: para_a6fc8a00-2758-4d8b-b18e-9cbb94f7a149
      - row: "3"
        relationship: INFERRED FROM
        include: "4104"
        vm: 1-n
        requirement: U
        paragraph: para_37eee816-2771-421d-b87d-e8de424cabb0
      - row: "4"
        relationship: HAS PROPERTIES
        include: "4106"
        vm: 1-n
        requirement: U
        paragraph: para_13b7984b-df46-4ef5-9570-05dd39887b3a
