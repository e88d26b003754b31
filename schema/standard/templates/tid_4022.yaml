# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CAD Observation Context
extensible: false
ordered: true
rows:
  - row: "1"
    type: COMPOSITE
    concept: EV (111040, DCM, "Original Source")
    requirement: MC
    required_if: unknown
    sentence: ac7022fa047e
    origin: reading
    paragraph: para_e5f0b490-9bb7-409e-b99b-9407fd0b26d0
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_c71ed6c5-231b-4db5-a69c-a3f72c10c583
  - row: "3"
    include: "1001"
    requirement: M
    paragraph: para_8a72f732-1ff9-42be-9abe-aa24930bb4f8
