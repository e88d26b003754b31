# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Equivalent Meaning(s) of Concept Name
extensible: false
ordered: true
rows:
  - row: "1"
    relationship: HAS CONCEPT MOD
    type: TEXT
    concept: EV (121050, DCM, "Equivalent Meaning of Concept Name")
    vm: 1-n
    requirement: MC
    required_if: absent(row("3"))
    forbidden_if: present(row("3"))
    sentence: 08f9b61729cb
    paragraph: para_953583ac-871c-4bf7-9830-b3004a9246c5
    rows:
      - row: "2"
        include: "1201"
        requirement: U
        paragraph: para_d43faee3-70c1-45b0-906b-4302672bbe6e
  - row: "3"
    relationship: HAS CONCEPT MOD
    type: CODE
    concept: EV (121050, DCM, "Equivalent Meaning of Concept Name")
    vm: 1-n
    requirement: MC
    required_if: absent(row("1"))
    forbidden_if: present(row("1"))
    sentence: 689ceb5653b3
    paragraph: para_8ff823eb-0bbe-4262-ad80-c332e44b085c
    rows:
      - row: "4"
        include: "1201"
        requirement: U
        paragraph: para_0778c54b-84ad-4187-979e-8a58d47cf3de
