# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Volumetric ROI Measurements and Qualitative Evaluations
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
    paragraph: para_0bd991eb-9642-42a0-9c93-87848af2ac98
    rows:
      - row: 1b
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: EV (C67447, NCIt, "Activity Session")
        requirement: U
        paragraph: para_877bb76f-4c64-41b3-bfab-0eea84a49504
      - row: "2"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: DT (112039, DCM, "Tracking Identifier")
        requirement: U
        values: $TrackingID
        paragraph: para_d49c3385-7143-4f1e-886b-cf30c0abd1f0
      - row: "3"
        relationship: HAS OBS CONTEXT
        type: UIDREF
        concept: EV (112040, DCM, "Tracking Unique Identifier")
        requirement: U
        values: $TrackingUID
        paragraph: para_bf74cec9-f15f-438d-9dd4-a885feb024c1
      - row: 3a
        relationship: CONTAINS
        type: CODE
        concept: EV (276214006, SCT, "Finding category")
        requirement: U
        values: $FindingCategory
        paragraph: para_21a31ca8-d4cb-4487-82ef-11366e151a06
      - row: 3b
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        requirement: U
        values: $FindingType
        paragraph: para_920b74c4-855e-47b7-84ce-0920ae970626
      - row: 3c
        relationship: CONTAINS
        type: CODE
        concept: EV (130400, DCM, "Geometric purpose of region")
        requirement: U
        values: BCID 219
        paragraph: para_27a9c34a-fcae-4ed8-8732-afb5e81e5a32
      - row: "4"
        relationship: HAS OBS CONTEXT
        include: "1502"
        requirement: U
        paragraph: para_c896f4d3-491f-4813-9957-5a4f30ec92aa
      - row: "5"
        relationship: CONTAINS
        type: SCOORD
        concept: EV (111030, DCM, "Image Region")
        vm: 1-n
        requirement: MC
        required_if: absent(row("7", "10", "12b"))
        forbidden_if: present(row("7", "10", "12b"))
        sentence: 99e697c451d2
        checks:
          - require: this.GraphicType != "MULTIPOINT"
            sentence: cf1ffe37b324
        paragraph: para_8a7f801e-885f-430a-bd16-b30d110a1688
        rows:
          - row: "6"
            relationship: SELECTED FROM
            type: IMAGE
            requirement: M
            paragraph: para_1922085b-ae2d-417f-884e-4ad99df2cfd1
      - row: "7"
        relationship: CONTAINS
        type: IMAGE
        concept: EV (121191, DCM, "Referenced Segment")
        requirement: MC
        required_if: absent(row("5", "10", "12b"))
        forbidden_if: present(row("5", "10", "12b"))
        sentence: 194d893e209d
        paragraph: para_ad9a7ba2-af63-48fb-84d3-00c124017027
      - row: "10"
        relationship: CONTAINS
        type: SCOORD3D
        concept: EV (121231, DCM, "Volume Surface")
        vm: 1-n
        requirement: MC
        required_if: absent(row("5", "7", "12b"))
        forbidden_if: present(row("5", "7", "12b"))
        sentence: 744db5a0728c
        checks:
          - require: count(row("10")) > 1 or this.GraphicType in ("ELLIPSOID", "POINT")
            sentence: 9b5bdad507ff
          - require: count(row("10")) == 1 or this.GraphicType in ("POLYGON", "ELLIPSE")
            sentence: 29c85a6d1416
        paragraph: para_e4f3a8f6-2d92-49e9-ab18-d1750c31f1cb
      - row: "11"
        relationship: CONTAINS
        type: IMAGE
        concept: EV (121233, DCM, "Source image for segmentation")
        vm: 1-n
        requirement: MC
        required_if: absent(row("12")) and (present(row("7")) or present(row("10")))
        forbidden_if: present(row("12")) or not (present(row("7")) or present(row("10")))
        sentence: ceaa4c55e35b
        paragraph: para_51ce42d9-348f-4b22-a1f3-c4eeeae13aea
      - row: "12"
        relationship: CONTAINS
        type: UIDREF
        concept: EV (121232, DCM, "Source series for segmentation")
        requirement: MC
        required_if: absent(row("11")) and (present(row("7")) or present(row("10")))
        forbidden_if: present(row("11")) or not (present(row("7")) or present(row("10")))
        sentence: d86bf9fe7d15
        paragraph: para_4330498d-5af9-47c5-8d78-bb4b0e579616
      - row: 12b
        relationship: CONTAINS
        type: COMPOSITE
        concept: EV (130488, DCM, "Region in Space")
        requirement: MC
        required_if: absent(row("5", "7", "10"))
        forbidden_if: present(row("5", "7", "10"))
        sentence: cd326759ab7c
        paragraph: para_026142bd-1b96-43b3-9fa7-5ef906f2e44e
        rows:
          - row: 12c
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (130489, DCM, "Referenced Region of Interest Identifier")
            requirement: M
            paragraph: para_f4cc6c43-857f-4eae-9830-556b1b3a0b42
      - row: "13"
        relationship: CONTAINS
        type: IMAGE
        concept: EV (121200, DCM, "Illustration of ROI")
        vm: 1-n
        requirement: U
        paragraph: para_48d6906f-d64b-47a6-a3a4-c6b1d2a8e17f
      - row: 13b
        relationship: CONTAINS
        type: IMAGE
        concept: EV (130401, DCM, "Visual explanation")
        vm: 1-n
        requirement: U
        paragraph: para_1708792b-18ef-4f5c-bf2f-1ba13e8ccd04
      - row: "14"
        relationship: CONTAINS
        type: COMPOSITE
        concept: EV (126100, DCM, "Real World Value Map used for measurement")
        requirement: U
        checks:
          - require: this.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.67"
            sentence: 253c71125bae
        paragraph: para_0462e87a-e352-459f-ab5a-ff3501d8b88b
      - row: "15"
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
        paragraph: para_c54c872d-f10c-4078-8c7c-27bb9c21222a
      - row: "16"
        relationship: CONTAINS
        type: CODE
        concept: $QualType
        vm: 1-n
        requirement: U
        values: $QualValue
        paragraph: para_cbecefcc-eed8-4a03-be3c-4a4cdf6e398d
        rows:
          - row: 16b
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: $QualModType
            vm: 1-n
            requirement: U
            values: $QualModValue
            paragraph: para_d3c41d97-ad9c-4979-9a8d-25105740a76b
      - row: "17"
        relationship: CONTAINS
        type: TEXT
        concept: $QualType
        vm: 1-n
        requirement: U
        paragraph: para_ae8bd215-bd2d-4838-a031-929b2655fc4e
