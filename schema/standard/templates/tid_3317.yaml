# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Stress Imaging Summary
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: DT (122739, DCM, "Overall study quality")
    requirement: M
    values: BCID 3114
    paragraph: para_300d7e76-d500-491e-8c4a-991c696ca794
  - row: "2"
    type: CODE
    concept: DT (113010, DCM, "Quality Issue")
    requirement: U
    values: BCID 3115
    paragraph: para_2c08757d-4bec-4512-b656-84176af1fe90
  - row: "3"
    type: CODE
    concept: EV (121071, DCM, "Finding")
    requirement: U
    values: BCID 3116
    paragraph: para_87b715d0-ef53-4674-8d96-2eaecbadfbfa
  - row: "4"
    include: "300"
    vm: 1-2
    requirement: U
    arguments:
      Measurement: DT (427751006, SCT, "Perfusion defect extent")
      ModType: EV (109054, DCM, "Patient State")
      ModValue: DCID 3102
      Units: EV (%, UCUM, "%")
    paragraph: para_eb400b80-8792-4374-968c-44f3e6385de5
  - row: "5"
    include: "300"
    requirement: U
    arguments:
      Measurement: DT (429162008, SCT, "Stress ischemia extent")
      Units: EV (%, UCUM, "%")
    paragraph: para_c432dc90-c44c-49e3-b1f7-a6e8f625fe4c
  - row: "6"
    include: "300"
    requirement: U
    arguments:
      Measurement: DT (122762, DCM, "Number of diseased vessel territories")
      Units: EV ({territories}, UCUM, "territories")
    paragraph: para_4401765b-631e-4699-8373-14dd3cec7843
  - row: "7"
    type: CODE
    concept: EV (121071, DCM, "Finding")
    requirement: U
    values: EV (53741008, SCT, "Coronary artery disease")
    paragraph: para_310efccd-ce06-4c64-8d9c-d6dad07c1098
    rows:
      - row: "8"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        vm: 1-n
        requirement: M
        values: BCID 3016
        paragraph: para_2dfa74e5-bdbc-42fe-a852-957da0b6eb6e
  - row: "9"
    type: CODE
    concept: EV (251053005, SCT, "Myocardial perfusion")
    vm: 1-2
    requirement: U
    values: BCID 3120
    paragraph: para_23e5ee96-2aa2-4f51-b06b-c85b62f9b3cc
    rows:
      - row: "10"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: BCID 3463
        paragraph: para_e0ee12f7-e685-4609-9d08-a0b3b9e21fb1
      - row: "11"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (116676008, SCT, "Associated Morphology")
        requirement: U
        values: BCID 3121
        paragraph: para_67d3ba25-08ad-4064-9205-239478832c5a
  - row: "12"
    type: CODE
    concept: EV (121071, DCM, "Finding")
    requirement: U
    values: DT (429710001, SCT, "Transient cavitary dilatation")
    paragraph: para_aafe4acc-68df-45de-bd75-42c91e62e3ac
    rows:
      - row: "13"
        include: "1350"
        requirement: U
        paragraph: para_a4dcaa5c-6e5f-446a-8529-ea86978f701b
  - row: "14"
    include: "300"
    requirement: U
    arguments:
      Measurement: DT (428832008, SCT, "Transient cavitary dilatation ratio")
      Units: EV ({ratio}, UCUM, "ratio")
    paragraph: para_37694b40-d537-4df9-9a85-8effa8894b16
  - row: "15"
    include: "300"
    vm: 1-2
    requirement: U
    arguments:
      Measurement: EV (10230-1, LN, "LV Ejection Fraction")
      ModType: EV (109054, DCM, "Patient State")
      ModValue: DCID 3102
      Units: EV (%, UCUM, "%")
    paragraph: para_47c6c086-0525-4613-a455-1526a6a7cfd0
