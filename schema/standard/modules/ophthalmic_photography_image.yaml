# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Photography Image
table: C.8.17.2-1
section: C.8.17.2
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
        position: 1
      - enumerated:
          - PRIMARY
        position: 2
      - defined:
          - MONTAGE
        position: 3
      - defined:
          - COLOR
          - REDFREE
          - RED
          - BLUE
          - FA
          - ICG
        position: 4
    paragraph: para_819c67ea-0780-49df-8025-6b11e98c58fb
  - keyword: InstanceNumber
    type: 1
    paragraph: para_4863d073-8993-4c6f-9feb-ff4c7d6ec434
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 3
      - 1
    paragraph: para_8aeed8b4-1dc8-4062-ba20-921e1aa6cd14
  - keyword: SamplesPerPixelUsed
    type: 1C
    required_if: fact(some_samples_unused)
    sentence: 56640e7b76ea
    origin: reading
    enumerated:
      - 2
    paragraph: para_600c3b4b-2bc2-4349-aacb-7ddf3022ab23
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
      - RGB
      - YBR_FULL_422
      - YBR_PARTIAL_420
      - YBR_ICT
      - YBR_RCT
    paragraph: para_2ff68f94-ecdd-43c3-ab70-2f21f2d3c4e8
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_2dbbc344-e9bf-43e7-82a8-60c6b4e5f6e1
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    enumerated:
      - 0
    paragraph: para_4302fdd5-711f-4330-b0eb-f51ce6f0aba4
  - keyword: PixelSpacing
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "409898007", "SCT") and absent(TwoDimensionalToThreeDimensionalMapSequence) and (absent(XCoordinatesCenterPixelViewAngle) or absent(YCoordinatesCenterPixelViewAngle))
    otherwise: allowed
    forbidden_if: present(TwoDimensionalToThreeDimensionalMapSequence) or (present(XCoordinatesCenterPixelViewAngle) and present(YCoordinatesCenterPixelViewAngle))
    sentence: 10b77fecea33
    origin: reading
    paragraph: para_05034894-f0d9-4452-8d47-2909c3eb225d
  - keyword: ContentTime
    type: 1
    paragraph: para_5235dbde-ef21-4607-ad40-2c032044f0d5
  - keyword: ContentDate
    type: 1
    paragraph: para_e50b3afe-9104-4b0d-85e5-73d5508acd7d
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    paragraph: para_0e12bdb3-d8a9-44e1-b1bd-129ced861202
  - keyword: SourceImageSequence
    type: 2C
    required_if: ImageType[1] == "DERIVED"
    sentence: 24b502132a86
    items: 0-n
    paragraph: para_ded43615-0678-4386-8d99-92d7c8f65654
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_2dadc9bb-eda2-4d09-919e-06957e932eed
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_f2fee105-1982-4a96-bff9-c0357a94cecf
        attributes:
          - include: code_sequence
            paragraph: para_c83e9d8b-aa10-4f0c-b785-4b011c77e62d
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_99c6dca8-0909-4d81-ad56-3d768531363f
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_707cdfc9-73f8-49ec-af06-b57bb035aacb
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_15444_15
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
    paragraph: para_b04736ea-ca63-462c-935a-4330963dc2ef
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    sentence: 96cf6e6f1037
    enumerated:
      - IDENTITY
    paragraph: para_06922cea-5e23-4d25-87d5-53125c721f39
  - keyword: CalibrationImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_844a58b8-73c0-443d-89f3-62d11733f7ab
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_c6b7208e-cb88-4430-991d-fb67cd1877a0
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_2e0db5d1-a16f-4ef0-bdcd-d72a04a064da
