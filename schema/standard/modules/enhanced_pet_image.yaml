# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced PET Image
table: C.8.22-3
section: C.8.22.3
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
          - MIXED
        position: 1
      - enumerated:
          - PRIMARY
        position: 2
      - defined:
          - ANGIO
          - CARDIAC
          - CARDIAC_GATED
          - CARDRESP_GATED
          - DYNAMIC
          - FLUOROSCOPY
          - LOCALIZER
          - MOTION
          - PERFUSION
          - PRE_CONTRAST
          - POST_CONTRAST
          - RESP_GATED
          - REST
          - STATIC
          - STRESS
          - VOLUME
          - NON_PARALLEL
          - PARALLEL
          - WHOLE_BODY
        position: 3
      - defined:
          - ADDITION
          - DIVISION
          - MASKED
          - MAXIMUM
          - MEAN
          - MINIMUM
          - MULTIPLICATION
          - RESAMPLED
          - STD_DEVIATION
          - SUBTRACTION
          - NONE
          - QUANTITY
          - MIXED
        position: 4
  - include: common_ct_mr_and_photoacoustic_image_description
  - keyword: AcquisitionNumber
    type: 3
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: ImageType[1] == "ORIGINAL" and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
    otherwise: allowed
    sentence: 6ad8726ddfd9
    origin: reading
  - keyword: AcquisitionDuration
    type: 1C
    required_if: ImageType[1] == "ORIGINAL" and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
    otherwise: allowed
    sentence: 6ad8726ddfd9
    origin: reading
  - include: hierarchical_evidence_reference
  - keyword: SamplesPerPixel
    type: 1
    checks:
      - require: this == 1
        sentence: 781d6b14b55b
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
  - keyword: BitsAllocated
    type: 1
    checks:
      - require: this == 16
        sentence: 054502cc63bc
  - keyword: BitsStored
    type: 1
    checks:
      - require: this == 16
        sentence: 054502cc63bc
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
  - keyword: ContentQualification
    type: 1
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
  - keyword: ImageComments
    type: 3
  - keyword: BurnedInAnnotation
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
    otherwise: allowed
    sentence: fb38494abf75
    enumerated:
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: LossyImageCompression
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
    otherwise: allowed
    sentence: fb38494abf75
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
    type: 1
    enumerated:
      - IDENTITY
  - keyword: IconImageSequence
    type: 3
    items: 1
    attributes:
      - include: image_pixel_macro
  - include: rt_equipment_mapping_and_plan_reference
