# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiation Dose Estimate Parameters
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (128434, DCM, "Radiation Dose Estimate Parameters")
    requirement: M
    paragraph: para_41c01e79-6b41-498c-8d35-c59b48f20849
    rows:
      - row: "2"
        relationship: CONTAINS
        type: NUM
        concept: DCID 10069
        vm: 1-n
        requirement: MC
        required_if: absent(row("4"))
        sentence: 35fed1a803fc
        units: DCID 82
        paragraph: para_d98a181c-5bbc-43a4-adce-fdfd8ed04188
      - row: "4"
        relationship: CONTAINS
        type: COMPOSITE
        concept: EV (128436, DCM, "Radiation Dose Composite Parameters")
        vm: 1-n
        requirement: MC
        required_if: absent(row("2"))
        sentence: 7675569b4a47
        paragraph: para_e6e2292b-7c12-46d8-9251-9cad675446da
        rows:
          - row: "5"
            relationship: CONTAINS
            type: TEXT
            concept: EV (121106, DCM, "Comment")
            requirement: U
            paragraph: para_50bb6b07-6e0f-4262-b04d-acea4c6bf9a1
