# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Stress Echo Measurement Group
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_6cd023a7-d84e-4210-a236-9a405b1dc2a0
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: DT (40701008, SCT, "Echocardiography")
        paragraph: para_f54cf894-79f7-4f60-be57-e602389bc2cd
      - row: "3"
        relationship: CONTAINS
        include: "5203"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 12200
          Method: BCID 12227
        paragraph: para_3980bd3a-1e49-4100-b2bf-204020b0183a
        rows:
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: MC
            required_if: concept_in(parent, "12222") and not concept_is(children(parent), "363698007", "SCT")
            sentence: 51290dfc9e91
            origin: reading
            values: EV (87878005, SCT, "Left Ventricle")
            paragraph: para_57ff667b-50bb-4d12-bad4-e9663030270b
      - row: "5"
        relationship: CONTAINS
        include: "5203"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 12211
          Method: BCID 12227
        paragraph: para_0aa835c8-6c94-4ca9-82f9-6a59043d4c3c
        rows:
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: MC
            required_if: concept_in(parent, "12222") and not concept_is(children(parent), "363698007", "SCT")
            sentence: 2690dfdd3f17
            origin: reading
            values: EV (34202007, SCT, "Aortic Valve")
            paragraph: para_dfe30714-5b9a-4f13-84a4-c0a589ccd6d0
      - row: "7"
        relationship: CONTAINS
        include: "5203"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 12207
          Method: BCID 12227
        paragraph: para_1d46fa29-1d40-4ed8-8da6-e4c4a45bd751
        rows:
          - row: "8"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: MC
            required_if: concept_in(parent, "12222") and not concept_is(children(parent), "363698007", "SCT")
            sentence: 4f04079aa8f5
            origin: reading
            values: EV (91134007, SCT, "Mitral Valve")
            paragraph: para_2d77966d-e2f9-4bcb-b576-fb47db1a3a22
      - row: "9"
        relationship: CONTAINS
        include: "5203"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 12208
          Method: BCID 12227
        paragraph: para_167e9be6-32ce-40e2-8e35-e7a596931559
        rows:
          - row: "10"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: MC
            required_if: concept_in(parent, "12222") and not concept_is(children(parent), "363698007", "SCT")
            sentence: f5273e9b2500
            origin: reading
            values: EV (46030003, SCT, "Tricuspid Valve")
            paragraph: para_2bb67b7e-f6b7-4ceb-91b5-30d4316ac90b
      - row: "11"
        relationship: CONTAINS
        include: "5204"
        requirement: U
        arguments:
          Procedure: DT (35757004, SCT, "Echocardiography for Determining Ventricular Contraction")
        paragraph: para_a0d21331-90a4-4272-aab0-bc58416b73da
