# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced XA/XRF Image
table: C.8.19.2-1
section: C.8.19.2
attributes:
  - keyword: ImageType
    type: 1
  - keyword: PlanesInAcquisition
    type: 1
  - keyword: PlaneIdentification
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1de2dc3d5528
    value_sets:
      - defined:
          - MONOPLANE
          - PLANE A
          - PLANE B
        origin: grammar
  - keyword: AcquisitionNumber
    type: 3
  - keyword: AcquisitionDateTime
    type: 1
  - keyword: BitsAllocated
    type: 1
    value_sets:
      - enumerated:
          - 8
          - 16
        origin: grammar
  - keyword: BitsStored
    type: 1
    value_sets:
      - enumerated:
          - 8
          - 9
          - 10
          - 11
          - 12
          - 13
          - 14
          - 15
          - 16
        origin: grammar
  - keyword: HighBit
    type: 1
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PixelRepresentation
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME1
          - MONOCHROME2
        origin: grammar
  - keyword: AcquisitionProtocolName
    type: 3
  - keyword: AcquisitionProtocolDescription
    type: 3
  - keyword: ScanOptions
    type: 3
    value_sets:
      - defined:
          - TOMO
          - CHASE
          - STEP
          - ROTA
        origin: grammar
  - keyword: ContentQualification
    type: 1
    value_sets:
      - enumerated:
          - PRODUCT
          - RESEARCH
          - SERVICE
        origin: grammar
  - keyword: PatientOrientationCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 10b13b3c3ed2
    attributes:
      - include: code_sequence
      - keyword: PatientOrientationModifierCodeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6f49247655cf
        attributes:
          - include: code_sequence
  - keyword: PatientGantryRelationshipCodeSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 0504708a71c1
    attributes:
      - include: code_sequence
  - keyword: ExaminedBodyThickness
    type: 3
  - keyword: BurnedInAnnotation
    type: 1
    value_sets:
      - enumerated:
          - "NO"
        origin: grammar
  - keyword: RecognizableVisualFeatures
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: LossyImageCompression
    type: 1
    value_sets:
      - enumerated:
          - "00"
          - "01"
        origin: grammar
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6ddc4544b3a7
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9cf23572a02c
  - keyword: ReferencedOtherPlaneSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 67be0b10d906
    attributes:
      - include: image_sop_instance_reference
  - keyword: ReferencedImageEvidenceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 23c334cd2288
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: SourceImageEvidenceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c929efc4d97e
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ReferencedInstanceSequence
    type: 3
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: ImageComments
    type: 3
  - keyword: QualityControlImage
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: IconImageSequence
    type: 3
    attributes:
      - include: image_pixel_macro
  - keyword: PresentationLUTShape
    type: 1
    value_sets:
      - enumerated:
          - IDENTITY
          - INVERSE
        origin: grammar
