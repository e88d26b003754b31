# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beams
table: C.8-50
section: C.8.8.14
attributes:
  - keyword: BeamSequence
    type: 1
    attributes:
      - keyword: BeamNumber
        type: 1
      - keyword: BeamName
        type: 3
      - keyword: EntityLongLabel
        type: 3
      - keyword: BeamDescription
        type: 3
      - keyword: DefinitionSourceSequence
        type: 3
        attributes:
          - include: sop_instance_reference
      - keyword: BeamType
        type: 1
        value_sets:
          - enumerated:
              - STATIC
              - DYNAMIC
            origin: grammar
      - keyword: RadiationType
        type: 2
        value_sets:
          - defined:
              - PHOTON
              - ELECTRON
              - NEUTRON
              - PROTON
            origin: grammar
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
      - keyword: HighDoseTechniqueType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d22d817b33d9
        value_sets:
          - defined:
              - TBI
              - HDR
            origin: grammar
      - keyword: RTTreatmentTechniqueCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: TreatmentMachineName
        type: 2
      - keyword: Manufacturer
        type: 3
      - keyword: InstitutionName
        type: 3
      - keyword: InstitutionAddress
        type: 3
      - keyword: InstitutionalDepartmentName
        type: 3
      - keyword: InstitutionalDepartmentTypeCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: ManufacturerModelName
        type: 3
      - keyword: DeviceSerialNumber
        type: 3
      - keyword: DateOfManufacture
        type: 3
      - keyword: DateOfInstallation
        type: 3
      - keyword: PrimaryDosimeterUnit
        type: 3
        value_sets:
          - enumerated:
              - MU
              - MINUTE
            origin: grammar
      - keyword: TableTopPositionAlignmentUID
        type: 3
      - keyword: ReferencedToleranceTableNumber
        type: 3
      - keyword: SourceAxisDistance
        type: 3
      - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
        type: 3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: BeamLimitingDeviceSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: fcb438f49814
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
            sentence: e92c9bd0924e
      - keyword: EnhancedRTBeamLimitingDeviceSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 030b6977985f
        attributes:
          - include: rt_beam_limiting_device_definition
      - keyword: ReferencedPatientSetupNumber
        type: 3
      - keyword: ReferencedReferenceImageSequence
        type: 3
        attributes:
          - include: sop_instance_reference
          - keyword: ReferenceImageNumber
            type: 1
          - keyword: StartCumulativeMetersetWeight
            type: 3
          - keyword: EndCumulativeMetersetWeight
            type: 3
      - keyword: PlannedVerificationImageSequence
        type: 3
        attributes:
          - keyword: StartCumulativeMetersetWeight
            type: 3
          - keyword: MetersetExposure
            type: 3
          - keyword: EndCumulativeMetersetWeight
            type: 3
          - keyword: RTImagePlane
            type: 3
            value_sets:
              - enumerated:
                  - NORMAL
                  - NON_NORMAL
                origin: grammar
          - keyword: XRayImageReceptorAngle
            type: 3
          - keyword: RTImageOrientation
            type: 3
          - keyword: RTImagePosition
            type: 3
          - keyword: RTImageSID
            type: 3
          - keyword: ImagingDeviceSpecificAcquisitionParameters
            type: 3
          - keyword: ReferencedReferenceImageNumber
            type: 3
      - keyword: TreatmentDeliveryType
        type: 3
        value_sets:
          - defined:
              - TREATMENT
              - OPEN_PORTFILM
              - TRMT_PORTFILM
              - CONTINUATION
              - SETUP
            origin: grammar
      - keyword: ReferencedDoseSequence
        type: 3
        attributes:
          - include: sop_instance_reference
      - keyword: NumberOfWedges
        type: 1
      - keyword: WedgeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 57d6b7aa68d7
        attributes:
          - keyword: WedgeNumber
            type: 1
          - keyword: WedgeType
            type: 2
            value_sets:
              - defined:
                  - STANDARD
                  - DYNAMIC
                  - MOTORIZED
                origin: grammar
          - keyword: WedgeID
            type: 3
          - keyword: AccessoryCode
            type: 3
          - keyword: WedgeAngle
            type: 2
          - keyword: WedgeFactor
            type: 2
          - keyword: WedgeOrientation
            type: 2
          - keyword: SourceToWedgeTrayDistance
            type: 3
          - keyword: EffectiveWedgeAngle
            type: 3
      - keyword: NumberOfCompensators
        type: 1
      - keyword: TotalCompensatorTrayFactor
        type: 3
      - keyword: CompensatorSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: fd092cbc8fcb
        attributes:
          - keyword: CompensatorDescription
            type: 3
          - keyword: CompensatorNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 5ca1e5e587d8
          - keyword: CompensatorType
            type: 3
            value_sets:
              - defined:
                  - STANDARD
                  - DYNAMIC
                origin: grammar
          - keyword: MaterialID
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: e48500bccf67
          - keyword: CompensatorID
            type: 3
          - keyword: AccessoryCode
            type: 3
          - keyword: CompensatorTrayID
            type: 3
          - keyword: TrayAccessoryCode
            type: 3
          - keyword: SourceToCompensatorTrayDistance
            type: 2
          - keyword: CompensatorDivergence
            type: 3
            value_sets:
              - enumerated:
                  - PRESENT
                  - ABSENT
                origin: grammar
          - keyword: CompensatorMountingPosition
            type: 3
            value_sets:
              - enumerated:
                  - PATIENT_SIDE
                  - SOURCE_SIDE
                  - DOUBLE_SIDED
                origin: grammar
          - keyword: CompensatorRows
            type: 1
          - keyword: CompensatorColumns
            type: 1
          - keyword: CompensatorPixelSpacing
            type: 1
          - keyword: CompensatorPosition
            type: 1
          - keyword: CompensatorTransmissionData
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: f50d5bd9043c
          - keyword: CompensatorThicknessData
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 00c6d1f2755a
          - keyword: SourceToCompensatorDistance
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: eed4e38ed46f
      - keyword: NumberOfBoli
        type: 1
      - keyword: ReferencedBolusSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6d237d25e8c8
        attributes:
          - keyword: ReferencedROINumber
            type: 1
          - keyword: BolusID
            type: 3
          - keyword: BolusDescription
            type: 3
          - keyword: AccessoryCode
            type: 3
      - keyword: NumberOfBlocks
        type: 1
      - keyword: TotalBlockTrayFactor
        type: 3
      - keyword: BlockSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 7161e48b1aa5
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
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: df7e664f07c6
          - keyword: BlockTransmission
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 3a25fb5758e5
          - keyword: BlockNumberOfPoints
            type: 2
          - keyword: BlockData
            type: 2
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
      - keyword: ReferencedDoseReferenceSequence
        type: 3
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1
          - keyword: DepthValueAveragingFlag
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: c8a146c1a15f
            value_sets:
              - enumerated:
                  - "YES"
                  - "NO"
                origin: grammar
          - keyword: BeamDoseVerificationControlPointSequence
            type: 1
            attributes:
              - keyword: CumulativeMetersetWeight
                type: 1
              - keyword: ReferencedControlPointIndex
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 52ad3833f60d
              - keyword: BeamDosePointDepth
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: dbfff7e6b392
              - keyword: BeamDosePointEquivalentDepth
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 9b20cf6c56f7
              - keyword: BeamDosePointSSD
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: b77f34d559e8
              - keyword: BeamDosePointSourceToExternalContourDistance
                type: 3
      - keyword: FinalCumulativeMetersetWeight
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: fe98fed51b57
      - keyword: NumberOfControlPoints
        type: 1
      - keyword: ControlPointSequence
        type: 1
        attributes:
          - keyword: ControlPointIndex
            type: 1
          - keyword: CumulativeMetersetWeight
            type: 2
          - keyword: ReferencedDoseReferenceSequence
            type: 3
            attributes:
              - keyword: ReferencedDoseReferenceNumber
                type: 1
              - keyword: CumulativeDoseReferenceCoefficient
                type: 2
          - keyword: ReferencedDoseSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: c806f389a543
            attributes:
              - include: sop_instance_reference
          - keyword: NominalBeamEnergy
            type: 3
          - keyword: DoseRateSet
            type: 3
          - keyword: WedgePositionSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 9fa5c7f559f4
            attributes:
              - keyword: ReferencedWedgeNumber
                type: 1
              - keyword: WedgePosition
                type: 1
                value_sets:
                  - enumerated:
                      - IN
                      - OUT
                    origin: grammar
          - keyword: BeamLimitingDevicePositionSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 4efa52ebee62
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
              - keyword: LeafJawPositions
                type: 1
          - keyword: EnhancedRTBeamLimitingOpeningSequence
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 6d9d614f9511
            attributes:
              - include: rt_beam_limiting_device_opening_definition
          - keyword: GantryAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e36fa0775f27
          - keyword: GantryRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e04e317e96c3
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: GantryPitchAngle
            type: 3
          - keyword: GantryPitchRotationDirection
            type: 3
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: BeamLimitingDeviceAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: b8d59e35e62c
          - keyword: BeamLimitingDeviceRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 9246d2372d3d
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: PatientSupportAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 1bf1a85da32c
          - keyword: PatientSupportRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ddb8c41a0b74
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: TableTopEccentricAxisDistance
            type: 3
          - keyword: TableTopEccentricAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 184f29b4a4a7
          - keyword: TableTopEccentricRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: aaf9fb62693f
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: TableTopPitchAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 0c30c035e39d
          - keyword: TableTopPitchRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 1f76bf6947cc
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: TableTopRollAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 11d2fdaeeac0
          - keyword: TableTopRollRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e710a71ec897
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: TableTopVerticalPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 5a42c18e5ac6
          - keyword: TableTopLongitudinalPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: cff57903d19c
          - keyword: TableTopLateralPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 835b3a9f9b9d
          - keyword: IsocenterPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: cb1558a9f120
          - keyword: SurfaceEntryPoint
            type: 3
          - keyword: ExternalContourEntryPoint
            type: 3
          - keyword: SourceToSurfaceDistance
            type: 3
          - keyword: SourceToExternalContourDistance
            type: 3
