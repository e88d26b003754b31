# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Quantitative Ventricular Analysis Report
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122292, DCM, "Quantitative Ventriculography Report")
    requirement: M
    paragraph: para_6ac4cfca-bcae-4ab4-8b82-9b2ce47dd413
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_93ae28f6-399f-4a89-bc64-b8b4a638f482
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1002"
        vm: 1-n
        requirement: M
        paragraph: para_1aca1891-3007-42d0-b194-82497a49958d
      - row: "4"
        relationship: CONTAINS
        include: "3602"
        requirement: U
        paragraph: para_0e5dee37-a61d-4e8c-9d37-5b726d01ede6
      - row: "5"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (122144, DCM, "Quantitative Analysis")
        vm: 1-n
        requirement: M
        paragraph: para_96dbe006-6a78-48d8-9e3e-32646f3a671d
        rows:
          - row: "6"
            relationship: HAS OBS CONTEXT
            include: "1002"
            vm: 1-n
            requirement: U
            paragraph: para_594d18dd-f134-4270-9686-f872a81de8e0
          - row: "7"
            relationship: HAS OBS CONTEXT
            type: TEXT
            concept: EV (111001, DCM, "Algorithm Name")
            requirement: M
            paragraph: para_e9504209-9765-4f34-a63f-de336d6035e1
          - row: "8"
            relationship: HAS OBS CONTEXT
            type: TEXT
            concept: EV (111003, DCM, "Algorithm Version")
            requirement: M
            paragraph: para_209a2dff-81e1-4f7a-a3ca-b2f0988cb9ce
          - row: "9"
            relationship: HAS OBS CONTEXT
            type: TEXT
            concept: EV (122405, DCM, "Algorithm Manufacturer")
            requirement: M
            paragraph: para_92d985fd-27a0-4547-900d-fad2986ca705
          - row: "10"
            relationship: CONTAINS
            type: IMAGE
            concept: EV (121112, DCM, "Source of Measurement")
            vm: 1-n
            requirement: M
            paragraph: para_0ba8f9ef-a840-4096-91a2-60f750fc40b4
            rows:
              - row: "11"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (246092007, SCT, "Cardiac Phase")
                requirement: M
                values: DCID 12233
                paragraph: para_713615b7-1713-44d9-8fde-a29d52073ccc
              - row: "12"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (111031, DCM, "Image View")
                requirement: MC
                required_if: count(row("13")) == 2 or unknown
                sentence: b8ae1a0e8aa9
                origin: reading
                values: DCID 3466
                paragraph: para_cfb87ac6-e03a-429f-9693-a38dcd908b29
          - row: "13"
            relationship: HAS ACQ CONTEXT
            include: "3205"
            vm: 1-2
            requirement: U
            arguments:
              CalibrationPlane: DCID 3466
            paragraph: para_1e2e0890-4b94-4341-9635-e6edb54da8ba
          - row: "14"
            relationship: HAS ACQ CONTEXT
            include: "3520"
            requirement: U
            paragraph: para_d0039c9a-e1eb-40bf-b988-d07ac7e7fdfd
          - row: "15"
            relationship: CONTAINS
            include: "3206"
            requirement: M
            paragraph: para_8feccae3-bc62-414a-8586-d52fa9a3bd33
          - row: "16"
            relationship: CONTAINS
            include: "3207"
            requirement: U
            paragraph: para_6004045f-1464-41a7-b396-f6def2ac6ed5
          - row: "17"
            relationship: CONTAINS
            include: "3208"
            requirement: U
            paragraph: para_7d0f6226-ef49-4f7f-a5fe-546164e5bc29
          - row: "18"
            relationship: CONTAINS
            include: "3209"
            vm: 1-2
            requirement: U
            paragraph: para_f77b1b0e-c456-4968-9a9e-67b35d020ddf
          - row: "19"
            relationship: CONTAINS
            include: "3210"
            vm: 1-2
            requirement: U
            paragraph: para_16f93433-b45e-4ea6-b8fe-799dc6d0cff9
          - row: "20"
            relationship: CONTAINS
            include: "3211"
            vm: 1-2
            requirement: U
            paragraph: para_27e66bfc-b69b-4d85-a2bc-bb110dc90818
