# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Waveform Annotations
extensible: true
ordered: false
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: BCID 3048
    requirement: M
    paragraph: para_483fdeb3-4352-400e-9dfb-b2695e23c26b
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_b55fddff-1489-4c28-8c66-7253385308bb
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_3dd8674c-b8ff-4f3d-877e-34d456b12e65
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (130871, DCM, "Procedure annotated")
        vm: 1-n
        requirement: U
        values:
          - BCID 3670
          - BCID 3049
        paragraph: para_76d74cc3-f9ff-4ec6-8509-a7d8a8a57850
      - row: "5"
        relationship: HAS OBS CONTEXT
        type: CODE
        concept: EV (1185780006, SCT, "Relative Time")
        requirement: U
        values: DCID 12102
        paragraph: para_297bb1ec-a174-4697-8b89-b01dc3dd1261
      - row: "6"
        relationship: CONTAINS
        include: "3754"
        requirement: U
        paragraph: para_205b89cb-e817-465b-a208-a1a3f6aadb96
      - row: "7"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (130870, DCM, "Waveform Annotations")
        requirement: M
        paragraph: para_28e3aadd-587d-4ea9-863e-d0ef509bfb5e
        rows:
          - row: "8"
            relationship: HAS CONCEPT MOD
            include: "4019"
            requirement: U
            paragraph: para_b258eae3-f607-4462-9c65-97a3446bd185
          - row: "9"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (130872, DCM, "Waveform Annotation Group")
            vm: 1-n
            requirement: M
            paragraph: para_ccfe94d4-155e-4a64-86df-41406abac7dc
            rows:
              - row: "10"
                relationship: HAS OBS CONTEXT
                type: NUM
                concept: EV (130873, DCM, "Waveform Annotation Group Number")
                requirement: M
                units: DT (1, UCUM, "no units")
                paragraph: para_9de700c0-a821-46b0-82c9-ab4620f45c2d
              - row: "11"
                relationship: HAS OBS CONTEXT
                type: TEXT
                concept: EV (130874, DCM, "Waveform Annotation Group Label")
                requirement: U
                paragraph: para_3fc93597-0882-484d-8b18-d52a0c2ebf22
              - row: "12"
                relationship: CONTAINS
                include: "3751"
                vm: 1-n
                requirement: U
                arguments:
                  AnnotationClassification: EV (130860, DCM, "Pattern Event")
                  AnnotationCode: BCID 3038
                paragraph: para_deba5eb1-44c4-493a-86f9-00ee94e414d8
              - row: "13"
                relationship: CONTAINS
                include: "3751"
                vm: 1-n
                requirement: U
                arguments:
                  AnnotationClassification: EV (130861, DCM, "EEG Annotation")
                  AnnotationCode: BCID 3035
                paragraph: para_f2b0f553-dea0-45e3-ac41-29b58c47c95e
              - row: "14"
                relationship: CONTAINS
                include: "3751"
                vm: 1-n
                requirement: U
                arguments:
                  AnnotationClassification: EV (130862, DCM, "EMG Annotation")
                  AnnotationCode: BCID 3036
                paragraph: para_645859b3-81a4-4da7-a3d7-d9bdf93ce4a6
              - row: "15"
                relationship: CONTAINS
                include: "3751"
                vm: 1-n
                requirement: U
                arguments:
                  AnnotationClassification: EV (130863, DCM, "EOG Annotation")
                  AnnotationCode: BCID 3037
                paragraph: para_3c1a68fd-5613-499b-a947-6a0f496e721c
              - row: "16"
                relationship: CONTAINS
                include: "3751"
                vm: 1-n
                requirement: U
                arguments:
                  AnnotationClassification: EV (130864, DCM, "Device-related and Environment-related Event")
                  AnnotationCode: BCID 3039
                paragraph: para_8fbca93a-05b1-4822-94c3-021c7eb0550a
              - row: "17"
                relationship: CONTAINS
                include: "3751"
                vm: 1-n
                requirement: U
                arguments:
                  AnnotationClassification: EV (130865, DCM, "Patient Consciousness")
                  AnnotationCode: BCID 3050
                paragraph: para_86c538a7-1c31-4088-92e4-bd60739a7c5c
              - row: "18"
                relationship: CONTAINS
                include: "3751"
                vm: 1-n
                requirement: U
                arguments:
                  AnnotationClassification: EV (130866, DCM, "ECG Annotation")
                  AnnotationCode: BCID 3335
                paragraph: para_ae00b55f-7c91-4d66-b15b-ce4191b34df4
              - row: "19"
                relationship: CONTAINS
                include: "3752"
                vm: 1-n
                requirement: U
                arguments:
                  Measurement: BCID 3040
                paragraph: para_3a8e8866-951b-44ab-b548-f6f1a4fa3def
              - row: "20"
                relationship: CONTAINS
                include: "3753"
                vm: 1-n
                requirement: U
                paragraph: para_dac74d09-722f-4b60-b2f3-3cfdcfde6275
