# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Whole Slide Microscopy Image
table: C.8.12.4-1
section: C.8.12.4
attributes:
  - keyword: ImageType
    type: 1
  - keyword: ImagedVolumeWidth
    type: 1C
    required_if: ImageType[3] == "VOLUME"
    otherwise: allowed
    sentence: 2f99ead141ed
  - keyword: ImagedVolumeHeight
    type: 1C
    required_if: ImageType[3] == "VOLUME"
    otherwise: allowed
    sentence: 2f99ead141ed
  - keyword: ImagedVolumeDepth
    type: 1C
    required_if: ImageType[3] == "VOLUME"
    otherwise: allowed
    sentence: 2f99ead141ed
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 3
      - 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
      - RGB
      - YBR_FULL_422
      - YBR_ICT
      - YBR_RCT
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    enumerated:
      - 0
  - keyword: NumberOfFrames
    type: 1
    value_sets:
      - enumerated:
          - 1
        when: ImageType[3] in ("LOCALIZER", "LABEL")
        sentence: dd628f87fd8e
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
  - keyword: BitsStored
    type: 1
    checks:
      - require: this == BitsAllocated
        sentence: bbb746fe1fd4
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 0110e74be3a5
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
  - keyword: AcquisitionDateTime
    type: 1
  - keyword: AcquisitionDuration
    type: 3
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
  - keyword: RescaleIntercept
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    sentence: 96cf6e6f1037
    enumerated:
      - 0
  - keyword: RescaleSlope
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    sentence: 96cf6e6f1037
    enumerated:
      - 1
  - keyword: VolumetricProperties
    type: 1
    enumerated:
      - VOLUME
  - keyword: SpecimenLabelInImage
    type: 1
    enumerated:
      - "YES"
      - "NO"
    checks:
      - require: not (ImageType[3] in ("OVERVIEW", "LABEL")) or this == "YES"
        sentence: 9b9ccb9bbfbc
      - require: not (ImageType[3] in ("THUMBNAIL", "VOLUME")) or this == "NO"
        sentence: 82638d89eb7b
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: FocusMethod
    type: 1
    enumerated:
      - AUTO
      - MANUAL
  - keyword: ExtendedDepthOfField
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: NumberOfFocalPlanes
    type: 1C
    required_if: ExtendedDepthOfField == "YES"
    sentence: 7f2b693bef62
  - keyword: DistanceBetweenFocalPlanes
    type: 1C
    required_if: ExtendedDepthOfField == "YES"
    sentence: 7f2b693bef62
  - keyword: AcquisitionDeviceProcessingDescription
    type: 3
  - keyword: ConvolutionKernel
    type: 3
  - keyword: RecommendedAbsentPixelCIELabValue
    type: 3
