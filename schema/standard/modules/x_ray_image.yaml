# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Image
table: C.8-26
section: C.8.7.1
attributes:
  - keyword: FrameIncrementPointer
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6ef3162c192c
    value_sets:
      - enumerated:
          - FrameTime
          - FrameTimeVector
        origin: grammar
  - keyword: LossyImageCompression
    type: 1C
    required_if: fact(lossy_compressed)
    otherwise: allowed
    sentence: a9d22de27302
    value_sets:
      - enumerated:
          - "00"
          - "01"
        origin: grammar
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
        position: 1
        origin: grammar
      - enumerated:
          - PRIMARY
          - SECONDARY
        position: 2
        origin: grammar
      - enumerated:
          - SINGLE PLANE
          - BIPLANE A
          - BIPLANE B
        position: 3
        origin: grammar
  - keyword: PixelIntensityRelationship
    type: 1
    value_sets:
      - defined:
          - LIN
          - LOG
          - DISP
        origin: grammar
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME2
        origin: grammar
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
          - 10
          - 12
          - 16
        origin: grammar
  - keyword: HighBit
    type: 1
  - keyword: PixelRepresentation
    type: 1
  - keyword: ScanOptions
    type: 3
    value_sets:
      - defined:
          - EKG
          - PHY
          - TOMO
          - CHASE
          - ROTA
        origin: grammar
  - include: general_anatomy_optional
  - keyword: RWavePointer
    type: 3
  - keyword: ReferencedImageSequence
    type: 1C
    required_if: ImageType[3] in ("BIPLANE A", "BIPLANE B")
    otherwise: allowed
    sentence: b118a6804d0a
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
  - keyword: DerivationDescription
    type: 3
  - keyword: AcquisitionDeviceProcessingDescription
    type: 3
  - keyword: FrameLabelVector
    type: 3
  - keyword: FrameDimensionPointer
    type: 3
    otherwise: allowed
    forbidden_if: unknown
    sentence: a31dcf983e11
    origin: unread
    value_sets:
      - defined:
          - FrameTime
          - FrameTimeVector
        when: unread
        sentence: 6527a50f4090
      - defined:
          - PositionerPrimaryAngleIncrement
          - PositionerSecondaryAngleIncrement
        when: unread
        sentence: e2fd0ac18a57
      - defined:
          - TableVerticalIncrement
          - TableLongitudinalIncrement
          - TableLateralIncrement
        when: unread
        sentence: e2bd28fc911d
      - defined:
          - FrameLabelVector
        when: unread
        sentence: 62ad92376c53
  - keyword: CalibrationImage
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
