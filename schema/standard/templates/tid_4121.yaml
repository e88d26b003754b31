# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Colon CAD Findings Summary
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111017, DCM, "CAD Processing and Findings Summary")
    requirement: M
    values: DCID 6047
    paragraph: para_d9e3bc76-8ea5-49c2-a7f7-868d241caaea
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (112222, DCM, "Colon Overall Assessment")
        requirement: U
        values: DCID 6200
        paragraph: para_141302db-2f4c-4e86-a566-2454151b7acb
      - row: "3"
        relationship: INFERRED FROM
        include: "4125"
        vm: 1-n
        requirement: U
        paragraph: para_d4babc30-de4d-41e6-8e00-b352c8a0ff84
      - row: "4"
        relationship: INFERRED FROM
        include: "4127"
        vm: 1-n
        requirement: U
        paragraph: para_279df48f-0c88-4aca-87ae-133ea15c614a
