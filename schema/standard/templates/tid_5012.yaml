# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Ovaries Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_e907d0a7-171a-4b43-9eb8-c943ecaf42ce
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: DT (15497006, SCT, "Ovary")
        paragraph: para_febbf029-421c-4437-936a-601417ca37d1
      - row: "3"
        relationship: CONTAINS
        include: "5016"
        requirement: U
        arguments:
          GroupName: EV (15497006, SCT, "Ovary")
          Width: EV (11829-9, LN, "Left Ovary Width")
          Length: EV (11840-6, LN, "Left Ovary Length")
          Height: EV (11857-0, LN, "Left Ovary Height")
          Volume: EV (12164-0, LN, "Left Ovary Volume")
        paragraph: para_e3242814-d989-4861-9d3d-ce01aa75f074
      - row: "4"
        relationship: CONTAINS
        include: "5016"
        requirement: U
        arguments:
          GroupName: EV (15497006, SCT, "Ovary")
          Width: EV (11830-7, LN, "Right Ovary Width")
          Length: EV (11841-4, LN, "Right Ovary Length")
          Height: EV (11858-8, LN, "Right Ovary Height")
          Volume: EV (12165-7, LN, "Right Ovary Volume")
        paragraph: para_0f708535-0c6c-4629-a09c-6c3f56fa70e9
