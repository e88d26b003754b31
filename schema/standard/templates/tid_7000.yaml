# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Implantation Plan
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (112345, DCM, "Implantation Plan")
    requirement: M
    paragraph: para_b7c3302f-51e2-43b4-9361-27a62edf08ce
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_c4f7d9a8-127a-41a5-890b-972f3f9ed9b0
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_1578f220-053c-42a7-9c6d-8118c78e5842
      - row: "4"
        relationship: CONTAINS
        include: "351"
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 7108bb15ac2c
        origin: reading
        paragraph: para_53446fce-ddf2-4abe-a6d4-a95fd9d8ef3b
      - row: "5"
        relationship: CONTAINS
        include: "7001"
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: ad8b155cde31
        origin: reading
        paragraph: para_44bb2071-00d2-4d09-9bdc-f7d676da2cd9
      - row: "6"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (112360, DCM, "Implant Component List")
        requirement: M
        paragraph: para_df348602-81be-4d39-bf88-7c3da8b6d64d
        rows:
          - row: "7"
            relationship: CONTAINS
            type: COMPOSITE
            concept: EV (112366, DCM, "Implant Assembly Template")
            requirement: U
            paragraph: para_3e517f1a-b1ac-4442-b540-cb38f6b6ee8f
          - row: "8"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (112346, DCM, "Selected Implant Component")
            vm: 1-n
            requirement: M
            paragraph: para_9600847a-8c7f-4e1d-9145-c3368a579aa0
            rows:
              - row: "9"
                relationship: CONTAINS
                type: TEXT
                concept: EV (112347, DCM, "Component ID")
                requirement: M
                paragraph: para_63ec7d9b-77cf-420f-a70c-48544e80320c
              - row: "10"
                relationship: CONTAINS
                type: CODE
                concept: EV (112370, DCM, "Component Type")
                requirement: MC
                required_if: any(concept_is(x, "112346", "DCM") and not same(x, parent) for x in children(row("6")))
                forbidden_if: not any(concept_is(x, "112346", "DCM") and not same(x, parent) for x in children(row("6"))) and unknown
                sentence: 7b5846e73a62
                origin: reading
                values: DCID 7306
                paragraph: para_fd82f000-9b77-435d-9355-66cc053e2c8e
              - row: "11"
                relationship: CONTAINS
                type: COMPOSITE
                requirement: M
                paragraph: para_0cd26d7a-b0c4-44eb-bb9d-ddc8fd5c18c4
              - row: "12"
                relationship: CONTAINS
                type: UIDREF
                concept: EV (112227, DCM, "Frame Of Reference UID")
                requirement: M
                paragraph: para_0d346646-46e6-4dcc-968e-910d6e7db61c
              - row: "13"
                relationship: CONTAINS
                type: COMPOSITE
                concept: EV (112371, DCM, "Manufacturer Implant Template")
                requirement: M
                paragraph: para_1f95116d-159e-45a7-843e-74a015b42738
      - row: "14"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (112355, DCM, "Assembly")
        vm: 1-n
        requirement: U
        paragraph: para_a57765c8-e880-44f1-a6d0-c928aeccbfc9
        rows:
          - row: "15"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (112350, DCM, "Component Connection")
            vm: 1-n
            requirement: M
            paragraph: para_e7992607-d7e3-4700-8685-072b65154342
            rows:
              - row: "16"
                relationship: CONTAINS
                type: CONTAINER
                concept: EV (112374, DCM, "Connected Implantation Plan Component")
                vm: "2"
                requirement: M
                paragraph: para_bd6691ce-a761-4206-a3c0-f765bcc1105e
                rows:
                  - row: "17"
                    relationship: CONTAINS
                    type: TEXT
                    concept: EV (112347, DCM, "Component ID")
                    requirement: M
                    paragraph: para_9e1a6705-312d-456d-b794-cc081c765179
                  - row: "18"
                    relationship: CONTAINS
                    type: TEXT
                    concept: EV (112351, DCM, "Mating Feature Set ID")
                    requirement: M
                    paragraph: para_6bf064eb-9172-4f5d-8900-6a79c101a375
                  - row: "19"
                    relationship: CONTAINS
                    type: TEXT
                    concept: EV (112352, DCM, "Mating Feature ID")
                    requirement: M
                    paragraph: para_ff48d408-2bfa-46de-aeb9-ef5fd7f776bc
                  - row: "20"
                    relationship: CONTAINS
                    type: CONTAINER
                    concept: EV (112362, DCM, "Degrees of Freedom Specification")
                    vm: 1-n
                    requirement: U
                    paragraph: para_19f043a9-f0e9-4edb-9601-33707b3e0297
                    rows:
                      - row: "21"
                        relationship: CONTAINS
                        type: TEXT
                        concept: EV (112363, DCM, "Degree of Freedom ID")
                        requirement: M
                        paragraph: para_1d00694b-384f-4258-8bf4-66984ad40cb0
                      - row: "22"
                        relationship: CONTAINS
                        type: NUM
                        concept: EV (112376, DCM, "Degree of Freedom Exact Translational Value")
                        requirement: MC
                        required_if: absent(row("23", "24", "25", "26", "27"))
                        forbidden_if: present(row("23", "24", "25", "26", "27"))
                        sentence: a2f04d94f7c6
                        units: EV (mm, UCUM, "mm")
                        paragraph: para_c57d7b81-b75a-4d59-a132-5a2e41a93a4a
                      - row: "23"
                        relationship: CONTAINS
                        type: NUM
                        concept: EV (112377, DCM, "Degree of Freedom Minimum Translational Value")
                        requirement: MC
                        required_if: absent(row("22", "25", "26", "27"))
                        forbidden_if: present(row("22", "25", "26", "27"))
                        sentence: bdb34d443c62
                        units: EV (mm, UCUM, "mm")
                        paragraph: para_c6bff03f-2e33-45b1-92e2-fd4ace5d900f
                      - row: "24"
                        relationship: CONTAINS
                        type: NUM
                        concept: EV (112378, DCM, "Degree of Freedom Maximum Translational Value")
                        requirement: MC
                        required_if: absent(row("22", "25", "26", "27"))
                        forbidden_if: present(row("22", "25", "26", "27"))
                        sentence: bdb34d443c62
                        units: EV (mm, UCUM, "mm")
                        paragraph: para_1386d6e0-d316-4506-9764-04b63cdb9c01
                      - row: "25"
                        relationship: CONTAINS
                        type: NUM
                        concept: EV (112379, DCM, "Degree of Freedom Exact Rotational Value")
                        requirement: MC
                        required_if: absent(row("22", "23", "24", "26", "27"))
                        forbidden_if: present(row("22", "23", "24", "26", "27"))
                        sentence: 530d5e7d11da
                        units: EV (deg, UCUM, "degree")
                        paragraph: para_f7ea565b-61d5-43ac-a181-5ccab51fdaaa
                      - row: "26"
                        relationship: CONTAINS
                        type: NUM
                        concept: EV (112380, DCM, "Degree of Freedom Minimum Rotational Value")
                        requirement: MC
                        required_if: absent(row("22", "23", "24", "25"))
                        forbidden_if: present(row("22", "23", "24", "25"))
                        sentence: 90dc3f09be8e
                        units: EV (deg, UCUM, "degree")
                        paragraph: para_7c66799f-0188-4efa-a590-25de01067be8
                      - row: "27"
                        relationship: CONTAINS
                        type: NUM
                        concept: EV (112381, DCM, "Degree of Freedom Maximum Rotational Value")
                        requirement: MC
                        required_if: absent(row("22", "23", "24", "25"))
                        forbidden_if: present(row("22", "23", "24", "25"))
                        sentence: 90dc3f09be8e
                        units: EV (deg, UCUM, "degree")
                        paragraph: para_bc9255b0-95e0-4497-b358-e97d01ebc3c2
      - row: "28"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (112358, DCM, "Information used for planning")
        requirement: U
        paragraph: para_2986145e-f9bf-4a63-bc49-f3c227cff392
        rows:
          - row: "29"
            relationship: CONTAINS
            type: CODE
            concept: EV (112375, DCM, "Planning Method")
            requirement: U
            values: BCID 7320
            paragraph: para_669746b7-f0e8-4e22-8f62-41b8a210948f
          - row: "30"
            relationship: CONTAINS
            type: IMAGE
            concept: EV (112354, DCM, "Patient Image")
            vm: 1-n
            requirement: U
            paragraph: para_ca64a832-b43e-46a4-bc93-a7ad145435c9
            rows:
              - row: "31"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (111026, DCM, "Horizontal Pixel Spacing")
                requirement: M
                units: EV (mm/{pixel}, UCUM, "mm/pixel")
                paragraph: para_8e468ef1-e893-42a9-96f7-4f48054319da
              - row: "32"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (111066, DCM, "Vertical Pixel Spacing")
                requirement: M
                units: EV (mm/{pixel}, UCUM, "mm/pixel")
                paragraph: para_ad99e668-d43d-43d6-9e48-0e2d0c671cec
          - row: "33"
            relationship: CONTAINS
            type: COMPOSITE
            concept: EV (112361, DCM, "Patient Data Used During Planning")
            vm: 1-n
            requirement: U
            paragraph: para_11176b50-2f01-4c05-b3f4-946ccb16e0bd
            rows:
              - row: "34"
                relationship: HAS PROPERTIES
                type: UIDREF
                concept: EV (112356, DCM, "User Selected Fiducial")
                vm: 1-n
                requirement: MC
                required_if: row("33").ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2"
                forbidden_if: row("33").ReferencedSOPClassUID != "1.2.840.10008.5.1.4.1.1.66.2" and matches(row("33").ReferencedSOPClassUID, r"1\.2\.840\.10008\..*")
                sentence: 7e235620dbb3
                origin: reading
                paragraph: para_451026f3-493c-47de-a19f-5d7a41766b66
                rows:
                  - row: "35"
                    relationship: HAS CONCEPT MOD
                    type: TEXT
                    concept: EV (112369, DCM, "Fiducial Intent")
                    requirement: U
                    paragraph: para_27d7f23e-6eb0-4940-8e8d-bf92f7de83c2
      - row: "36"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (112367, DCM, "Planning Information for Intraoperative Usage")
        requirement: U
        paragraph: para_c59ac825-358c-478f-ad79-4bf640267649
        rows:
          - row: "37"
            relationship: CONTAINS
            type: TEXT
            concept: EV (121173, DCM, "Physician Note")
            vm: 1-n
            requirement: U
            paragraph: para_dcfa24ae-1d2f-4d7b-9046-e8cf4e34157e
          - row: "38"
            relationship: CONTAINS
            type: COMPOSITE
            concept: EV (112359, DCM, "Supporting Information")
            requirement: U
            paragraph: para_044867fc-60c0-437d-a1c6-8d99782793e8
          - row: "39"
            relationship: CONTAINS
            type: COMPOSITE
            concept: EV (112372, DCM, "Derived Planning Images")
            vm: 1-n
            requirement: U
            paragraph: para_3e00491d-bed0-46a4-86c3-8546f56f9246
          - row: "40"
            relationship: CONTAINS
            type: COMPOSITE
            concept: EV (112353, DCM, "Spatial Registration")
            vm: 1-n
            requirement: U
            paragraph: para_32d9608a-6568-4654-9859-156b7014bd32
            rows:
              - row: "41"
                relationship: HAS PROPERTIES
                type: UIDREF
                concept: EV (112227, DCM, "Frame of Reference UID")
                vm: 1-n
                requirement: U
                paragraph: para_028d1e84-9707-48bf-9cf4-05a8e40da8c1
          - row: "42"
            relationship: CONTAINS
            type: COMPOSITE
            concept: EV (112373, DCM, "Derived Planning Data")
            vm: 1-n
            requirement: U
            paragraph: para_e6803e01-ab91-40b2-ac5e-a25c150d5392
            rows:
              - row: "43"
                relationship: HAS PROPERTIES
                type: UIDREF
                concept: EV (112357, DCM, "Derived Fiducial")
                vm: 1-n
                requirement: MC
                required_if: row("42").ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2"
                forbidden_if: row("42").ReferencedSOPClassUID != "1.2.840.10008.5.1.4.1.1.66.2" and matches(row("42").ReferencedSOPClassUID, r"1\.2\.840\.10008\..*")
                sentence: cf2e98527c66
                origin: reading
                paragraph: para_c84bf452-93d2-4414-8c10-9817f8bb3214
                rows:
                  - row: "44"
                    relationship: HAS CONCEPT MOD
                    type: TEXT
                    concept: EV (112369, DCM, "Fiducial Intent")
                    requirement: U
                    paragraph: para_01d1b43f-5aae-4502-82ca-1bf57141a003
          - row: "45"
            relationship: CONTAINS
            type: COMPOSITE
            concept: EV (112364, DCM, "Related Patient Data Not Used During Planning")
            vm: 1-n
            requirement: U
            paragraph: para_31225783-8aa5-45ed-be3e-5922221b1829
