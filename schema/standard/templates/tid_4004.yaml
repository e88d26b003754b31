# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Composite Feature
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111015, DCM, "Composite Feature")
    requirement: M
    values: DCID 6016
    paragraph: para_92a545c9-0030-45a5-ac96-c680e6e50315
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111056, DCM, "Rendering Intent")
        requirement: M
        values: DCID 6034
        paragraph: para_2fc73235-347c-4217-8dfd-cf17f76af873
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "4108"
        requirement: U
        paragraph: para_995a3a3d-860c-42cb-82c8-0573f473775d
      - row: "4"
        relationship: HAS PROPERTIES
        include: "4005"
        requirement: M
        paragraph: para_87081324-2dd5-44c6-8477-9806f90430fb
      - row: "5"
        relationship: INFERRED FROM
        include: "4004"
        vm: 1-n
        requirement: MC
        required_if: count(row("5", "6")) < 2
        sentence: 49c463a45b7c
        origin: reading
        paragraph: para_21318069-322d-45d1-90b7-98c7c4b8715f
      - row: "6"
        relationship: INFERRED FROM
        include: "4006"
        vm: 1-n
        requirement: MC
        required_if: count(row("5", "6")) < 2
        sentence: 49c463a45b7c
        origin: reading
        paragraph: para_597dad97-b818-4abb-a9e6-a9052ee9c978
      - row: "7"
        relationship: HAS OBS CONTEXT
        include: "4022"
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 04e7a2410196
        origin: reading
        paragraph: para_5561d3ae-7fd8-49e8-a7f7-a24192bb6d52
