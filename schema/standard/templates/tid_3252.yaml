# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: IVUS Lesion
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (300577008, SCT, "Lesion Finding")
    requirement: M
    paragraph: para_a2e26c84-f13f-42e9-8cf2-9ae1be601976
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: EV (121151, DCM, "Lesion Identifier")
        requirement: M
        paragraph: para_dc8feab2-61d7-468c-ad8b-c624c02d9c1b
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            vm: 1-n
            requirement: U
            values: DCID 3604
            paragraph: para_e7dd52d1-d874-40e7-bd91-3d747d8bf13f
            rows:
              - row: "4"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (106233006, SCT, "Topographical modifier")
                requirement: U
                values: DCID 3019
                paragraph: para_f1ead4d9-d77e-4a61-b3ac-5e070d1c8dc3
      - row: "5"
        relationship: HAS ACQ CONTEXT
        include: "3107"
        vm: 1-n
        requirement: U
        paragraph: para_d614343e-66b6-4c7b-8823-007d0c0a57e9
      - row: "6"
        relationship: CONTAINS
        include: "3253"
        requirement: MC
        required_if: absent(row("7"))
        sentence: ead9ebb37e69
        paragraph: para_a1a3bf19-55df-4ba2-9ce4-7f8bab891b16
      - row: "7"
        relationship: CONTAINS
        include: "3254"
        requirement: MC
        required_if: absent(row("6"))
        sentence: ead9ebb37e69
        paragraph: para_b250a469-83d7-4c58-b48e-cbfa26988aab
      - row: "8"
        relationship: CONTAINS
        include: "3819"
        vm: 1-n
        requirement: U
        paragraph: para_a616557b-8488-43e2-95b0-072e0ddde6d8
