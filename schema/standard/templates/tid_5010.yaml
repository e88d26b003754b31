# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Amniotic Sac Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_69a679a9-0e71-4418-b6e4-dd394b329b3a
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: DT (70847004, SCT, "Amniotic Sac")
        paragraph: para_1cf76c19-84f4-41a1-98fe-7e8fbc13f923
      - row: 2a
        relationship: HAS OBS CONTEXT
        include: "1008"
        requirement: MC
        required_if: invocations() > 1
        sentence: f0d52984a4b8
        paragraph: para_37c921d3-0b3f-4b1e-9861-d902d9d243c2
      - row: "3"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: DT (11627-7, LN, "Amniotic Fluid Index")
        paragraph: para_cb80ef0f-1fe4-449f-a3d3-1c314d837705
      - row: "4"
        relationship: CONTAINS
        include: "300"
        vm: "4"
        requirement: U
        arguments:
          Measurement: DCID 12008
        paragraph: para_c24c3546-70a4-4350-88cf-d96b8f08ea2d
