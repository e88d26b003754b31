# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced XA/XRF Image
table: C.8.19.2-1
section: C.8.19.2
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
  - keyword: PlanesInAcquisition
    type: 1
    enumerated:
      - SINGLE PLANE
      - BIPLANE
      - UNDEFINED
  - keyword: PlaneIdentification
    type: 1C
    required_if: PlanesInAcquisition != "UNDEFINED"
    sentence: 216283085d72
    defined:
      - MONOPLANE
      - PLANE A
      - PLANE B
  - keyword: AcquisitionNumber
    type: 3
  - keyword: AcquisitionDateTime
    type: 1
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
        sentence: f9cc883cea9e
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PixelRepresentation
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME1
      - MONOCHROME2
  - keyword: AcquisitionProtocolName
    type: 3
  - keyword: AcquisitionProtocolDescription
    type: 3
  - keyword: ScanOptions
    type: 3
    defined:
      - TOMO
      - CHASE
      - STEP
      - ROTA
  - keyword: ContentQualification
    type: 1
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
  - keyword: PatientOrientationCodeSequence
    type: 1C
    required_if: PositionerType == "CARM" and CArmPositionerTabletopRelationship == "YES"
    otherwise: allowed
    sentence: d2ab993efc94
    items: 1
    attributes:
      - include: code_sequence
      - keyword: PatientOrientationModifierCodeSequence
        type: 1C
        required_if: fact(orientation_needs_modifier)
        sentence: 33c84eb15b8d
        items: 1
        attributes:
          - include: code_sequence
  - keyword: PatientGantryRelationshipCodeSequence
    type: 2C
    required_if: PositionerType == "CARM" and CArmPositionerTabletopRelationship == "YES"
    otherwise: allowed
    sentence: d2ab993efc94
    items: 0-1
    attributes:
      - include: code_sequence
  - keyword: ExaminedBodyThickness
    type: 3
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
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
  - keyword: ReferencedOtherPlaneSequence
    type: 1C
    required_if: PlanesInAcquisition == "BIPLANE"
    sentence: 3a59456ec19d
    items: 1
    attributes:
      - include: image_sop_instance_reference
  - keyword: ReferencedImageEvidenceSequence
    type: 1C
    required_if: present(ReferencedImageSequence)
    sentence: c5de6dbc04fa
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: SourceImageEvidenceSequence
    type: 1C
    required_if: present(SourceImageSequence)
    sentence: b4735605bc5c
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: ImageComments
    type: 3
  - keyword: QualityControlImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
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
