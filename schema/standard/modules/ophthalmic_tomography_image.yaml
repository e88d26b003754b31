# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Tomography Image
table: C.8.17.7-1
section: C.8.17.7
attributes:
  - keyword: OphthalmicVolumetricPropertiesFlag
    type: 1C
    required_if: fact(fit_for_volume_processing)
    otherwise: allowed
    sentence: 7aeedcec4cac
    enumerated:
      - "YES"
      - "NO"
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
        position: 1
      - enumerated:
          - PRIMARY
          - SECONDARY
        position: 2
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
  - keyword: AcquisitionDateTime
    type: 1
  - keyword: AcquisitionDuration
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
  - keyword: AcquisitionNumber
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
  - keyword: BitsStored
    type: 1
    enumerated:
      - 8
      - 12
      - 16
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: da98551f4bbb
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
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
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: ConcatenationFrameOffsetNumber
    type: 1
    enumerated:
      - 0
  - keyword: InConcatenationNumber
    type: 1
    enumerated:
      - 1
  - keyword: InConcatenationTotalNumber
    type: 1
    enumerated:
      - 1
  - keyword: ImageComments
    type: 3
