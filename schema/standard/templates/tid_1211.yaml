# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Equivalent Meaning(s) of Value
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: HAS CONCEPT MOD
    type: TEXT
    concept: EV (121051, DCM, "Equivalent Meaning of Value")
    vm: 1-n
    requirement: MC
    required_if: absent(row("3"))
    forbidden_if: present(row("3"))
    sentence: 08f9b61729cb
    paragraph: para_03943794-646d-4f9f-a1f3-777d3bb60122
    rows:
      - row: "2"
        include: "1201"
        requirement: U
        paragraph: para_b747a9f4-b7a9-4695-99f2-8bf4fd335840
  - row: "3"
    relationship: HAS CONCEPT MOD
    type: CODE
    concept: EV (121051, DCM, "Equivalent Meaning of Value")
    vm: 1-n
    requirement: MC
    required_if: absent(row("1"))
    forbidden_if: present(row("1"))
    sentence: 689ceb5653b3
    paragraph: para_c49c1298-6170-470c-bb5b-1b0312c15939
    rows:
      - row: "4"
        include: "1201"
        requirement: U
        paragraph: para_f2783997-cd70-4cb0-8a64-2ca77747a170
