# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beams
table: C.8-50
section: C.8.8.14
attributes:
  - keyword: BeamSequence
    type: 1
    items: 1-n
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
        items: 1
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
        items: 1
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
            required_if: FluenceMode == "NON_STANDARD"
            sentence: ffd0e73c661a
      - keyword: HighDoseTechniqueType
        type: 1C
        required_if: fact(high_dose_technique)
        sentence: 9aadb13273ed
        value_sets:
          - defined:
              - TBI
              - HDR
            origin: grammar
      - keyword: RTTreatmentTechniqueCodeSequence
        type: 3
        items: 1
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
        items: 1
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
        required_if: absent(EnhancedRTBeamLimitingDeviceDefinitionFlag) or (present(EnhancedRTBeamLimitingDeviceDefinitionFlag) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "NO")
        sentence: 68ac3cabf005
        items: 1-n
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
            required_if: RTBeamLimitingDeviceType in ("MLCX", "MLCY")
            otherwise: allowed
            sentence: f8b56c247ae4
      - keyword: EnhancedRTBeamLimitingDeviceSequence
        type: 1C
        required_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: f92f5ab86b87
        items: 1-n
        attributes:
          - include: rt_beam_limiting_device_definition
      - keyword: ReferencedPatientSetupNumber
        type: 3
      - keyword: ReferencedReferenceImageSequence
        type: 3
        items: 1-n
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
        items: 1-n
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
        items: 1-n
        attributes:
          - include: sop_instance_reference
      - keyword: NumberOfWedges
        type: 1
      - keyword: WedgeSequence
        type: 1C
        required_if: NumberOfWedges != 0
        sentence: 34051a9ee6c1
        items: 1-n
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
        required_if: NumberOfCompensators != 0
        sentence: 12fdedfc3b5b
        items: 1-n
        attributes:
          - keyword: CompensatorDescription
            type: 3
          - keyword: CompensatorNumber
            type: 1C
            required_if: NumberOfCompensators != 0
            sentence: 12fdedfc3b5b
          - keyword: CompensatorType
            type: 3
            value_sets:
              - defined:
                  - STANDARD
                  - DYNAMIC
                origin: grammar
          - keyword: MaterialID
            type: 2C
            required_if: NumberOfCompensators != 0
            sentence: 12fdedfc3b5b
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
            required_if: empty(MaterialID)
            otherwise: has_value(MaterialID)
            sentence: 29cc12159d03
          - keyword: CompensatorThicknessData
            type: 1C
            required_if: has_value(MaterialID)
            otherwise: empty(MaterialID)
            sentence: 3485a0a642c1
          - keyword: SourceToCompensatorDistance
            type: 1C
            required_if: has_value(MaterialID) and CompensatorMountingPosition == "DOUBLE_SIDED"
            otherwise: empty(MaterialID) and CompensatorMountingPosition == "DOUBLE_SIDED"
            sentence: 24bfcace66d7
      - keyword: NumberOfBoli
        type: 1
      - keyword: ReferencedBolusSequence
        type: 1C
        required_if: NumberOfBoli != 0
        sentence: 13e310b1be64
        items: 1-n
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
        required_if: NumberOfBlocks != 0
        sentence: 49be7046b673
        items: 1-n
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
            required_if: has_value(MaterialID)
            otherwise: empty(MaterialID)
            sentence: 3485a0a642c1
          - keyword: BlockTransmission
            type: 2C
            required_if: empty(MaterialID)
            otherwise: has_value(MaterialID)
            sentence: 29cc12159d03
          - keyword: BlockNumberOfPoints
            type: 2
          - keyword: BlockData
            type: 2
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
            items: 1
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
        items: 1-n
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1
          - keyword: DepthValueAveragingFlag
            type: 1C
            required_if: fact(depth_varies_in_arc)
            sentence: a0bca5fe7190
            value_sets:
              - enumerated:
                  - "YES"
                  - "NO"
                origin: grammar
          - keyword: BeamDoseVerificationControlPointSequence
            type: 1
            items: 2-n
            attributes:
              - keyword: CumulativeMetersetWeight
                type: 1
              - keyword: ReferencedControlPointIndex
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 089d2c1146ab
              - keyword: BeamDosePointDepth
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 6c6fa5eb1f03
              - keyword: BeamDosePointEquivalentDepth
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 6c6fa5eb1f03
              - keyword: BeamDosePointSSD
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 6c6fa5eb1f03
              - keyword: BeamDosePointSourceToExternalContourDistance
                type: 3
      - keyword: FinalCumulativeMetersetWeight
        type: 1C
        required_if: any(has_value(x.CumulativeMetersetWeight) for x in ControlPointSequence)
        sentence: c472850eb220
      - keyword: NumberOfControlPoints
        type: 1
        checks:
          - require: this >= 2
            sentence: bf5ab0faacb5
      - keyword: ControlPointSequence
        type: 1
        checks:
          - require: count(this) == NumberOfControlPoints
            sentence: e96483504d84
        attributes:
          - keyword: ControlPointIndex
            type: 1
          - keyword: CumulativeMetersetWeight
            type: 2
          - keyword: ReferencedDoseReferenceSequence
            type: 3
            items: 1-n
            attributes:
              - keyword: ReferencedDoseReferenceNumber
                type: 1
              - keyword: CumulativeDoseReferenceCoefficient
                type: 2
          - keyword: ReferencedDoseSequence
            type: 1C
            required_if: fact(dose_transmitted) and DoseSummationType == "CONTROL_POINT"
            sentence: 1b9cde7e2eb7
            items: 1-n
            attributes:
              - include: sop_instance_reference
          - keyword: NominalBeamEnergy
            type: 3
          - keyword: DoseRateSet
            type: 3
          - keyword: WedgePositionSequence
            type: 1C
            required_if: (item_number() == 1 and NumberOfWedges != 0) or changes(WedgePosition)
            sentence: 40127aec8ba1
            checks:
              - require: count(this) == NumberOfWedges
                sentence: 9c156bf2c2b6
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
            sentence: 1a3840a7269a
            items: 1-n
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
            sentence: d518dbd80763
            items: 1-n
            attributes:
              - include: rt_beam_limiting_device_opening_definition
          - keyword: GantryAngle
            type: 1C
            required_if: item_number() == 1 or changes(GantryAngle)
            sentence: 4865f0f1df01
          - keyword: GantryRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(GantryRotationDirection)
            sentence: e22e2b84cc3d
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
            required_if: item_number() == 1 or changes(BeamLimitingDeviceAngle)
            sentence: 238b03ee81cb
          - keyword: BeamLimitingDeviceRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(BeamLimitingDeviceRotationDirection)
            sentence: 3eb48e849700
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: PatientSupportAngle
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportAngle)
            sentence: ebfc1b0107a4
          - keyword: PatientSupportRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportRotationDirection)
            sentence: ed711491e296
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
            required_if: item_number() == 1 or changes(TableTopEccentricAngle)
            sentence: 97676fc023a2
          - keyword: TableTopEccentricRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(TableTopEccentricRotationDirection)
            sentence: 0aaa1c5ba881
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
            sentence: b0ff4c7c930a
          - keyword: TableTopPitchRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 2b71fd16b317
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
            sentence: 9941e245b366
          - keyword: TableTopRollRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 3bf8cdec5b5f
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: TableTopVerticalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopVerticalPosition)
            sentence: 865a98a82dfc
          - keyword: TableTopLongitudinalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLongitudinalPosition)
            sentence: a09dd0537588
          - keyword: TableTopLateralPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLateralPosition)
            sentence: d39f34fed68a
          - keyword: IsocenterPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: a620ff946b7e
          - keyword: SurfaceEntryPoint
            type: 3
          - keyword: ExternalContourEntryPoint
            type: 3
          - keyword: SourceToSurfaceDistance
            type: 3
          - keyword: SourceToExternalContourDistance
            type: 3
