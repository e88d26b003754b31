# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Accumulated X-Ray Dose
extensible: true
ordered: false
parameters:
  - Plane
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (113702, DCM, "Accumulated X-Ray Dose Data")
    requirement: M
    paragraph: para_56bd36fb-e0ab-4ed5-b8d3-ff00df7b4356
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (113764, DCM, "Acquisition Plane")
        requirement: M
        values: $Plane
        paragraph: para_f9b609f5-2164-4712-8da3-0baef0383252
      - row: "3"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (122505, DCM, "Calibration")
        vm: 1-n
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: d267a046d23e
        origin: reading
        paragraph: para_03d23806-19be-4968-a648-0ca239caf6d3
        rows:
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (113794, DCM, "Dose Measurement Device")
            requirement: M
            values: DCID 10010
            paragraph: para_9ba94451-fe26-4125-834b-a83056fdcd26
          - row: "5"
            relationship: CONTAINS
            type: DATETIME
            concept: EV (113723, DCM, "Calibration DateTime")
            requirement: M
            paragraph: para_8d303ea1-8a1d-469d-8939-4dc8bfd64085
          - row: "6"
            relationship: CONTAINS
            type: NUM
            concept: EV (122322, DCM, "Calibration Factor")
            requirement: M
            units: EV (1, UCUM, "no units")
            paragraph: para_4a4a58e0-09d2-4e40-b8b8-4826b15ba497
          - row: "7"
            relationship: CONTAINS
            type: NUM
            concept: EV (113763, DCM, "Calibration Uncertainty")
            requirement: M
            units: EV (%, UCUM, "Percent")
            paragraph: para_37b34a7c-1aa7-4c1c-880e-bd08f59c7b09
          - row: "8"
            relationship: CONTAINS
            type: TEXT
            concept: EV (113724, DCM, "Calibration Responsible Party")
            requirement: M
            paragraph: para_e7362f05-94d2-458c-86f4-646217a1a41c
          - row: "9"
            relationship: CONTAINS
            type: TEXT
            concept: EV (113720, DCM, "Calibration Protocol")
            requirement: U
            paragraph: para_4e97e42e-c049-4879-8091-d1bc36784507
      - row: "10"
        relationship: CONTAINS
        include: "10004"
        requirement: MC
        required_if: value_is(row_of("10001", "4"), "113957", "DCM") or (value_is(row_of("10001", "2"), "113704", "DCM") and absent(row_of("10001", "4")))
        forbidden_if: not (value_is(row_of("10001", "4"), "113957", "DCM") or (value_is(row_of("10001", "2"), "113704", "DCM") and absent(row_of("10001", "4"))))
        sentence: b016746db772
        origin: reading
        paragraph: para_2f1b71a7-4ec2-4b5c-babe-e6a419cb8e7c
      - row: "11"
        relationship: CONTAINS
        include: "10005"
        requirement: MC
        required_if: value_is(row_of("10001", "2"), "71651007", "SCT")
        forbidden_if: not value_is(row_of("10001", "2"), "71651007", "SCT")
        sentence: 402a9ae0ed39
        paragraph: para_71007b4f-fdf9-45d5-a95a-777c0f7d598a
      - row: "12"
        relationship: CONTAINS
        include: "10007"
        requirement: MC
        required_if: value_is(row_of("10001", "4"), "113958", "DCM") or value_is(row_of("10001", "4"), "113957", "DCM") or (value_is(row_of("10001", "2"), "113704", "DCM") and absent(row_of("10001", "4")))
        forbidden_if: not (value_is(row_of("10001", "4"), "113958", "DCM") or value_is(row_of("10001", "4"), "113957", "DCM") or (value_is(row_of("10001", "2"), "113704", "DCM") and absent(row_of("10001", "4"))))
        sentence: c5fc598557bf
        origin: reading
        paragraph: para_d18b569b-60cc-42f7-b2fc-f0992068ce2e
      - row: "13"
        relationship: CONTAINS
        include: "10006"
        requirement: MC
        required_if: value_is(row_of("10001", "4"), "113959", "DCM")
        forbidden_if: not value_is(row_of("10001", "4"), "113959", "DCM")
        sentence: f52958662367
        paragraph: para_94aab644-a884-42a2-aa0e-eb183cefdd57
      - row: "14"
        relationship: CONTAINS
        include: "1021"
        requirement: MC
        required_if: unknown
        sentence: 0cbe47e3aabd
        origin: reading
        arguments:
          DeviceProcedureRole: EV (113859, DCM, "Irradiating Device")
        paragraph: para_f857ba2e-9829-44bf-ac5e-d6347439d1af
      - row: "15"
        relationship: CONTAINS
        type: CODE
        concept: EV (128750, DCM, "Equipment Landmark")
        requirement: U
        values: EV (128751, DCM, "Center of Table Head")
        paragraph: para_273aae5b-2f13-4043-99f5-c152fd436c8c
        rows:
          - row: "16"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (128752, DCM, "Equipment Landmark X Position")
            requirement: M
            units: EV (mm, UCUM, "mm")
            paragraph: para_d0b05705-c44b-491d-abd1-a56811b0ca90
          - row: "17"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (128753, DCM, "Equipment Landmark Z Position")
            requirement: M
            units: EV (mm, UCUM, "mm")
            paragraph: para_194e13fd-7c62-4236-95ec-f3e481b2b888
      - row: "18"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (128754, DCM, "Patient Location Fiducial")
        vm: 1-n
        requirement: U
        paragraph: para_6c8f2f19-5c04-4044-aa5a-436d20a04b32
        rows:
          - row: "19"
            relationship: CONTAINS
            include: "400"
            requirement: M
            paragraph: para_87a3f690-f88a-4d06-8484-cf1d6c3d1618
          - row: "20"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (128756, DCM, "Equipment Landmark to Patient Fiducial Z Distance")
            requirement: M
            units: EV (mm, UCUM, "mm")
            paragraph: para_0fc6e0c6-1ecd-4abd-ba0d-a2f9b91182ee
