# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CAD Detection Performed
extensible: false
ordered: true
parameters:
  - DetectionCode
rows:
  - row: "1"
    type: CODE
    concept: EV (111022, DCM, "Detection Performed")
    requirement: M
    values: $DetectionCode
    paragraph: para_4795b2f6-e475-42c4-88b1-fed20dacb18b
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        include: "4019"
        requirement: M
        paragraph: para_21c7b70d-29f0-46fe-8864-8e0acefd5e64
      - row: "3"
        relationship: HAS PROPERTIES
        type: IMAGE
        vm: 1-n
        requirement: MC
        required_if: absent(row("4", "5", "6"))
        sentence: 66f731d1317d
        paragraph: para_85f70bd2-0c8e-4391-979e-8d81df2595bd
      - row: "4"
        relationship: HAS PROPERTIES
        by_reference: true
        type: IMAGE
        vm: 1-n
        requirement: MC
        required_if: absent(row("3", "5", "6"))
        sentence: 66f731d1317d
        paragraph: para_4dee396d-5ace-4327-994f-7d68edd17a4e
      - row: "5"
        relationship: HAS PROPERTIES
        type: UIDREF
        concept: EV (112002, DCM, "Series Instance UID")
        vm: 1-n
        requirement: MC
        required_if: absent(row("3", "4", "6"))
        sentence: 66f731d1317d
        paragraph: para_a369a525-45f6-49e3-8c28-2a472dae1a1d
      - row: "6"
        relationship: HAS PROPERTIES
        type: SCOORD
        concept: EV (111030, DCM, "Image Region")
        vm: 1-n
        requirement: MC
        required_if: absent(row("3", "4", "5"))
        sentence: 66f731d1317d
        paragraph: para_4f988903-4f5e-407e-900a-b410247e506a
        rows:
          - row: "7"
            relationship: SELECTED FROM
            type: IMAGE
            requirement: MC
            required_if: absent(row("8"))
            forbidden_if: present(row("8"))
            sentence: 0a00aac8920a
            paragraph: para_8ee27f29-3c12-44ef-a674-d51933676838
          - row: "8"
            relationship: SELECTED FROM
            by_reference: true
            type: IMAGE
            requirement: MC
            required_if: absent(row("7"))
            forbidden_if: present(row("7"))
            sentence: ed455003b00b
            paragraph: para_ed1e805b-837b-4096-80b0-be0ef0f47f1c
      - row: "9"
        include: "4023"
        requirement: U
        paragraph: para_475cd1f6-d76c-48c7-a412-b3bd2d00e610
