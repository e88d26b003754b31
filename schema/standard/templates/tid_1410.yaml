# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Planar ROI Measurements and Qualitative Evaluations
extensible: true
ordered: false
parameters:
  - Measurement
  - Units
  - ModType
  - ModValue
  - Method
  - Derivation
  - TargetSite
  - TargetSiteMod
  - Equation
  - RefAuthority
  - RangeAuthority
  - DerivationParameter
  - DerivationParameterUnits
  - QualType
  - QualValue
  - QualModType
  - QualModValue
  - FindingCategory
  - FindingType
  - TrackingID
  - TrackingUID
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (125007, DCM, "Measurement Group")
    requirement: M
    paragraph: para_bda96106-9fc7-43dd-a450-a91a0a6e6fca
    rows:
      - row: 1b
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: EV (C67447, NCIt, "Activity Session")
        requirement: U
        paragraph: para_fb0e53f7-4360-4bdc-90f3-8a0eceeb1ef5
      - row: "2"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: DT (112039, DCM, "Tracking Identifier")
        requirement: U
        values: $TrackingID
        paragraph: para_6b7cdf8b-16b4-46aa-9bc4-816708331bea
      - row: "3"
        relationship: HAS OBS CONTEXT
        type: UIDREF
        concept: EV (112040, DCM, "Tracking Unique Identifier")
        requirement: U
        values: $TrackingUID
        paragraph: para_61eea44b-9345-4adf-bd2b-da7e4f0cfd3f
      - row: 3a
        relationship: CONTAINS
        type: CODE
        concept: EV (276214006, SCT, "Finding category")
        requirement: U
        values: $FindingCategory
        paragraph: para_aca4cce5-441a-41c7-8d9f-c6cf1c23f043
      - row: 3b
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        requirement: U
        values: $FindingType
        paragraph: para_8764a019-df85-47b1-bc38-1eeac537d7ac
      - row: 3c
        relationship: CONTAINS
        type: CODE
        concept: EV (130400, DCM, "Geometric purpose of region")
        requirement: U
        values: BCID 219
        paragraph: para_ec816b00-2bbf-4e9a-a729-6c2563b25135
      - row: "4"
        relationship: HAS OBS CONTEXT
        include: "1502"
        requirement: U
        paragraph: para_8f0d68d2-82ac-49e8-8f78-a6a91ac1e997
      - row: "5"
        relationship: CONTAINS
        type: SCOORD
        concept: EV (111030, DCM, "Image Region")
        requirement: MC
        required_if: absent(row("7", "7b", "8b"))
        forbidden_if: present(row("7", "7b", "8b"))
        sentence: 1619eb99ca06
        checks:
          - require: this.GraphicType != "MULTIPOINT"
            sentence: cf1ffe37b324
        paragraph: para_409f6e6d-f887-4f49-8b11-989188aedec1
        rows:
          - row: "6"
            relationship: SELECTED FROM
            type: IMAGE
            requirement: M
            paragraph: para_2fd976b5-86d6-402a-a25e-e1d3ad8c71df
      - row: "7"
        relationship: CONTAINS
        type: IMAGE
        concept: EV (121214, DCM, "Referenced Segmentation Frame")
        requirement: MC
        required_if: absent(row("5", "7b", "8b"))
        forbidden_if: present(row("5", "7b", "8b"))
        sentence: c03f28249668
        origin: reading
        paragraph: para_1d5a0bc4-a020-44ab-a211-f17a9fa83246
      - row: 7b
        relationship: CONTAINS
        type: SCOORD3D
        concept: EV (111030, DCM, "Image Region")
        requirement: MC
        required_if: absent(row("5", "7", "8b"))
        forbidden_if: present(row("5", "7", "8b"))
        sentence: 57efd8d50fce
        checks:
          - require: this.GraphicType not in ("MULTIPOINT", "POLYLINE", "ELLIPSOID")
            sentence: f05de5f303d1
        paragraph: para_0f9c960f-d44e-4440-9762-3fbf05b80de1
      - row: "8"
        relationship: CONTAINS
        type: IMAGE
        concept: EV (121233, DCM, "Source image for segmentation")
        requirement: MC
        required_if: present(row("7"))
        forbidden_if: absent(row("7"))
        sentence: 65efc0701e3b
        paragraph: para_fd6f4e6d-bfaf-469c-a569-678a3e28a45c
      - row: 8b
        relationship: CONTAINS
        type: COMPOSITE
        concept: EV (130488, DCM, "Region in Space")
        requirement: MC
        required_if: absent(row("5", "7", "7b"))
        forbidden_if: present(row("5", "7", "7b"))
        sentence: 59af1c5d6dde
        paragraph: para_5ea82210-3c64-43bf-aac5-1af720196ee7
        rows:
          - row: 8c
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (130489, DCM, "Referenced Region of Interest Identifier")
            requirement: M
            paragraph: para_fd5f5240-d71a-4019-b555-ea96643e4eed
      - row: "9"
        relationship: CONTAINS
        type: IMAGE
        concept: EV (121200, DCM, "Illustration of ROI")
        requirement: U
        paragraph: para_313a151c-67cd-49b7-846e-4d5a3e2c75b6
      - row: 9b
        relationship: CONTAINS
        type: IMAGE
        concept: EV (130401, DCM, "Visual explanation")
        vm: 1-n
        requirement: U
        paragraph: para_cba23934-2c47-44b6-b834-d7ff6809e9ea
      - row: "10"
        relationship: CONTAINS
        type: COMPOSITE
        concept: EV (126100, DCM, "Real World Value Map used for measurement")
        requirement: U
        checks:
          - require: this.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.67"
            sentence: 253c71125bae
        paragraph: para_ed99ed8f-5812-4207-be2e-ac6586ee4667
      - row: "11"
        relationship: CONTAINS
        include: "1419"
        requirement: U
        arguments:
          Measurement: $Measurement
          Units: $Units
          ModType: $ModType
          ModValue: $ModValue
          Method: $Method
          Derivation: $Derivation
          TargetSite: $TargetSite
          TargetSiteMod: $TargetSiteMod
          Equation: $Equation
          RefAuthority: $RefAuthority
          RangeAuthority: $RangeAuthority
          DerivationParameter: $DerivationParameter
          DerivationParameterUnits: $DerivationParameterUnits
        paragraph: para_36d95f7b-6c73-43b2-b6ee-9223eb679870
      - row: "12"
        relationship: CONTAINS
        type: CODE
        concept: $QualType
        vm: 1-n
        requirement: U
        values: $QualValue
        paragraph: para_4caebf43-3ad5-48d9-af9f-ed2a476c7b2c
        rows:
          - row: 12b
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: $QualModType
            vm: 1-n
            requirement: U
            values: $QualModValue
            paragraph: para_958173f2-425e-437c-b243-b47bfb4488ba
      - row: "13"
        relationship: CONTAINS
        type: TEXT
        concept: $QualType
        vm: 1-n
        requirement: U
        paragraph: para_0a284ad5-0379-4e48-bdfb-935fe207e896
