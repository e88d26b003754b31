# Imported from the standard. To correct it, write a reading or a patch.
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
  - keyword: InstanceNumber
    type: 1
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 3
      - 1
  - keyword: SamplesPerPixelUsed
    type: 1C
    required_if: fact(some_samples_unused)
    sentence: 56640e7b76ea
    origin: reading
    enumerated:
      - 2
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
      - RGB
      - YBR_FULL_422
      - YBR_PARTIAL_420
      - YBR_ICT
      - YBR_RCT
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    enumerated:
      - 0
  - keyword: PixelSpacing
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "409898007", "SCT") and absent(TwoDimensionalToThreeDimensionalMapSequence) and (absent(XCoordinatesCenterPixelViewAngle) or absent(YCoordinatesCenterPixelViewAngle))
    otherwise: allowed
    forbidden_if: present(TwoDimensionalToThreeDimensionalMapSequence) or (present(XCoordinatesCenterPixelViewAngle) and present(YCoordinatesCenterPixelViewAngle))
    sentence: 10b77fecea33
    origin: reading
  - keyword: ContentTime
    type: 1
  - keyword: ContentDate
    type: 1
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
  - keyword: SourceImageSequence
    type: 2C
    required_if: ImageType[1] == "DERIVED"
    sentence: 24b502132a86
    items: 0-n
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    sentence: 96cf6e6f1037
    enumerated:
      - IDENTITY
  - keyword: CalibrationImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
