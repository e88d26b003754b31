# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: OB-GYN Fetus Summary
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (125008, DCM, "Fetus Summary")
    requirement: M
    paragraph: para_14dfc957-9699-4aff-a176-c4077c11e093
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1008"
        requirement: MC
        required_if: invocations() > 1 and unknown
        sentence: 0190e00195e4
        paragraph: para_97a1ef89-ac66-449e-ba7a-f9f718cea6ca
      - row: "3"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        vm: 1-n
        requirement: U
        paragraph: para_5a7f0b2c-8875-4432-ab55-2fed3e305814
        rows:
          - row: "4"
            include: "320"
            requirement: U
            paragraph: para_f78fdb42-f6b5-40f0-9c0e-2b3b9ed9aec2
      - row: "5"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 12019
          Equation: DCID 12012
        paragraph: para_4cf6cded-edea-49c2-a7f8-a5222823b6b2
