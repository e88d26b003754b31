# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Aneurysm Properties
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (116676008, SCT, "Associated Morphology")
    vm: 1-n
    requirement: M
    values: DCID 3808
    paragraph: para_6991537f-41ea-437f-a605-e3a2fddd04bb
  - row: "2"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (47429007, SCT, "Associated with")
    requirement: U
    values: DCID 3815
    paragraph: para_0975b355-65ee-4090-be68-ecfe0c6f6863
  - row: "3"
    relationship: HAS PROPERTIES
    include: "3917"
    requirement: U
    paragraph: para_09c057ca-4264-4422-9536-7084510305b9
  - row: "4"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (116676008, SCT, "Associated Morphology")
    vm: 1-n
    requirement: UC
    forbidden_if: not value_is(row("1"), "85726003", "SCT")
    sentence: 886b6d71d6cd
    values: DCID 3808
    paragraph: para_a60b1f40-c6aa-4d58-89f3-325a94fe40cd
    rows:
      - row: "5"
        relationship: HAS PROPERTIES
        include: "3917"
        requirement: U
        paragraph: para_3f2ec8a4-6781-40ba-98e2-0b5f20aae11e
