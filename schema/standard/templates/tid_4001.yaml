# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Overall Impression/Recommendation
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111017, DCM, "CAD Processing and Findings Summary")
    requirement: M
    values: DCID 6047
    paragraph: para_c2b67b95-0f38-433b-a466-1e82c82ffb43
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        include: "4002"
        requirement: U
        paragraph: para_5d5d6f49-0074-4ee2-8f80-db83c214c970
      - row: "3"
        relationship: INFERRED FROM
        include: "4003"
        vm: 1-n
        requirement: MC
        required_if: unknown
        sentence: 799eb0d19d64
        origin: reading
        paragraph: para_717cac78-4d2e-49e9-b217-44402231d642
