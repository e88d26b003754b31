# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Image
table: C.8-26
section: C.8.7.1
attributes:
  - keyword: FrameIncrementPointer
    type: 1C
    required_if: NumberOfFrames > 1
    otherwise: allowed
    sentence: 6ef3162c192c
    origin: reading
    enumerated:
      - FrameTime
      - FrameTimeVector
  - keyword: LossyImageCompression
    type: 1C
    required_if: fact(lossy_compressed)
    otherwise: allowed
    sentence: a9d22de27302
    enumerated:
      - "00"
      - "01"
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
      - enumerated:
          - SINGLE PLANE
          - BIPLANE A
          - BIPLANE B
        position: 3
  - keyword: PixelIntensityRelationship
    type: 1
    defined:
      - LIN
      - LOG
      - DISP
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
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
      - 10
      - 12
      - 16
  - keyword: HighBit
    type: 1
  - keyword: PixelRepresentation
    type: 1
  - keyword: ScanOptions
    type: 3
    defined:
      - EKG
      - PHY
      - TOMO
      - CHASE
      - ROTA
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
    forbidden_if: count(this) == 1 and this in (tag(FrameTime), tag(FrameTimeVector))
    sentence: a31dcf983e11
    origin: reading
    value_sets:
      - defined:
          - FrameTime
          - FrameTimeVector
        when: false
        sentence: 6527a50f4090
        origin: reading
      - defined:
          - PositionerPrimaryAngleIncrement
          - PositionerSecondaryAngleIncrement
        when: false
        sentence: e2fd0ac18a57
        origin: reading
      - defined:
          - TableVerticalIncrement
          - TableLongitudinalIncrement
          - TableLateralIncrement
        when: false
        sentence: e2bd28fc911d
        origin: reading
      - defined:
          - FrameLabelVector
        when: false
        sentence: 62ad92376c53
        origin: reading
  - keyword: CalibrationImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
