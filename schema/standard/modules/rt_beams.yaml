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
        enumerated:
          - STATIC
          - DYNAMIC
      - keyword: RadiationType
        type: 2
        defined:
          - PHOTON
          - ELECTRON
          - NEUTRON
          - PROTON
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
      - keyword: HighDoseTechniqueType
        type: 1C
        required_if: fact(high_dose_technique)
        sentence: 9aadb13273ed
        defined:
          - TBI
          - HDR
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
        enumerated:
          - MU
          - MINUTE
      - keyword: TableTopPositionAlignmentUID
        type: 3
      - keyword: ReferencedToleranceTableNumber
        type: 3
      - keyword: SourceAxisDistance
        type: 3
      - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: BeamLimitingDeviceSequence
        type: 1C
        required_if: absent(EnhancedRTBeamLimitingDeviceDefinitionFlag) or (present(EnhancedRTBeamLimitingDeviceDefinitionFlag) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "NO")
        sentence: 68ac3cabf005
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
            enumerated:
              - NORMAL
              - NON_NORMAL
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
        defined:
          - TREATMENT
          - OPEN_PORTFILM
          - TRMT_PORTFILM
          - CONTINUATION
          - SETUP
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
            defined:
              - STANDARD
              - DYNAMIC
              - MOTORIZED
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
            defined:
              - STANDARD
              - DYNAMIC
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
            enumerated:
              - PRESENT
              - ABSENT
          - keyword: CompensatorMountingPosition
            type: 3
            enumerated:
              - PATIENT_SIDE
              - SOURCE_SIDE
              - DOUBLE_SIDED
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
            enumerated:
              - "YES"
              - "NO"
          - keyword: BeamDoseVerificationControlPointSequence
            type: 1
            items: 2-n
            attributes:
              - keyword: CumulativeMetersetWeight
                type: 1
              - keyword: ReferencedControlPointIndex
                type: 1C
                required_if: fact(meterset_at_control_point)
                sentence: 089d2c1146ab
                origin: reading
              - keyword: BeamDosePointDepth
                type: 1C
                required_if: item_number() < item_count() or DepthValueAveragingFlag == "NO"
                otherwise: absent(DepthValueAveragingFlag) and unknown
                sentence: 6c6fa5eb1f03
                origin: reading
              - keyword: BeamDosePointEquivalentDepth
                type: 1C
                required_if: item_number() < item_count() or DepthValueAveragingFlag == "NO"
                otherwise: absent(DepthValueAveragingFlag) and unknown
                sentence: 6c6fa5eb1f03
                origin: reading
              - keyword: BeamDosePointSSD
                type: 1C
                required_if: item_number() < item_count() or DepthValueAveragingFlag == "NO"
                otherwise: absent(DepthValueAveragingFlag) and unknown
                sentence: 6c6fa5eb1f03
                origin: reading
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
            required_if: fact(dose_transmitted) and fact(dose_per_control_point)
            sentence: 1b9cde7e2eb7
            origin: reading
            items: 1-n
            attributes:
              - include: sop_instance_reference
          - keyword: NominalBeamEnergy
            type: 3
          - keyword: DoseRateSet
            type: 3
          - keyword: WedgePositionSequence
            type: 1C
            required_if: (item_number() == 1 and NumberOfWedges != 0) or fact(beam_setting_changes)
            sentence: 40127aec8ba1
            origin: reading
            checks:
              - require: count(this) == NumberOfWedges
                sentence: 9c156bf2c2b6
            attributes:
              - keyword: ReferencedWedgeNumber
                type: 1
              - keyword: WedgePosition
                type: 1
                enumerated:
                  - IN
                  - OUT
          - keyword: BeamLimitingDevicePositionSequence
            type: 1C
            required_if: (item_number() == 1 or fact(beam_setting_changes)) and (absent(EnhancedRTBeamLimitingDeviceDefinitionFlag) or EnhancedRTBeamLimitingDeviceDefinitionFlag == "NO")
            sentence: 1a3840a7269a
            origin: reading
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
              - keyword: LeafJawPositions
                type: 1
          - keyword: EnhancedRTBeamLimitingOpeningSequence
            type: 2C
            required_if: (item_number() == 1 or fact(beam_setting_changes)) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
            sentence: d518dbd80763
            origin: reading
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
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: GantryPitchAngle
            type: 3
          - keyword: GantryPitchRotationDirection
            type: 3
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: BeamLimitingDeviceAngle
            type: 1C
            required_if: item_number() == 1 or changes(BeamLimitingDeviceAngle)
            sentence: 238b03ee81cb
          - keyword: BeamLimitingDeviceRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(BeamLimitingDeviceRotationDirection)
            sentence: 3eb48e849700
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: PatientSupportAngle
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportAngle)
            sentence: ebfc1b0107a4
          - keyword: PatientSupportRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportRotationDirection)
            sentence: ed711491e296
            enumerated:
              - CW
              - CC
              - NONE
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
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: TableTopPitchAngle
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: b0ff4c7c930a
            origin: reading
          - keyword: TableTopPitchRotationDirection
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: 2b71fd16b317
            origin: reading
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: TableTopRollAngle
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: 9941e245b366
            origin: reading
          - keyword: TableTopRollRotationDirection
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: 3bf8cdec5b5f
            origin: reading
            enumerated:
              - CW
              - CC
              - NONE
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
            required_if: item_number() == 1 or changes(this)
            sentence: a620ff946b7e
            origin: reading
          - keyword: SurfaceEntryPoint
            type: 3
          - keyword: ExternalContourEntryPoint
            type: 3
          - keyword: SourceToSurfaceDistance
            type: 3
          - keyword: SourceToExternalContourDistance
            type: 3
