# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced Mammography Image
table: C.8.31-1
section: C.8.31.1
attributes:
  - keyword: PositionerMotion
    type: 1
  - keyword: PositionerType
    type: 1
    enumerated:
      - MAMMOGRAPHIC
  - keyword: ContentQualification
    type: 1
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
  - keyword: AcquisitionDateTime
    type: 1
  - keyword: AcquisitionDuration
    type: 1
  - include: digital_x_ray_detector
  - keyword: KVP
    type: 1
  - keyword: XRayTubeCurrentInmA
    type: 1C
    required_if: absent(ExposureInmAs)
    otherwise: allowed
    sentence: c49e9fb1ab00
  - keyword: ExposureTimeInms
    type: 1C
    required_if: absent(ExposureInmAs)
    otherwise: allowed
    sentence: c49e9fb1ab00
  - keyword: ExposureInmAs
    type: 1C
    required_if: absent(ExposureTimeInms) or absent(XRayTubeCurrentInmA)
    otherwise: allowed
    sentence: d40b57ed1ba6
  - keyword: FocalSpots
    type: 1
  - keyword: AnodeTargetMaterial
    type: 1
    defined:
      - TUNGSTEN
      - MOLYBDENUM
      - RHODIUM
  - keyword: BodyPartThickness
    type: 1
  - keyword: CompressionForce
    type: 1
  - keyword: CompressionPressure
    type: 3
  - keyword: CompressionContactArea
    type: 3
  - keyword: PaddleDescription
    type: 1
  - keyword: ExposureControlMode
    type: 1
    defined:
      - AUTOMATIC
      - MANUAL
  - keyword: ExposureControlModeDescription
    type: 1
  - keyword: PatientOrientation
    type: 1C
    required_if: has_value(ViewCodeSequence) and not has_code(ViewCodeSequence, "119376003", "SCT") and not has_code(ViewCodeSequence, "127457009", "SCT")
    otherwise: allowed
    sentence: 2db0809dcefe
    origin: reading
  - keyword: ImageComments
    type: 3
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME1
      - MONOCHROME2
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
  - keyword: BitsStored
    type: 1
    enumerated:
      - 8
      - 9
      - 10
      - 11
      - 12
      - 13
      - 14
      - 15
      - 16
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 2ba6d2063c18
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
  - keyword: QualityControlImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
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
  - keyword: OrganDose
    type: 1
  - keyword: EntranceDoseInmGy
    type: 1
  - keyword: EntranceDoseDerivation
    type: 3
    enumerated:
      - IAK
      - ESAK
      - ESDBS
      - ESDNOBS
  - keyword: TypeOfDetectorMotion
    type: 1
  - keyword: IconImageSequence
    type: 3
    items: 1
    attributes:
      - include: image_pixel_macro
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
      - INVERSE
