# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Overall Prostate Finding
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130554, DCM, "Overall Prostate Finding")
    requirement: M
    paragraph: para_fbff6b7c-d7e8-47c8-865f-65e9efe02eda
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: DT (112039, DCM, "Tracking Identifier")
        requirement: M
        paragraph: para_58e9cc19-3f8a-47a8-b285-589f524bd057
      - row: "3"
        relationship: HAS OBS CONTEXT
        type: UIDREF
        concept: EV (112040, DCM, "Tracking Unique Identifier")
        requirement: M
        paragraph: para_74938d18-6a51-448f-a574-3a97109c4fbc
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        requirement: M
        values: EV (255503000, SCT, "Entire")
        paragraph: para_fff9d7b3-d1c1-4384-a28e-cf3d0dfd6a2e
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding site")
        requirement: M
        values: EV (41216001, SCT, "Prostate")
        paragraph: para_cd3b6ede-d846-432d-ae76-189b7c0f8ec9
      - row: "6"
        relationship: CONTAINS
        include: "3909"
        vm: 1-n
        requirement: U
        paragraph: para_e12d47e0-9198-4811-903e-3641257815db
      - row: "7"
        relationship: CONTAINS
        include: "1410"
        vm: 1-n
        requirement: MC
        required_if: absent(row("8", "9"))
        sentence: 93e2057ffcac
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
        paragraph: para_843edf25-8db5-4927-a45e-1702017ec269
      - row: "8"
        relationship: CONTAINS
        include: "1411"
        vm: 1-n
        requirement: MC
        required_if: absent(row("7", "9"))
        sentence: 128460a65e70
        arguments:
          Measurement: DT (118565006, SCT, "Volume")
          Units: BCID 7462
          FindingType: row 4
          TargetSite: row 5
          TrackingID: row 2
          TrackingUID: row 3
          QualType: BCID 6333
          QualValue: BCID 6335
        paragraph: para_dbffc41e-b08c-4345-9cfc-1820b7344cc3
      - row: "9"
        relationship: CONTAINS
        include: "1501"
        vm: 1-n
        requirement: MC
        required_if: absent(row("7", "8"))
        sentence: 3590cd455b07
        arguments:
          Measurement: BCID 218
          Units: BCID 7181
          FindingType: row 4
          TargetSite: row 5
          TrackingID: row 2
          TrackingUID: row 3
          QualType: BCID 6333
          QualValue: BCID 6335
          ImagePurpose: EV (260753009, SCT, "Source")
        paragraph: para_f20692f4-e290-4722-9695-a281f05cdea6
      - row: "10"
        relationship: CONTAINS
        type: CONTAINER
        concept: BCID 6300
        vm: 1-n
        requirement: U
        paragraph: para_d55f116d-3ffb-446d-ba7c-00cdf6709a21
        rows:
          - row: "12"
            relationship: CONTAINS
            type: TEXT
            concept: BCID 6333
            vm: 1-n
            requirement: U
            paragraph: para_ced86f42-18dc-4864-9042-158addacd1ec
          - row: "13"
            relationship: CONTAINS
            type: CODE
            concept: BCID 6333
            vm: 1-n
            requirement: U
            values: BCID 6335
            paragraph: para_4ee0d802-560b-42f9-9ccd-dc81a272d8d2
