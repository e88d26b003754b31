# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Acquisition Details
table: C.8-119
section: C.8.15.3.3
attributes:
  - keyword: CTAcquisitionDetailsSequence
    type: 1
    checks:
      - require: not (MultienergyCTAcquisition == "NO" or absent(MultienergyCTAcquisition)) or count(this) == 1
        sentence: f4eaad4bff8a
    paragraph: para_f419995d-eddf-400e-be43-370d76a88720
    attributes:
      - keyword: ReferencedPathIndex
        type: 1C
        required_if: MultienergyCTAcquisition == "YES"
        sentence: 362ecf42236c
        paragraph: para_cb071522-a423-4f16-a7a0-281d18c3f08a
      - keyword: RotationDirection
        type: 1C
        required_if: (frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL") and AcquisitionType != "CONSTANT_ANGLE"
        otherwise: (frame.FrameType[1] == "DERIVED" or ImageType[1] == "DERIVED") and AcquisitionType != "CONSTANT_ANGLE"
        sentence: ade3ca2652b9
        enumerated:
          - CW
          - CC
        paragraph: para_5d9e4b55-91fe-44df-8325-4d4005858a67
      - keyword: RevolutionTime
        type: 1C
        required_if: (frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL") and AcquisitionType != "CONSTANT_ANGLE"
        otherwise: (frame.FrameType[1] == "DERIVED" or ImageType[1] == "DERIVED") and AcquisitionType != "CONSTANT_ANGLE"
        sentence: ade3ca2652b9
        paragraph: para_ae98a232-d93a-47af-bad3-e96fad100294
      - keyword: SingleCollimationWidth
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        paragraph: para_4519ffd2-39e6-4cb1-b5b0-1fbdedd13cad
      - keyword: TotalCollimationWidth
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        paragraph: para_9f9aac20-8f02-4dca-b9cc-3aa7f31bc34b
      - keyword: TableHeight
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        paragraph: para_0e44950b-144d-439e-bdd6-99f469f8603f
      - keyword: GantryDetectorTilt
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        paragraph: para_21b0a400-34c5-431c-972f-96077befb5e8
      - keyword: DataCollectionDiameter
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        paragraph: para_792fd1ec-f2d9-4d02-8c3d-fe6e7723ea8a
