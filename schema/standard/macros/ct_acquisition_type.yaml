# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Acquisition Type
table: C.8-118
section: C.8.15.3.2
attributes:
  - keyword: CTAcquisitionTypeSequence
    type: 1
    items: 1
    paragraph: para_05feabe9-3551-4412-b30d-6095348b8fa3
    attributes:
      - keyword: AcquisitionType
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - SEQUENCED
          - SPIRAL
          - CONSTANT_ANGLE
          - STATIONARY
          - FREE
        paragraph: para_198ffa01-e4a1-44d5-b596-8520f4d2e555
      - keyword: TubeAngle
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and AcquisitionType == "CONSTANT_ANGLE"
        otherwise: frame.FrameType[1] == "DERIVED" and AcquisitionType == "CONSTANT_ANGLE"
        sentence: d329bedfd043
        paragraph: para_fe9b986e-9a65-4d57-84cc-2bb2627b5231
      - keyword: ConstantVolumeFlag
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_99737cd9-bb27-4aff-b879-a3cbd69aff80
      - keyword: FluoroscopyFlag
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_7aeb06e3-3859-4e10-9ef2-3af4fd3e8220
