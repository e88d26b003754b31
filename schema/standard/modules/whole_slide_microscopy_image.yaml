# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Whole Slide Microscopy Image
table: C.8.12.4-1
section: C.8.12.4
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - defined:
          - VOLUME
          - LABEL
          - OVERVIEW
          - THUMBNAIL
        position: 3
      - defined:
          - NONE
          - RESAMPLED
        position: 4
    paragraph: para_7a877f73-4d9d-41b5-86d4-a8c3bbfedf52
  - keyword: ImagedVolumeWidth
    type: 1C
    required_if: ImageType[3] == "VOLUME"
    otherwise: allowed
    sentence: 2f99ead141ed
    paragraph: para_527b99b6-dcd9-4cf6-b39b-d6297650ed22
  - keyword: ImagedVolumeHeight
    type: 1C
    required_if: ImageType[3] == "VOLUME"
    otherwise: allowed
    sentence: 2f99ead141ed
    paragraph: para_7d74f163-5761-4f91-a8ae-8290e3b9ea37
  - keyword: ImagedVolumeDepth
    type: 1C
    required_if: ImageType[3] == "VOLUME"
    otherwise: allowed
    sentence: 2f99ead141ed
    paragraph: para_5775ffda-19ac-4045-831e-c73732267106
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 3
      - 1
    paragraph: para_b62baceb-24ad-476e-a14a-73b9f72d6aaf
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
      - RGB
      - YBR_FULL_422
      - YBR_ICT
      - YBR_RCT
    paragraph: para_b901cd97-630b-460b-8fb9-5ecd391b891a
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    enumerated:
      - 0
    paragraph: para_530c8d2f-6fdd-4c40-b504-f4a8dc0bd8cd
  - keyword: NumberOfFrames
    type: 1
    value_sets:
      - enumerated:
          - 1
        when: ImageType[3] in ("THUMBNAIL", "LABEL", "OVERVIEW")
        sentence: 40c729dc47d6
    paragraph: para_305dffa2-cc70-4472-81da-73a738d8d1db
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_cbf7b471-b8a3-4750-9c1d-2ca54d2bb4f1
  - keyword: BitsStored
    type: 1
    checks:
      - require: this == BitsAllocated
        sentence: bbb746fe1fd4
    paragraph: para_96aab365-eb6b-436f-8138-f7588ffca6dd
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 0110e74be3a5
    paragraph: para_83751af4-4d9b-46fc-8d69-bc09c8d1e352
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_b700e075-4a9d-4a61-afb1-ae30adad9dea
  - keyword: AcquisitionDateTime
    type: 1
    paragraph: para_2e4a21ca-ffb2-44a1-b5a2-b83f1fdc0d2a
  - keyword: AcquisitionDuration
    type: 3
    paragraph: para_7df8e394-3aa7-4caf-846c-513636d31901
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_4aff7a88-963a-4091-8410-1ddb1633f079
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_c749a690-593b-4d8f-926b-2004ef60000e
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
    paragraph: para_3946db61-c165-4887-a78a-bd03d929c27d
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    sentence: 96cf6e6f1037
    enumerated:
      - IDENTITY
    paragraph: para_70fd85d0-e584-43d7-b383-bc34726f91f5
  - keyword: RescaleIntercept
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    sentence: 96cf6e6f1037
    enumerated:
      - 0
    paragraph: para_e2f2e20b-0387-4714-a0bd-d9de38de027b
  - keyword: RescaleSlope
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    sentence: 96cf6e6f1037
    enumerated:
      - 1
    paragraph: para_4662954f-b9d0-49c8-9b6a-4267cbc61e7e
  - keyword: VolumetricProperties
    type: 1
    enumerated:
      - VOLUME
    paragraph: para_f5267ea9-d4d3-4a37-a784-cd8ee429fcd7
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
    paragraph: para_c0abbc80-e1e3-4b82-bedf-eea3f41d842c
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_23c65759-8224-43f0-8108-57bff7f37706
  - keyword: FocusMethod
    type: 1
    enumerated:
      - AUTO
      - MANUAL
    paragraph: para_586b80ce-456d-463d-b027-724795730615
  - keyword: ExtendedDepthOfField
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_11a9e07c-51da-4879-a1af-bc25a65ef11a
  - keyword: NumberOfFocalPlanes
    type: 1C
    required_if: ExtendedDepthOfField == "YES"
    sentence: 7f2b693bef62
    paragraph: para_fc6c38e1-8ef4-4520-83aa-72fab24906e9
  - keyword: DistanceBetweenFocalPlanes
    type: 1C
    required_if: ExtendedDepthOfField == "YES"
    sentence: 7f2b693bef62
    paragraph: para_ce231990-9544-441f-ac94-839240b1a9a8
  - keyword: AcquisitionDeviceProcessingDescription
    type: 3
    paragraph: para_60299af4-b84c-499c-b553-00a86a20c1bc
  - keyword: ConvolutionKernel
    type: 3
    paragraph: para_77958b06-4812-48dc-8878-7caa542d1120
  - keyword: RecommendedAbsentPixelCIELabValue
    type: 3
    paragraph: para_04b27051-8d00-4970-a1c8-a7c03dd6dccd
