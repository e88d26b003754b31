# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Medication, Substance, Environmental Exposure
extensible: true
ordered: true
parameters:
  - ContainerConcept
  - CodeConcept
  - CodeValue
  - Classification
  - Route
  - Site
rows:
  - row: "1"
    type: CONTAINER
    concept: $ContainerConcept
    requirement: M
    paragraph: para_6870ea0c-53fc-489e-a9e1-ecdf1254702d
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: $CodeConcept
        vm: 1-n
        requirement: M
        values: $CodeValue
        paragraph: para_10004ce4-07a5-4139-ab0e-c52c83a1db58
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (278201002, SCT, "Classification")
            requirement: U
            values: $Classification
            paragraph: para_92869775-56d4-4b21-9bd1-60f4fd170274
          - row: "4"
            relationship: HAS OBS CONTEXT
            type: CODE
            concept: EV (111534, DCM, "Role of person reporting")
            requirement: U
            values: DCID 7450
            paragraph: para_f4d56413-dee1-4b8f-b5df-9a492eb63b24
          - row: "5"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111524, DCM, "Age Started")
            requirement: U
            units: DCID 7456
            paragraph: para_1da76aff-1925-413f-be41-0b5ae9690696
          - row: "6"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111525, DCM, "Age Ended")
            requirement: U
            units: DCID 7456
            paragraph: para_11e2f486-2dfa-4a3a-bcf2-b1e134700da7
          - row: "7"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: EV (111526, DCM, "DateTime Started")
            requirement: U
            paragraph: para_389d68f0-e5e9-4650-8e4b-509055e68bc1
          - row: "8"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: EV (111527, DCM, "DateTime Ended")
            requirement: U
            paragraph: para_7c0822cc-a48b-4d30-96b7-cc352b0b0be5
          - row: "9"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (103335007, SCT, "Duration")
            requirement: U
            units: DCID 6046
            paragraph: para_1fa62884-a6df-4e92-9051-bb1e6bb0fdb4
          - row: "10"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111528, DCM, "Ongoing")
            requirement: U
            values: DCID 230
            paragraph: para_89dde239-a818-4395-851f-46dabb022b64
          - row: "11"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (111529, DCM, "Brand Name")
            requirement: U
            paragraph: para_06f6154f-c9e6-4bff-907e-22f912652da3
          - row: "12"
            relationship: HAS PROPERTIES
            type: NUM
            concept: DCID 6092
            requirement: U
            paragraph: para_bd5f3d63-fac1-4e98-a057-0e1210edd0fd
          - row: "13"
            relationship: HAS PROPERTIES
            type: CODE
            concept: DCID 6093
            requirement: U
            values: DCID 6090
            paragraph: para_ef532edf-b492-47ba-a361-c0139dbd4ce3
          - row: "14"
            relationship: HAS PROPERTIES
            type: CODE
            concept: DCID 6094
            requirement: U
            values: DCID 6091
            paragraph: para_68f28999-dac1-4685-8c87-a5c97c7789d4
          - row: "15"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (410675002, SCT, "Route of administration")
            requirement: U
            values: $Route
            paragraph: para_336579fe-d0b8-47fb-8768-6bcc7f71de7f
            rows:
              - row: "16"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (272737002, SCT, "Site of")
                requirement: U
                values: $Site
                paragraph: para_94f15537-eb02-4ea8-bb44-9cac0cb56221
                rows:
                  - row: "17"
                    relationship: HAS CONCEPT MOD
                    type: CODE
                    concept: EV (272741003, SCT, "Laterality")
                    requirement: MC
                    required_if: unknown
                    sentence: fc1812586fa2
                    values: DCID 244
                    paragraph: para_ecf20872-c951-457b-b4e7-5ddb7bd5b3d5
