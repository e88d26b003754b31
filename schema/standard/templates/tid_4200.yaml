# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Breast Imaging Report
extensible: false
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111400, DCM, "Breast Imaging Report")
    requirement: M
    paragraph: para_e3197996-ce2e-4d3b-9b76-8feb629590eb
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_1963c2a4-c089-4451-be01-a046415bd710
      - row: 2a
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: U
        paragraph: para_a852bd83-cb96-45e7-ab17-00f88bdfe33e
      - row: 2b
        relationship: CONTAINS
        include: "4209"
        requirement: U
        paragraph: para_192f65eb-e008-485e-aebe-2129c3bcde7e
      - row: "3"
        relationship: CONTAINS
        include: "4202"
        requirement: M
        paragraph: para_d78ec899-d982-4722-93c6-30dd6740cbff
      - row: "4"
        relationship: CONTAINS
        include: "4208"
        requirement: U
        paragraph: para_320bac94-01d2-4ffc-b4af-831041f9c3c1
