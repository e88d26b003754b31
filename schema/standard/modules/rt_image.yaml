# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Image
table: C.8-38
section: C.8.8.2
attributes:
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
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
    value_sets:
      - enumerated:
          - 8
        when: BitsAllocated == 8
        sentence: 977702528c2d
      - enumerated:
          - 12
          - 13
          - 14
          - 15
          - 16
        when: BitsAllocated == 16
        sentence: 7510e17a0c13
  - keyword: HighBit
    type: 1
  - keyword: PixelRepresentation
    type: 1
    value_sets:
      - enumerated:
          - 0
        when: BitsAllocated == 8
        sentence: 977702528c2d
  - keyword: PixelIntensityRelationship
    type: 3
    defined:
      - LIN
      - LOG
      - OTHER
  - keyword: PixelIntensityRelationshipSign
    type: 1C
    required_if: present(PixelIntensityRelationship)
    sentence: 84730f248ad4
    enumerated:
      - 1
      - -1
  - keyword: RTImageLabel
    type: 1
  - keyword: RTImageName
    type: 3
  - keyword: RTImageDescription
    type: 3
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
      - defined:
          - DRR
          - PORTAL
          - SIMULATOR
          - RADIOGRAPH
          - BLANK
          - FLUENCE
        position: 3
  - keyword: ConversionType
    type: 2
    defined:
      - DV
      - DI
      - DF
      - WSD
  - keyword: ReportedValuesOrigin
    type: 2C
    required_if: ImageType[3] in ("SIMULATOR", "PORTAL")
    sentence: c7245ee36faf
    enumerated:
      - OPERATOR
      - PLAN
      - ACTUAL
  - keyword: RTImagePlane
    type: 1
    enumerated:
      - NORMAL
      - NON_NORMAL
  - keyword: XRayImageReceptorTranslation
    type: 3
  - keyword: XRayImageReceptorAngle
    type: 2
  - keyword: RTImageOrientation
    type: 2C
    required_if: RTImagePlane == "NON_NORMAL"
    otherwise: allowed
    sentence: be07c1e1bfed
  - keyword: ImagePlanePixelSpacing
    type: 2
  - keyword: RTImagePosition
    type: 2
  - keyword: RadiationMachineName
    type: 2
  - keyword: PrimaryDosimeterUnit
    type: 2
    enumerated:
      - MU
      - MINUTE
  - keyword: RadiationMachineSAD
    type: 2
  - keyword: RadiationMachineSSD
    type: 3
  - keyword: RTImageSID
    type: 2
  - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: EnhancedRTBeamLimitingDeviceSequence
    type: 1C
    required_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
    sentence: f92f5ab86b87
    items: 1-n
    attributes:
      - include: rt_beam_limiting_device_definition
  - keyword: SourceToReferenceObjectDistance
    type: 3
  - keyword: ReferencedRTPlanSequence
    type: 3
    items: 1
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
    items: 1-n
    attributes:
      - keyword: ReferencedFrameNumber
        type: 1C
        required_if: count(top.ExposureSequence) > 1 and top.NumberOfFrames > 1
        otherwise: count(top.ExposureSequence) > 1 and present(top.NumberOfFrames)
        sentence: 7d43cde3efad
        origin: reading
      - keyword: KVP
        type: 2C
        required_if: ImageType[3] in ("PORTAL", "SIMULATOR", "RADIOGRAPH")
        sentence: e482d46c9d82
      - keyword: PrimaryFluenceModeSequence
        type: 3
        items: 1
        attributes:
          - keyword: FluenceMode
            type: 1
            enumerated:
              - STANDARD
              - NON_STANDARD
          - keyword: FluenceModeID
            type: 1C
            required_if: FluenceMode == "NON_STANDARD"
            sentence: ffd0e73c661a
      - keyword: XRayTubeCurrent
        type: 2C
        required_if: ImageType[3] in ("SIMULATOR", "RADIOGRAPH")
        otherwise: allowed
        sentence: a3a6f91137c9
      - keyword: XRayTubeCurrentInmA
        type: 3
      - keyword: ExposureTime
        type: 2C
        required_if: ImageType[3] in ("SIMULATOR", "RADIOGRAPH")
        otherwise: allowed
        sentence: a3a6f91137c9
      - keyword: ExposureTimeInms
        type: 3
      - keyword: MetersetExposure
        type: 2C
        required_if: ImageType[3] == "PORTAL"
        sentence: 49c24f18564a
      - keyword: DiaphragmPosition
        type: 3
      - keyword: BeamLimitingDeviceSequence
        type: 3
        otherwise: allowed
        forbidden_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: 35bc5c46f017
        items: 1-n
        attributes:
          - keyword: RTBeamLimitingDeviceType
            type: 1
            enumerated:
              - X
              - "Y"
              - ASYMX
              - ASYMY
              - MLCX
              - MLCY
          - keyword: SourceToBeamLimitingDeviceDistance
            type: 3
          - keyword: NumberOfLeafJawPairs
            type: 1
          - keyword: LeafPositionBoundaries
            type: 2C
            required_if: RTBeamLimitingDeviceType in ("MLCX", "MLCY")
            otherwise: allowed
            sentence: f8b56c247ae4
          - keyword: LeafJawPositions
            type: 1C
            required_if: absent(EnhancedRTBeamLimitingDeviceDefinitionFlag) or (present(EnhancedRTBeamLimitingDeviceDefinitionFlag) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "NO")
            sentence: 68ac3cabf005
      - keyword: EnhancedRTBeamLimitingOpeningSequence
        type: 2C
        required_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: f92f5ab86b87
        items: 0-n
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
        items: 1
        attributes:
          - keyword: ApplicatorID
            type: 1
          - keyword: AccessoryCode
            type: 3
          - keyword: ApplicatorType
            type: 1
            defined:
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
          - keyword: ApplicatorGeometrySequence
            type: 3
            items: 1
            attributes:
              - keyword: ApplicatorApertureShape
                type: 1
                defined:
                  - SYM_SQUARE
                  - SYM_RECTANGLE
                  - SYM_CIRCULAR
              - keyword: ApplicatorOpening
                type: 1C
                required_if: ApplicatorApertureShape in ("SYM_SQUARE", "SYM_CIRCULAR")
                sentence: 439ab1dc945f
              - keyword: ApplicatorOpeningX
                type: 1C
                required_if: ApplicatorApertureShape == "SYM_RECTANGLE"
                sentence: de54f4d10041
              - keyword: ApplicatorOpeningY
                type: 1C
                required_if: ApplicatorApertureShape == "SYM_RECTANGLE"
                sentence: de54f4d10041
          - keyword: SourceToApplicatorMountingPositionDistance
            type: 3
          - keyword: ApplicatorDescription
            type: 3
      - keyword: GeneralAccessorySequence
        type: 3
        items: 1-n
        attributes:
          - keyword: GeneralAccessoryNumber
            type: 1
          - keyword: GeneralAccessoryID
            type: 1
          - keyword: GeneralAccessoryDescription
            type: 3
          - keyword: GeneralAccessoryType
            type: 3
            defined:
              - GRATICULE
              - IMAGE_DETECTOR
              - RETICLE
          - keyword: AccessoryCode
            type: 3
          - keyword: SourceToGeneralAccessoryDistance
            type: 3
      - keyword: NumberOfBlocks
        type: 1
      - keyword: BlockSequence
        type: 2C
        required_if: NumberOfBlocks != 0
        sentence: 49be7046b673
        items: 0-n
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
            enumerated:
              - SHIELDING
              - APERTURE
          - keyword: BlockDivergence
            type: 2
            enumerated:
              - PRESENT
              - ABSENT
          - keyword: BlockMountingPosition
            type: 3
            enumerated:
              - PATIENT_SIDE
              - SOURCE_SIDE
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
    required_if: ImageType[3] == "FLUENCE"
    sentence: 0f40147c2757
    items: 1
    attributes:
      - keyword: FluenceDataSource
        type: 1
        enumerated:
          - CALCULATED
          - MEASURED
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
    required_if: present(IsocenterPosition)
    otherwise: allowed
    sentence: 7799b3fcb952
    defined:
      - SITTING
      - HFP
      - HFS
      - HFDR
      - HFDL
      - FFDR
      - FFDL
      - FFP
      - FFS
      - LFP
      - LFS
      - RFP
      - RFS
      - AFDR
      - AFDL
      - PFDR
      - PFDL
  - keyword: ExposureTime
    type: 3
  - keyword: ExposureTimeInms
    type: 3
  - keyword: MetersetExposure
    type: 3
