# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Extra-prostatic Finding
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130559, DCM, "Extra-prostatic Finding")
    requirement: M
    paragraph: para_6b4622ce-8d88-4e3f-aee4-4c1497596a99
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: DT (112039, DCM, "Tracking Identifier")
        requirement: U
        paragraph: para_5625ffa1-72df-4708-a1a5-7a3ae45dc0f5
      - row: "3"
        relationship: HAS OBS CONTEXT
        type: UIDREF
        concept: EV (112040, DCM, "Tracking Unique Identifier")
        requirement: U
        paragraph: para_795ed130-7afe-4c59-9145-7fa1abd4f8a1
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        requirement: U
        values: BCID 6347
        paragraph: para_7cede6c1-7596-4190-97ce-bac61debdb2e
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding site")
        vm: 1-n
        requirement: U
        values:
          - BCID 7600
          - BCID 6348
        paragraph: para_291803a6-9dd6-40b2-991d-b0f4e36edc0c
        rows:
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: U
            values: DCID 244
            paragraph: para_d651a733-0c3c-4a63-9501-9ccf7a43455e
          - row: "7"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (106233006, SCT, "Topographical modifier")
            requirement: U
            paragraph: para_16e69430-bb64-4ebd-a454-806b1a8835a6
      - row: "8"
        relationship: CONTAINS
        include: "3909"
        vm: 1-n
        requirement: U
        paragraph: para_b5a4a17d-5f73-432b-87b9-1968baf85fb0
      - row: "9"
        relationship: CONTAINS
        include: "1410"
        vm: 1-n
        requirement: MC
        required_if: absent(row("10", "11"))
        sentence: d6ab724649c2
        arguments:
          Measurement: BCID 218
          Units: BCID 7181
          Derivation: BCID 7464
          Method: BCID 6147
          FindingType: row 4
          TargetSite: row 5
          TrackingID: row 2
          TrackingUID: row 3
          QualType: BCID 6333
          QualValue: BCID 6335
        paragraph: para_ce0847ee-b51d-4fbd-b612-ef0533503b5e
      - row: "10"
        relationship: CONTAINS
        include: "1411"
        vm: 1-n
        requirement: MC
        required_if: absent(row("9", "11"))
        sentence: 643f9c8496cd
        arguments:
          Measurement: BCID 218
          Units: BCID 7181
          Derivation: BCID 7464
          Method: BCID 6147
          FindingType: row 4
          TargetSite: row 5
          TrackingID: row 2
          TrackingUID: row 3
          QualType: BCID 6333
          QualValue: BCID 6335
        paragraph: para_75305245-a483-487c-bee6-a54876dae515
      - row: "11"
        relationship: CONTAINS
        include: "1501"
        vm: 1-n
        requirement: MC
        required_if: absent(row("9", "10"))
        sentence: fb898fb30a40
        arguments:
          Measurement: BCID 218
          Units: BCID 7181
          Derivation: BCID 7464
          Method: BCID 6147
          FindingType: row 4
          TargetSite: row 5
          TrackingID: row 2
          TrackingUID: row 3
          QualType: BCID 6333
          QualValue: BCID 6335
          ImagePurpose: EV (260753009, SCT, "Source")
        paragraph: para_67ae0e34-b601-4081-a99c-f042df62ec6b
      - row: "12"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (C0034375, UMLS, "Qualitative Evaluations")
        requirement: MC
        required_if: unknown
        sentence: bd863578c539
        origin: reading
        paragraph: para_c5914547-2ee9-4f92-b106-0ad2a8ac9285
        rows:
          - row: "13"
            relationship: CONTAINS
            type: CODE
            concept: DCID 6333
            vm: 1-n
            requirement: U
            values: BCID 6335
            paragraph: para_427bbaf7-d808-48b8-a7de-cf5849a2a16e
          - row: "14"
            relationship: CONTAINS
            type: TEXT
            concept: DCID 6333
            vm: 1-n
            requirement: U
            paragraph: para_5abe79ec-e865-4af1-943e-598d89f1b04c
