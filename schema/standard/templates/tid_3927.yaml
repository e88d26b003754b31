# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Report Summary
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: BCID 7001
    requirement: M
    paragraph: para_a323f671-a702-43a7-a02b-52a2cdaf7592
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: BCID 7002
        vm: 1-n
        requirement: U
        paragraph: para_ca600b15-db27-4d40-9c69-f076e03dff52
        rows:
          - row: "3"
            include: "320"
            vm: 1-n
            requirement: U
            paragraph: para_c32d895f-fe0c-4d20-b032-da722b5ec34e
          - row: "4"
            include: "321"
            vm: 1-n
            requirement: U
            paragraph: para_9eee7355-d895-48ac-a7c4-d65537a0692c
      - row: "5"
        relationship: CONTAINS
        type: TEXT
        concept: BCID 7002
        vm: 1-n
        requirement: U
        paragraph: para_0533cf19-78b7-4d7e-9865-7702acc43034
        rows:
          - row: "6"
            include: "320"
            vm: 1-n
            requirement: U
            paragraph: para_a0c8f68e-96ab-4376-ab1f-07e65da0dc63
          - row: "7"
            include: "321"
            vm: 1-n
            requirement: U
            paragraph: para_8209bb88-b6e6-43be-97e4-399461edc71c
      - row: "8"
        relationship: CONTAINS
        type: CODE
        concept: EV (130720, DCM, "Coronary Artery Disease Assessment")
        requirement: U
        values: DCID 3020
        paragraph: para_53596def-4fab-4b65-945d-0ccb0005b106
        rows:
          - row: "9"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (130721, DCM, "Coronary Artery Disease Assessment Modifier")
            vm: 1-n
            requirement: U
            values: DCID 3022
            paragraph: para_466bb10b-43be-4506-b5ec-769717b3fc14
          - row: "10"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (130722, DCM, "Coronary Artery Disease Stenosis Assessment Modifier")
            vm: 1-n
            requirement: UC
            forbidden_if: not value_is(row("8"), "130727", "DCM")
            sentence: 47f2d931bc8f
            values: DCID 3021
            paragraph: para_514cc14f-62e7-47aa-8168-fef6efe63bf1
