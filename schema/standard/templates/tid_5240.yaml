# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Myocardial Strain Analysis
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_8fe856e0-7f0c-4232-aa9e-d091e1bdfd25
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (125301, DCM, "Pre-coordinated Measurements")
        requirement: M
        paragraph: para_7f91f37e-e404-49a0-92ec-3ab3047999d1
        rows:
          - row: "3"
            relationship: CONTAINS
            include: "5301"
            vm: 1-n
            requirement: U
            arguments:
              Measurement: DCID 12309
              Preferred: DCID 12301
            paragraph: para_d242e2dc-55ec-4381-89bb-f6a14a5d2bde
      - row: "4"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (125302, DCM, "Post-coordinated Measurements")
        requirement: M
        paragraph: para_c7f40d5d-c713-458d-b3b5-dcbe5eece755
        rows:
          - row: "5"
            relationship: CONTAINS
            include: "5302"
            vm: 1-n
            requirement: U
            arguments:
              Preferred: DCID 12301
              Property: DCID 12311
            paragraph: para_e2939105-9554-4b56-8009-d6abcbbefa04
