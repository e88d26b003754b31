# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Image
table: C.8-38
section: C.8.8.2
attributes:
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: PixelRepresentation
    type: 1
  - keyword: PixelIntensityRelationship
    type: 3
  - keyword: PixelIntensityRelationshipSign
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b2dde229e3db
    value_sets:
      - enumerated:
          - 1
          - -1
        origin: grammar
  - keyword: RTImageLabel
    type: 1
  - keyword: RTImageName
    type: 3
  - keyword: RTImageDescription
    type: 3
  - keyword: ImageType
    type: 1
  - keyword: ConversionType
    type: 2
    value_sets:
      - defined:
          - DV
          - DI
          - DF
          - WSD
        origin: grammar
  - keyword: ReportedValuesOrigin
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: e15c9973032b
    value_sets:
      - enumerated:
          - OPERATOR
          - PLAN
          - ACTUAL
        origin: grammar
  - keyword: RTImagePlane
    type: 1
    value_sets:
      - enumerated:
          - NORMAL
          - NON_NORMAL
        origin: grammar
  - keyword: XRayImageReceptorTranslation
    type: 3
  - keyword: XRayImageReceptorAngle
    type: 2
  - keyword: RTImageOrientation
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 9d37df134864
  - keyword: ImagePlanePixelSpacing
    type: 2
  - keyword: RTImagePosition
    type: 2
  - keyword: RadiationMachineName
    type: 2
  - keyword: PrimaryDosimeterUnit
    type: 2
    value_sets:
      - enumerated:
          - MU
          - MINUTE
        origin: grammar
  - keyword: RadiationMachineSAD
    type: 2
  - keyword: RadiationMachineSSD
    type: 3
  - keyword: RTImageSID
    type: 2
  - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: EnhancedRTBeamLimitingDeviceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 030b6977985f
    attributes:
      - include: rt_beam_limiting_device_definition
  - keyword: SourceToReferenceObjectDistance
    type: 3
  - keyword: ReferencedRTPlanSequence
    type: 3
    attributes:
      - include: sop_instance_reference
  - keyword: ReferencedBeamNumber
    type: 3
  - keyword: ReferencedFractionGroupNumber
    type: 3
  - keyword: FractionNumber
    type: 3
  - keyword: ClinicalFractionNumber
    type: 3
  - keyword: StartCumulativeMetersetWeight
    type: 3
  - keyword: EndCumulativeMetersetWeight
    type: 3
  - keyword: ExposureSequence
    type: 3
    attributes:
      - keyword: ReferencedFrameNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 906bd2d9fa3b
      - keyword: KVP
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 5340c3cf3fd7
      - keyword: PrimaryFluenceModeSequence
        type: 3
        attributes:
          - keyword: FluenceMode
            type: 1
            value_sets:
              - enumerated:
                  - STANDARD
                  - NON_STANDARD
                origin: grammar
          - keyword: FluenceModeID
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: df8be440f07d
      - keyword: XRayTubeCurrent
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 7a37d14b5ac9
      - keyword: XRayTubeCurrentInmA
        type: 3
      - keyword: ExposureTime
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 2df1c59d6e23
      - keyword: ExposureTimeInms
        type: 3
      - keyword: MetersetExposure
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 040858f41be6
      - keyword: DiaphragmPosition
        type: 3
      - keyword: BeamLimitingDeviceSequence
        type: 3
        attributes:
          - keyword: RTBeamLimitingDeviceType
            type: 1
            value_sets:
              - enumerated:
                  - X
                  - "Y"
                  - ASYMX
                  - ASYMY
                  - MLCX
                  - MLCY
                origin: grammar
          - keyword: SourceToBeamLimitingDeviceDistance
            type: 3
          - keyword: NumberOfLeafJawPairs
            type: 1
          - keyword: LeafPositionBoundaries
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 1768741d71b6
          - keyword: LeafJawPositions
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 95f8e181f7b9
      - keyword: EnhancedRTBeamLimitingOpeningSequence
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 4243025bc42c
        attributes:
          - include: rt_beam_limiting_device_opening_definition
      - keyword: GantryAngle
        type: 3
      - keyword: GantryPitchAngle
        type: 3
      - keyword: BeamLimitingDeviceAngle
        type: 3
      - keyword: PatientSupportAngle
        type: 3
      - keyword: TableTopPitchAngle
        type: 3
      - keyword: TableTopRollAngle
        type: 3
      - keyword: TableTopVerticalPosition
        type: 3
      - keyword: TableTopLongitudinalPosition
        type: 3
      - keyword: TableTopLateralPosition
        type: 3
      - keyword: ApplicatorSequence
        type: 3
        attributes:
          - keyword: ApplicatorID
            type: 1
          - keyword: AccessoryCode
            type: 3
          - keyword: ApplicatorType
            type: 1
            value_sets:
              - defined:
                  - ELECTRON_SQUARE
                  - ELECTRON_RECT
                  - ELECTRON_CIRC
                  - ELECTRON_SHORT
                  - ELECTRON_OPEN
                  - PHOTON_SQUARE
                  - PHOTON_RECT
                  - PHOTON_CIRC
                  - INTRAOPERATIVE
                  - STEREOTACTIC
                origin: grammar
          - keyword: ApplicatorGeometrySequence
            type: 3
            attributes:
              - keyword: ApplicatorApertureShape
                type: 1
                value_sets:
                  - defined:
                      - SYM_SQUARE
                      - SYM_RECTANGLE
                      - SYM_CIRCULAR
                    origin: grammar
              - keyword: ApplicatorOpening
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 4cd1e8578a54
              - keyword: ApplicatorOpeningX
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 97b8f41a9700
              - keyword: ApplicatorOpeningY
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 62b6fd20d936
          - keyword: SourceToApplicatorMountingPositionDistance
            type: 3
          - keyword: ApplicatorDescription
            type: 3
      - keyword: GeneralAccessorySequence
        type: 3
        attributes:
          - keyword: GeneralAccessoryNumber
            type: 1
          - keyword: GeneralAccessoryID
            type: 1
          - keyword: GeneralAccessoryDescription
            type: 3
          - keyword: GeneralAccessoryType
            type: 3
            value_sets:
              - defined:
                  - GRATICULE
                  - IMAGE_DETECTOR
                  - RETICLE
                origin: grammar
          - keyword: AccessoryCode
            type: 3
          - keyword: SourceToGeneralAccessoryDistance
            type: 3
      - keyword: NumberOfBlocks
        type: 1
      - keyword: BlockSequence
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 803bf0c577f6
        attributes:
          - keyword: BlockTrayID
            type: 3
          - keyword: TrayAccessoryCode
            type: 3
          - keyword: AccessoryCode
            type: 3
          - keyword: SourceToBlockTrayDistance
            type: 2
          - keyword: BlockType
            type: 1
            value_sets:
              - enumerated:
                  - SHIELDING
                  - APERTURE
                origin: grammar
          - keyword: BlockDivergence
            type: 2
            value_sets:
              - enumerated:
                  - PRESENT
                  - ABSENT
                origin: grammar
          - keyword: BlockMountingPosition
            type: 3
            value_sets:
              - enumerated:
                  - PATIENT_SIDE
                  - SOURCE_SIDE
                origin: grammar
          - keyword: BlockNumber
            type: 1
          - keyword: BlockName
            type: 3
          - keyword: MaterialID
            type: 2
          - keyword: BlockThickness
            type: 3
          - keyword: BlockNumberOfPoints
            type: 2
          - keyword: BlockData
            type: 2
  - keyword: FluenceMapSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7677136d15ad
    attributes:
      - keyword: FluenceDataSource
        type: 1
        value_sets:
          - enumerated:
              - CALCULATED
              - MEASURED
            origin: grammar
      - keyword: FluenceDataScale
        type: 3
  - keyword: GantryAngle
    type: 3
  - keyword: GantryPitchAngle
    type: 3
  - keyword: BeamLimitingDeviceAngle
    type: 3
  - keyword: PatientSupportAngle
    type: 3
  - keyword: TableTopEccentricAxisDistance
    type: 3
  - keyword: TableTopEccentricAngle
    type: 3
  - keyword: TableTopPitchAngle
    type: 3
  - keyword: TableTopRollAngle
    type: 3
  - keyword: TableTopVerticalPosition
    type: 3
  - keyword: TableTopLongitudinalPosition
    type: 3
  - keyword: TableTopLateralPosition
    type: 3
  - keyword: IsocenterPosition
    type: 3
  - keyword: PatientPosition
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: dd6dc280be40
  - keyword: ExposureTime
    type: 3
  - keyword: ExposureTimeInms
    type: 3
  - keyword: MetersetExposure
    type: 3
