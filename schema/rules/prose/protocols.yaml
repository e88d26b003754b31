# Content assessment, procedure protocols and inventories (PS3.3 C.33, C.34, C.38).
version: 1
rules:
  - id: implied-presence
    message: a performed protocol should not have PredecessorProtocolSequence
    section: PS3.3 Table C.34.2-1
    note: A warning, because the text describes this and does not demand it.
    severity: warning
    keyword: PredecessorProtocolSequence
    tables: protocol_context
    iods: [ct_performed_procedure_protocol, xa_performed_procedure_protocol]
    require: absent(this)

  - id: implied-value
    message: the approval ends before it starts
    section: PS3.3 Table C.34.4-1
    severity: warning
    keyword: EthicsCommitteeApprovalEffectivenessEndDate
    tables: clinical_trial_context
    require: latest(this) >= earliest(EthicsCommitteeApprovalEffectivenessStartDate)

  - id: item-key-repeated
    message: two items constrain the same attribute
    section: PS3.3 Table C.34.5-1
    keyword: PatientSpecificationSequence
    tables: patient_specification
    require: >-
      unique(x.SelectorAttribute for x in this if not is_private(x.SelectorAttribute) and
      absent(x.SelectorSequencePointer)) and unique((x.SelectorAttribute,
      whole(x.SelectorSequencePointer), whole(x.SelectorSequencePointerItems)) for x in this if not
      is_private(x.SelectorAttribute))

  - id: value-fixed
    message: the selected attribute must be in the Patient or Patient Study Module
    section: PS3.3 Table C.34.5-1
    keyword: SelectorAttribute
    tables: patient_specification
    within: PatientSpecificationSequence
    when: has_value(this) and absent(item.SelectorSequencePointer)
    require: >-
      this in (tag(PatientName), tag(PatientID), tag(IssuerOfPatientID),
      tag(IssuerOfPatientIDQualifiersSequence), tag(TypeOfPatientID), tag(PatientBirthDate),
      tag(PatientBirthDateInAlternativeCalendar), tag(PatientDeathDateInAlternativeCalendar),
      tag(PatientAlternativeCalendar), tag(PatientSex), tag(ReferencedPatientPhotoSequence),
      tag(QualityControlSubject), tag(ReferencedPatientSequence), tag(PatientBirthTime),
      tag(OtherPatientIDsSequence), tag(OtherPatientNames), tag(EthnicGroup),
      tag(EthnicGroupCodeSequence), tag(EthnicGroups), tag(PatientComments),
      tag(PatientSpeciesDescription), tag(PatientSpeciesCodeSequence), tag(PatientBreedDescription),
      tag(PatientBreedCodeSequence), tag(BreedRegistrationSequence), tag(StrainDescription),
      tag(StrainNomenclature), tag(StrainCodeSequence), tag(StrainAdditionalInformation),
      tag(StrainStockSequence), tag(GeneticModificationsSequence), tag(ResponsiblePerson),
      tag(ResponsiblePersonRole), tag(ResponsibleOrganization), tag(PatientIdentityRemoved),
      tag(DeidentificationMethod), tag(DeidentificationMethodCodeSequence),
      tag(SourcePatientGroupIdentificationSequence), tag(GroupOfPatientsIdentificationSequence),
      tag(AdmittingDiagnosesDescription), tag(AdmittingDiagnosesCodeSequence),
      tag(PrincipalDiagnosisCodeSequence), tag(PrimaryDiagnosisCodeSequence),
      tag(SecondaryDiagnosesCodeSequence), tag(HistologicalDiagnosesCodeSequence), tag(PatientAge),
      tag(PatientSize), tag(PatientWeight), tag(PatientBodyMassIndex), tag(MeasuredAPDimension),
      tag(MeasuredLateralDimension), tag(PatientSizeCodeSequence), tag(MedicalAlerts),
      tag(Allergies), tag(SmokingStatus), tag(PregnancyStatus), tag(LastMenstrualDate),
      tag(PatientState), tag(Occupation), tag(AdditionalPatientHistory), tag(AdmissionID),
      tag(IssuerOfAdmissionIDSequence), tag(ReasonForVisit), tag(ReasonForVisitCodeSequence),
      tag(ServiceEpisodeID), tag(IssuerOfServiceEpisodeIDSequence), tag(ServiceEpisodeDescription),
      tag(PatientSexNeutered), tag(GenderIdentitySequence),
      tag(SexParametersForClinicalUseCategorySequence), tag(PersonNamesToUseSequence),
      tag(ThirdPersonPronounsSequence))

  - id: value-fixed
    message: the outermost sequence must be in the Patient or Patient Study Module
    section: PS3.3 Table C.34.5-1
    keyword: SelectorSequencePointer
    tables: patient_specification
    within: PatientSpecificationSequence
    when: has_value(this)
    require: >-
      this[1] in (tag(IssuerOfPatientIDQualifiersSequence), tag(ReferencedPatientPhotoSequence),
      tag(ReferencedPatientSequence), tag(OtherPatientIDsSequence), tag(EthnicGroupCodeSequence),
      tag(PatientSpeciesCodeSequence), tag(PatientBreedCodeSequence),
      tag(BreedRegistrationSequence), tag(StrainCodeSequence), tag(StrainStockSequence),
      tag(GeneticModificationsSequence), tag(DeidentificationMethodCodeSequence),
      tag(SourcePatientGroupIdentificationSequence), tag(GroupOfPatientsIdentificationSequence),
      tag(AdmittingDiagnosesCodeSequence), tag(PrincipalDiagnosisCodeSequence),
      tag(PrimaryDiagnosisCodeSequence), tag(SecondaryDiagnosesCodeSequence),
      tag(HistologicalDiagnosesCodeSequence), tag(PatientSizeCodeSequence),
      tag(IssuerOfAdmissionIDSequence), tag(ReasonForVisitCodeSequence),
      tag(IssuerOfServiceEpisodeIDSequence), tag(GenderIdentitySequence),
      tag(SexParametersForClinicalUseCategorySequence), tag(PersonNamesToUseSequence),
      tag(ThirdPersonPronounsSequence))

  - id: item-key-repeated
    message: two items have the same ProtocolElementNumber
    section: PS3.3 Table C.34.9-1
    keyword: AcquisitionProtocolElementSpecificationSequence
    tables: general_defined_acquisition
    require: unique(x.ProtocolElementNumber for x in this)

  - id: item-key-repeated
    message: two items constrain the same Value of one attribute
    section: PS3.3 Table C.34.9-1
    keyword: ParametersSpecificationSequence
    tables: general_defined_acquisition
    within: AcquisitionProtocolElementSpecificationSequence
    require: >-
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0,
      whole(x.SelectorSequencePointer), whole(x.SelectorSequencePointerItems)) for x in this if not
      is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointerPrivateCreator)) and
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0)
      for x in this if not is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointer))
      and unique((x.SelectorAttribute, x.SelectorAttributePrivateCreator, x.SelectorValueNumber if
      has_value(x.SelectorValueNumber) else 0, whole(x.SelectorSequencePointer),
      whole(x.SelectorSequencePointerItems)) for x in this) and unique((x.SelectorAttribute,
      x.SelectorAttributePrivateCreator, x.SelectorValueNumber if has_value(x.SelectorValueNumber)
      else 0) for x in this if absent(x.SelectorSequencePointer))

  - id: implied-value
    message: two items constrain different Values of one attribute
    section: PS3.3 Table C.34.9-1
    note: A warning, because the example in Table C.34.9-2 does this.
    severity: warning
    keyword: ParametersSpecificationSequence
    tables: general_defined_acquisition
    within: AcquisitionProtocolElementSpecificationSequence
    when: >-
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0,
      whole(x.SelectorSequencePointer), whole(x.SelectorSequencePointerItems)) for x in this if not
      is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointerPrivateCreator)) and
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0)
      for x in this if not is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointer))
    require: >-
      unique((x.SelectorAttribute, whole(x.SelectorSequencePointer),
      whole(x.SelectorSequencePointerItems)) for x in this if not is_private(x.SelectorAttribute)
      and absent(x.SelectorSequencePointerPrivateCreator)) and unique(x.SelectorAttribute for x in
      this if not is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointer))

  - id: value-fixed
    message: >-
      SelectorAttribute must be private or an attribute of the Performed CT Acquisition Module
    section: PS3.3 Table C.34.9-1
    keyword: SelectorAttribute
    tables: general_defined_acquisition
    iods: ct_defined_procedure_protocol
    within: [AcquisitionProtocolElementSpecificationSequence, ParametersSpecificationSequence]
    when: >-
      has_value(this) and not is_private(this) and
      absent(item.SelectorSequencePointerPrivateCreator)
    require: >-
      this in (tag(AcquisitionProtocolElementSequence), tag(ProtocolElementNumber),
      tag(ProtocolElementName), tag(ProtocolElementPurpose),
      tag(ProtocolElementCharacteristicsSummary), tag(AcquisitionType), tag(TubeAngle),
      tag(ConstantVolumeFlag), tag(FluoroscopyFlag), tag(RevolutionTime),
      tag(SingleCollimationWidth), tag(TotalCollimationWidth), tag(TableHeight),
      tag(GantryDetectorTilt), tag(TableSpeed), tag(TableFeedPerRotation), tag(SpiralPitchFactor),
      tag(CTDIvol), tag(CTDIPhantomTypeCodeSequence), tag(CodeValue), tag(CodingSchemeDesignator),
      tag(CodingSchemeVersion), tag(CodeMeaning), tag(LongCodeValue), tag(URNCodeValue),
      tag(EquivalentCodeSequence), tag(ContextIdentifier), tag(ContextUID), tag(MappingResource),
      tag(MappingResourceUID), tag(MappingResourceName), tag(ContextGroupVersion),
      tag(ContextGroupExtensionFlag), tag(ContextGroupLocalVersion),
      tag(ContextGroupExtensionCreatorUID), tag(CTDIvolNotificationTrigger),
      tag(DLPNotificationTrigger), tag(AcquisitionMotion), tag(AcquisitionStartLocationSequence),
      tag(ReferenceLocationLabel), tag(ReferenceLocationDescription),
      tag(ReferenceBasisCodeSequence), tag(ReferenceGeometryCodeSequence), tag(OffsetDistance),
      tag(OffsetDirection), tag(AcquisitionEndLocationSequence), tag(CTXRayDetailsSequence),
      tag(BeamNumber), tag(KVP), tag(ExposureTimeInms), tag(XRayTubeCurrentInmA),
      tag(ExposureInmAs), tag(AutoKVPSelectionType), tag(AutoKVPUpperBound), tag(AutoKVPLowerBound),
      tag(ExposureModulationType), tag(FocalSpots), tag(DataCollectionDiameter), tag(FilterType),
      tag(CardiacSynchronizationTechnique), tag(CardiacSignalSource),
      tag(CardiacRRIntervalSpecified), tag(CardiacBeatRejectionTechnique), tag(LowRRValue),
      tag(HighRRValue), tag(SkipBeats), tag(CardiacFramingType),
      tag(RespiratoryMotionCompensationTechnique), tag(RespiratorySignalSource),
      tag(RespiratoryTriggerDelayThreshold), tag(RespiratoryTriggerType),
      tag(RequestedSeriesDescription), tag(RequestedSeriesDescriptionCodeSequence),
      tag(ContentQualification))

  - id: value-fixed
    message: >-
      SelectorAttribute must be private or an attribute of the Performed XA Acquisition Module
    section: PS3.3 Table C.34.9-1
    keyword: SelectorAttribute
    tables: general_defined_acquisition
    iods: xa_defined_procedure_protocol
    within: [AcquisitionProtocolElementSpecificationSequence, ParametersSpecificationSequence]
    when: >-
      has_value(this) and not is_private(this) and
      absent(item.SelectorSequencePointerPrivateCreator)
    require: >-
      this in (tag(AcquisitionProtocolElementSequence), tag(ProtocolElementNumber),
      tag(ProtocolElementName), tag(ProtocolElementPurpose),
      tag(ProtocolElementCharacteristicsSummary), tag(ReferencedDefinedProtocolSequence),
      tag(ReferencedSOPClassUID), tag(ReferencedSOPInstanceUID),
      tag(SourceAcquisitionProtocolElementNumber), tag(SourceReconstructionProtocolElementNumber),
      tag(ReferencedPerformedProtocolSequence), tag(RadiationSetting), tag(AcquisitionMode),
      tag(ScanOptions), tag(DoseModeName), tag(AcquiredSubtractionMaskFlag),
      tag(FluoroscopyPersistenceFlag), tag(FluoroscopyLastImageHoldPersistenceFlag),
      tag(UpperLimitNumberOfPersistentFluoroscopyFrames),
      tag(ContrastBolusAutoInjectionTriggerFlag), tag(ContrastBolusInjectionDelay),
      tag(ContrastBolusIngredientOpaque), tag(XAAcquisitionPhaseDetailsSequence),
      tag(XAAcquisitionDuration), tag(XAAcquisitionFrameRate), tag(PlanesInAcquisition),
      tag(XAPlaneDetailsSequence), tag(PlaneIdentification), tag(BeamNumber), tag(KVP),
      tag(XRayTubeCurrentInmA), tag(ExposureTimeInms), tag(ExposureInmAs), tag(AveragePulseWidth),
      tag(FocalSpots), tag(AcquisitionFieldOfViewLabel), tag(FieldOfViewDimensionsInFloat),
      tag(XRayFilterDetailsSequence), tag(FilterThicknessMinimum), tag(FilterThicknessMaximum),
      tag(FilterType), tag(FilterMaterial), tag(DetectorBinning), tag(BitsStored), tag(Rows),
      tag(Columns), tag(PrimaryPositionerScanStartAngle), tag(SecondaryPositionerScanStartAngle),
      tag(PrimaryPositionerScanArc), tag(SecondaryPositionerScanArc),
      tag(PrimaryPositionerIncrement), tag(SecondaryPositionerIncrement),
      tag(DistanceSourceToDetector), tag(RequestedSeriesDescription),
      tag(RequestedSeriesDescriptionCodeSequence), tag(CodeValue), tag(CodingSchemeDesignator),
      tag(CodingSchemeVersion), tag(CodeMeaning), tag(LongCodeValue), tag(URNCodeValue),
      tag(EquivalentCodeSequence), tag(ContextIdentifier), tag(ContextUID), tag(MappingResource),
      tag(MappingResourceUID), tag(MappingResourceName), tag(ContextGroupVersion),
      tag(ContextGroupExtensionFlag), tag(ContextGroupLocalVersion),
      tag(ContextGroupExtensionCreatorUID), tag(ContentQualification))

  - id: item-key-repeated
    message: two items have the same ProtocolElementNumber
    section: PS3.3 Table C.34.11-1
    keyword: ReconstructionProtocolElementSpecificationSequence
    tables: general_defined_reconstruction
    require: unique(x.ProtocolElementNumber for x in this)

  - id: item-key-repeated
    message: two items constrain the same Value of one attribute
    section: PS3.3 Table C.34.11-1
    keyword: ParametersSpecificationSequence
    tables: general_defined_reconstruction
    within: ReconstructionProtocolElementSpecificationSequence
    require: >-
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0,
      whole(x.SelectorSequencePointer), whole(x.SelectorSequencePointerItems)) for x in this if not
      is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointerPrivateCreator)) and
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0)
      for x in this if not is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointer))
      and unique((x.SelectorAttribute, x.SelectorAttributePrivateCreator, x.SelectorValueNumber if
      has_value(x.SelectorValueNumber) else 0, whole(x.SelectorSequencePointer),
      whole(x.SelectorSequencePointerItems)) for x in this) and unique((x.SelectorAttribute,
      x.SelectorAttributePrivateCreator, x.SelectorValueNumber if has_value(x.SelectorValueNumber)
      else 0) for x in this if absent(x.SelectorSequencePointer))

  - id: implied-value
    message: two items constrain different Values of one attribute
    section: PS3.3 Table C.34.11-1
    note: A warning, because the example in Table C.34.9-2 does this.
    severity: warning
    keyword: ParametersSpecificationSequence
    tables: general_defined_reconstruction
    within: ReconstructionProtocolElementSpecificationSequence
    when: >-
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0,
      whole(x.SelectorSequencePointer), whole(x.SelectorSequencePointerItems)) for x in this if not
      is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointerPrivateCreator)) and
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0)
      for x in this if not is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointer))
    require: >-
      unique((x.SelectorAttribute, whole(x.SelectorSequencePointer),
      whole(x.SelectorSequencePointerItems)) for x in this if not is_private(x.SelectorAttribute)
      and absent(x.SelectorSequencePointerPrivateCreator)) and unique(x.SelectorAttribute for x in
      this if not is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointer))

  - id: value-fixed
    message: >-
      SelectorAttribute must be private or an attribute of the Performed CT Reconstruction Module
    section: PS3.3 Table C.34.11-1
    keyword: SelectorAttribute
    tables: general_defined_reconstruction
    iods: ct_defined_procedure_protocol
    within: [ReconstructionProtocolElementSpecificationSequence, ParametersSpecificationSequence]
    when: >-
      has_value(this) and not is_private(this) and
      absent(item.SelectorSequencePointerPrivateCreator)
    require: >-
      this in (tag(ReconstructionProtocolElementSequence), tag(ProtocolElementNumber),
      tag(ProtocolElementName), tag(ProtocolElementPurpose),
      tag(ProtocolElementCharacteristicsSummary), tag(SourceAcquisitionProtocolElementNumber),
      tag(SourceAcquisitionBeamNumber), tag(ReferencedSOPClassUID), tag(ReferencedSOPInstanceUID),
      tag(ReconstructionStartLocationSequence), tag(ReferenceLocationLabel),
      tag(ReferenceLocationDescription), tag(ReferenceBasisCodeSequence), tag(CodeValue),
      tag(CodingSchemeDesignator), tag(CodingSchemeVersion), tag(CodeMeaning), tag(LongCodeValue),
      tag(URNCodeValue), tag(EquivalentCodeSequence), tag(ContextIdentifier), tag(ContextUID),
      tag(MappingResource), tag(MappingResourceUID), tag(MappingResourceName),
      tag(ContextGroupVersion), tag(ContextGroupExtensionFlag), tag(ContextGroupLocalVersion),
      tag(ContextGroupExtensionCreatorUID), tag(ReferenceGeometryCodeSequence), tag(OffsetDistance),
      tag(OffsetDirection), tag(ReconstructionEndLocationSequence),
      tag(ReconstructionAlgorithmSequence), tag(AlgorithmFamilyCodeSequence),
      tag(AlgorithmNameCodeSequence), tag(AlgorithmName), tag(AlgorithmVersion),
      tag(AlgorithmParameters), tag(AlgorithmSource), tag(ConvolutionKernel),
      tag(ConvolutionKernelGroup), tag(ReconstructionDiameter), tag(ReconstructionFieldOfView),
      tag(ReconstructionTargetCenterPatient), tag(ReconstructionTargetCenterLocationSequence),
      tag(ReconstructionPixelSpacing), tag(Rows), tag(Columns), tag(ReconstructionAngle),
      tag(ImageFilter), tag(ImageFilterDescription), tag(DerivationCodeSequence),
      tag(SliceThickness), tag(SpacingBetweenSlices), tag(WindowCenter), tag(WindowWidth),
      tag(RequestedSeriesDescription), tag(RequestedSeriesDescriptionCodeSequence),
      tag(ContentQualification))

  - id: value-fixed
    message: >-
      SelectorAttribute must be private or an attribute of the Performed XA Reconstruction Module
    section: PS3.3 Table C.34.11-1
    keyword: SelectorAttribute
    tables: general_defined_reconstruction
    iods: xa_defined_procedure_protocol
    within: [ReconstructionProtocolElementSpecificationSequence, ParametersSpecificationSequence]
    when: >-
      has_value(this) and not is_private(this) and
      absent(item.SelectorSequencePointerPrivateCreator)
    require: >-
      this in (tag(ReconstructionProtocolElementSequence), tag(ProtocolElementNumber),
      tag(ProtocolElementName), tag(ProtocolElementPurpose),
      tag(ProtocolElementCharacteristicsSummary), tag(ReferencedDefinedProtocolSequence),
      tag(ReferencedSOPClassUID), tag(ReferencedSOPInstanceUID),
      tag(SourceAcquisitionProtocolElementNumber), tag(SourceReconstructionProtocolElementNumber),
      tag(ReferencedPerformedProtocolSequence), tag(SourceAcquisitionBeamNumber),
      tag(ReconstructionPipelineType), tag(WindowCenter), tag(WindowWidth),
      tag(ImageFilterDetailsSequence), tag(ImageFilter), tag(ImageFilterDescription),
      tag(AppliedMaskSubtractionFlag), tag(MaskVisibilityPercentage), tag(Rows), tag(Columns),
      tag(ImageRotation), tag(ImageHorizontalFlip), tag(AlgorithmType), tag(ConvolutionKernel),
      tag(NumberOfSlices), tag(SliceThickness), tag(SpacingBetweenSlices),
      tag(ReconstructionFieldOfView), tag(DerivationCodeSequence), tag(CodeValue),
      tag(CodingSchemeDesignator), tag(CodingSchemeVersion), tag(CodeMeaning), tag(LongCodeValue),
      tag(URNCodeValue), tag(EquivalentCodeSequence), tag(ContextIdentifier), tag(ContextUID),
      tag(MappingResource), tag(MappingResourceUID), tag(MappingResourceName),
      tag(ContextGroupVersion), tag(ContextGroupExtensionFlag), tag(ContextGroupLocalVersion),
      tag(ContextGroupExtensionCreatorUID), tag(RequestedSeriesDescription),
      tag(RequestedSeriesDescriptionCodeSequence), tag(ContentQualification))

  - id: item-key-repeated
    message: two items have the same ProtocolElementNumber
    section: PS3.3 Table C.34.13-1
    keyword: StorageProtocolElementSpecificationSequence
    tables: defined_storage
    require: unique(x.ProtocolElementNumber for x in this)

  - id: item-key-repeated
    message: two items constrain the same Value of one attribute
    section: PS3.3 Table C.34.13-1
    keyword: ParametersSpecificationSequence
    tables: defined_storage
    within: StorageProtocolElementSpecificationSequence
    require: >-
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0,
      whole(x.SelectorSequencePointer), whole(x.SelectorSequencePointerItems)) for x in this if not
      is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointerPrivateCreator)) and
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0)
      for x in this if not is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointer))
      and unique((x.SelectorAttribute, x.SelectorAttributePrivateCreator, x.SelectorValueNumber if
      has_value(x.SelectorValueNumber) else 0, whole(x.SelectorSequencePointer),
      whole(x.SelectorSequencePointerItems)) for x in this) and unique((x.SelectorAttribute,
      x.SelectorAttributePrivateCreator, x.SelectorValueNumber if has_value(x.SelectorValueNumber)
      else 0) for x in this if absent(x.SelectorSequencePointer))

  - id: implied-value
    message: two items constrain different Values of one attribute
    section: PS3.3 Table C.34.13-1
    note: A warning, because the example in Table C.34.9-2 does this.
    severity: warning
    keyword: ParametersSpecificationSequence
    tables: defined_storage
    within: StorageProtocolElementSpecificationSequence
    when: >-
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0,
      whole(x.SelectorSequencePointer), whole(x.SelectorSequencePointerItems)) for x in this if not
      is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointerPrivateCreator)) and
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0)
      for x in this if not is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointer))
    require: >-
      unique((x.SelectorAttribute, whole(x.SelectorSequencePointer),
      whole(x.SelectorSequencePointerItems)) for x in this if not is_private(x.SelectorAttribute)
      and absent(x.SelectorSequencePointerPrivateCreator)) and unique(x.SelectorAttribute for x in
      this if not is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointer))

  - id: value-fixed
    message: SelectorAttribute must be private or an attribute of the Performed Storage Module
    section: PS3.3 Table C.34.13-1
    keyword: SelectorAttribute
    tables: defined_storage
    within: [StorageProtocolElementSpecificationSequence, ParametersSpecificationSequence]
    when: >-
      has_value(this) and not is_private(this) and
      absent(item.SelectorSequencePointerPrivateCreator)
    require: >-
      this in (tag(StorageProtocolElementSequence), tag(ProtocolElementNumber),
      tag(ProtocolElementName), tag(ProtocolElementPurpose),
      tag(ProtocolElementCharacteristicsSummary), tag(SourceAcquisitionProtocolElementNumber),
      tag(SourceReconstructionProtocolElementNumber), tag(SourceAcquisitionBeamNumber),
      tag(ReferencedSOPClassUID), tag(ReferencedSOPInstanceUID), tag(OutputInformationSequence),
      tag(DICOMStorageSequence), tag(DestinationAE), tag(STOWRSStorageSequence), tag(StorageURL),
      tag(XDSStorageSequence), tag(RepositoryUniqueID), tag(HomeCommunityID))

  - id: value-range
    message: TubeAngle must be from 0 to 360
    section: PS3.3 Table C.34.10-1
    keyword: TubeAngle
    tables: performed_ct_acquisition
    within: AcquisitionProtocolElementSequence
    when: has_value(this)
    require: this >= 0 and this <= 360

  - id: values-disagree
    message: >-
      TableFeedPerRotation over TotalCollimationWidth is {pitch}, which is not SpiralPitchFactor
    section: PS3.3 Table C.34.10-1
    note: Scanners give nominal values, so 10% is allowed.
    keyword: SpiralPitchFactor
    tables: performed_ct_acquisition
    within: AcquisitionProtocolElementSequence
    let:
      pitch: abs(TableFeedPerRotation) / TotalCollimationWidth
    when: AcquisitionType == "SPIRAL" and TotalCollimationWidth > 0
    require: abs(abs(this) - pitch) <= 0.01 + 0.1 * pitch

  - id: implied-value
    message: TableSpeed times RevolutionTime is {feed}, which is not TableFeedPerRotation
    section: PS3.3 Table C.34.10-1
    severity: warning
    keyword: TableFeedPerRotation
    tables: performed_ct_acquisition
    within: AcquisitionProtocolElementSequence
    let:
      feed: abs(TableSpeed * RevolutionTime)
    when: AcquisitionType == "SPIRAL"
    require: abs(abs(this) - feed) <= 0.1 + 0.1 * feed

  - id: implied-value
    message: TotalCollimationWidth is less than SingleCollimationWidth
    section: PS3.3 Table C.34.10-1
    severity: warning
    keyword: TotalCollimationWidth
    tables: performed_ct_acquisition
    within: AcquisitionProtocolElementSequence
    require: this >= SingleCollimationWidth * 0.99

  - id: value-fixed
    message: AcquisitionMotion may not be NOT_IMPORTANT in a performed protocol
    section: PS3.3 Table C.34.10-1
    keyword: AcquisitionMotion
    tables: performed_ct_acquisition
    within: AcquisitionProtocolElementSequence
    require: not this == "NOT_IMPORTANT"

  - id: implied-value
    message: two items have the same BeamNumber
    section: PS3.3 Table C.34.10-1
    note: A warning, because the text does not call the number unique.
    severity: warning
    keyword: CTXRayDetailsSequence
    tables: performed_ct_acquisition
    within: AcquisitionProtocolElementSequence
    require: unique(x.BeamNumber for x in this)

  - id: implied-value
    message: AutoKVPUpperBound is below AutoKVPLowerBound
    section: PS3.3 Table C.34.10-1
    severity: warning
    keyword: AutoKVPUpperBound
    tables: performed_ct_acquisition
    within: [AcquisitionProtocolElementSequence, CTXRayDetailsSequence]
    require: this >= AutoKVPLowerBound

  - id: value-count
    message: FocalSpots may have two Values at most
    section: PS3.3 Table C.34.10-1
    keyword: FocalSpots
    tables: performed_ct_acquisition
    within: [AcquisitionProtocolElementSequence, CTXRayDetailsSequence]
    require: count(this) <= 2

  - id: value-order
    message: the small focal spot must come first
    section: PS3.3 Table C.34.10-1
    keyword: FocalSpots
    tables: performed_ct_acquisition
    within: [AcquisitionProtocolElementSequence, CTXRayDetailsSequence]
    when: count(this) == 2
    require: this[1] <= this[2]

  - id: value-count
    message: FocalSpots may have two Values at most
    section: PS3.3 Table C.34.17-1
    keyword: FocalSpots
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence]
    require: count(this) <= 2

  - id: value-order
    message: the small focal spot must come first
    section: PS3.3 Table C.34.17-1
    keyword: FocalSpots
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence]
    when: count(this) == 2
    require: this[1] <= this[2]

  - id: item-reference
    message: >-
      no item of AcquisitionProtocolElementSequence has this ProtocolElementNumber, and the instance
      named is this one
    section: PS3.3 Table C.34.12-1
    keyword: SourceAcquisitionProtocolElementNumber
    tables: performed_ct_reconstruction
    within: ReconstructionProtocolElementSequence
    when: has_value(this) and item.ReferencedSOPInstanceUID == top.SOPInstanceUID
    require: >-
      all(any(x.ProtocolElementNumber == v for x in top.AcquisitionProtocolElementSequence) for v in
      values(this))

  - id: item-reference
    message: no source acquisition element has this BeamNumber
    section: PS3.3 Table C.34.12-1
    keyword: SourceAcquisitionBeamNumber
    tables: performed_ct_reconstruction
    within: ReconstructionProtocolElementSequence
    when: >-
      has_value(this) and (absent(item.ReferencedSOPInstanceUID) or item.ReferencedSOPInstanceUID ==
      top.SOPInstanceUID) and has_value(item.SourceAcquisitionProtocolElementNumber) and
      all(any(x.ProtocolElementNumber == n and has_value(x.CTXRayDetailsSequence) for x in
      top.AcquisitionProtocolElementSequence) for n in
      values(item.SourceAcquisitionProtocolElementNumber))
    require: >-
      all(any(any(x.ProtocolElementNumber == n and b.BeamNumber == v for x in
      top.AcquisitionProtocolElementSequence for b in x.CTXRayDetailsSequence) for n in
      values(item.SourceAcquisitionProtocolElementNumber)) for v in values(this))

  - id: item-reference
    message: no source acquisition element has this BeamNumber
    section: PS3.3 Table C.34.14-1
    keyword: SourceAcquisitionBeamNumber
    tables: performed_storage
    iods: ct_performed_procedure_protocol
    within: StorageProtocolElementSequence
    when: >-
      has_value(this) and (absent(item.ReferencedSOPInstanceUID) or item.ReferencedSOPInstanceUID ==
      top.SOPInstanceUID) and has_value(item.SourceAcquisitionProtocolElementNumber) and
      all(any(x.ProtocolElementNumber == n and has_value(x.CTXRayDetailsSequence) for x in
      top.AcquisitionProtocolElementSequence) for n in
      values(item.SourceAcquisitionProtocolElementNumber))
    require: >-
      all(any(any(x.ProtocolElementNumber == n and b.BeamNumber == v for x in
      top.AcquisitionProtocolElementSequence for b in x.CTXRayDetailsSequence) for n in
      values(item.SourceAcquisitionProtocolElementNumber)) for v in values(this))

  - id: item-reference
    message: >-
      no item of AcquisitionProtocolElementSequence has this ProtocolElementNumber, and the instance
      named is this one
    section: PS3.3 Table C.34.18-1
    keyword: SourceAcquisitionProtocolElementNumber
    tables: performed_xa_reconstruction
    within: ReconstructionProtocolElementSequence
    when: has_value(this) and item.ReferencedSOPInstanceUID == top.SOPInstanceUID
    require: >-
      all(any(x.ProtocolElementNumber == v for x in top.AcquisitionProtocolElementSequence) for v in
      values(this))

  - id: item-reference
    message: no source acquisition element has this BeamNumber
    section: PS3.3 Table C.34.18-1
    keyword: SourceAcquisitionBeamNumber
    tables: performed_xa_reconstruction
    within: ReconstructionProtocolElementSequence
    when: >-
      has_value(this) and (absent(item.ReferencedSOPInstanceUID) or item.ReferencedSOPInstanceUID ==
      top.SOPInstanceUID) and has_value(item.SourceAcquisitionProtocolElementNumber) and
      all(any(x.ProtocolElementNumber == n and has_value(x.XAPlaneDetailsSequence) for x in
      top.AcquisitionProtocolElementSequence) for n in
      values(item.SourceAcquisitionProtocolElementNumber))
    require: >-
      all(any(any(x.ProtocolElementNumber == n and b.BeamNumber == v for x in
      top.AcquisitionProtocolElementSequence for b in x.XAPlaneDetailsSequence) for n in
      values(item.SourceAcquisitionProtocolElementNumber)) for v in values(this))

  - id: item-reference
    message: no source acquisition element has this BeamNumber
    section: PS3.3 Table C.34.14-1
    keyword: SourceAcquisitionBeamNumber
    tables: performed_storage
    iods: xa_performed_procedure_protocol
    within: StorageProtocolElementSequence
    when: >-
      has_value(this) and (absent(item.ReferencedSOPInstanceUID) or item.ReferencedSOPInstanceUID ==
      top.SOPInstanceUID) and has_value(item.SourceAcquisitionProtocolElementNumber) and
      all(any(x.ProtocolElementNumber == n and has_value(x.XAPlaneDetailsSequence) for x in
      top.AcquisitionProtocolElementSequence) for n in
      values(item.SourceAcquisitionProtocolElementNumber))
    require: >-
      all(any(any(x.ProtocolElementNumber == n and b.BeamNumber == v for x in
      top.AcquisitionProtocolElementSequence for b in x.XAPlaneDetailsSequence) for n in
      values(item.SourceAcquisitionProtocolElementNumber)) for v in values(this))

  - id: item-reference
    message: >-
      no item of AcquisitionProtocolElementSequence has this ProtocolElementNumber, and the instance
      named is this one
    section: PS3.3 Table C.34.14-1
    keyword: SourceAcquisitionProtocolElementNumber
    tables: performed_storage
    within: StorageProtocolElementSequence
    when: has_value(this) and item.ReferencedSOPInstanceUID == top.SOPInstanceUID
    require: >-
      all(any(x.ProtocolElementNumber == v for x in top.AcquisitionProtocolElementSequence) for v in
      values(this))

  - id: item-reference
    message: >-
      no item of ReconstructionProtocolElementSequence has this ProtocolElementNumber, and the
      instance named is this one
    section: PS3.3 Table C.34.14-1
    keyword: SourceReconstructionProtocolElementNumber
    tables: performed_storage
    within: StorageProtocolElementSequence
    when: has_value(this) and item.ReferencedSOPInstanceUID == top.SOPInstanceUID
    require: >-
      all(any(x.ProtocolElementNumber == v for x in top.ReconstructionProtocolElementSequence) for v
      in values(this))

  - id: value-fixed
    message: BeamNumber must be 1 for this PlaneIdentification
    section: PS3.3 Table C.34.17-1
    keyword: BeamNumber
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence]
    when: has_value(this) and PlaneIdentification in ("MONOPLANE", "PLANE A")
    require: this == 1

  - id: value-fixed
    message: BeamNumber must be 2 for this PlaneIdentification
    section: PS3.3 Table C.34.17-1
    keyword: BeamNumber
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence]
    when: has_value(this) and PlaneIdentification == "PLANE B"
    require: this == 2

  - id: implied-value
    message: two items have the same PlaneIdentification
    section: PS3.3 Table C.34.17-1
    severity: warning
    keyword: XAPlaneDetailsSequence
    tables: performed_xa_acquisition
    within: AcquisitionProtocolElementSequence
    require: unique(x.PlaneIdentification for x in this)

  - id: value-count
    message: FilterThicknessMinimum must have one Value for each FilterMaterial
    section: PS3.3 Table C.34.17-1
    keyword: FilterThicknessMinimum
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence, XRayFilterDetailsSequence]
    when: count(this) > 1 and has_value(FilterMaterial)
    require: count(this) == count(FilterMaterial)

  - id: value-count
    message: FilterThicknessMaximum must have one Value for each FilterMaterial
    section: PS3.3 Table C.34.17-1
    keyword: FilterThicknessMaximum
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence, XRayFilterDetailsSequence]
    when: count(this) > 1 and has_value(FilterMaterial)
    require: count(this) == count(FilterMaterial)

  - id: values-disagree
    message: a maximum thickness is below its minimum
    section: PS3.3 Table C.34.17-1
    keyword: FilterThicknessMaximum
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence, XRayFilterDetailsSequence]
    when: count(this) == count(FilterThicknessMinimum)
    require: all(value_at(this, i) >= value_at(FilterThicknessMinimum, i) for i in positions(this))

  - id: implied-presence
    message: PrimaryPositionerScanStartAngle applies only when ScanOptions is ROTA
    section: PS3.3 Table C.34.17-1
    severity: warning
    keyword: PrimaryPositionerScanStartAngle
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence]
    when: has_value(this) and has_value(parent.ScanOptions)
    require: parent.ScanOptions == "ROTA"

  - id: implied-presence
    message: SecondaryPositionerScanStartAngle applies only when ScanOptions is ROTA
    section: PS3.3 Table C.34.17-1
    severity: warning
    keyword: SecondaryPositionerScanStartAngle
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence]
    when: has_value(this) and has_value(parent.ScanOptions)
    require: parent.ScanOptions == "ROTA"

  - id: implied-presence
    message: PrimaryPositionerScanArc applies only when ScanOptions is ROTA
    section: PS3.3 Table C.34.17-1
    severity: warning
    keyword: PrimaryPositionerScanArc
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence]
    when: has_value(this) and has_value(parent.ScanOptions)
    require: parent.ScanOptions == "ROTA"

  - id: implied-presence
    message: SecondaryPositionerScanArc applies only when ScanOptions is ROTA
    section: PS3.3 Table C.34.17-1
    severity: warning
    keyword: SecondaryPositionerScanArc
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence]
    when: has_value(this) and has_value(parent.ScanOptions)
    require: parent.ScanOptions == "ROTA"

  - id: implied-presence
    message: PrimaryPositionerIncrement applies only when ScanOptions is ROTA
    section: PS3.3 Table C.34.17-1
    severity: warning
    keyword: PrimaryPositionerIncrement
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence]
    when: has_value(this) and has_value(parent.ScanOptions)
    require: parent.ScanOptions == "ROTA"

  - id: implied-presence
    message: SecondaryPositionerIncrement applies only when ScanOptions is ROTA
    section: PS3.3 Table C.34.17-1
    severity: warning
    keyword: SecondaryPositionerIncrement
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence]
    when: has_value(this) and has_value(parent.ScanOptions)
    require: parent.ScanOptions == "ROTA"

  - id: implied-presence
    message: DistanceSourceToDetector applies only when ScanOptions is ROTA
    section: PS3.3 Table C.34.17-1
    severity: warning
    keyword: DistanceSourceToDetector
    tables: performed_xa_acquisition
    within: [AcquisitionProtocolElementSequence, XAPlaneDetailsSequence]
    when: has_value(this) and has_value(parent.ScanOptions)
    require: parent.ScanOptions == "ROTA"

  - id: value-range
    message: MaskVisibilityPercentage must be from 0 to 100
    section: PS3.3 Table C.34.18-1
    keyword: MaskVisibilityPercentage
    tables: performed_xa_reconstruction
    within: ReconstructionProtocolElementSequence
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-count
    message: >-
      TotalNumberOfStudyRecords must be the number of items in InventoriedStudiesSequence, as no
      inventory is incorporated
    section: PS3.3 Table C.38.1-1
    keyword: TotalNumberOfStudyRecords
    tables: inventory
    when: present(InventoriedStudiesSequence) and count(IncorporatedInventoryInstanceSequence) == 0
    require: this == count(InventoriedStudiesSequence)

  - id: value-count
    message: >-
      TotalNumberOfStudyRecords is less than the number of items in InventoriedStudiesSequence
    section: PS3.3 Table C.38.1-1
    keyword: TotalNumberOfStudyRecords
    tables: inventory
    when: has_value(IncorporatedInventoryInstanceSequence)
    require: this >= count(InventoriedStudiesSequence)

  - id: value-order
    message: ItemInventoryDateTime is before ContentDate and ContentTime
    section: PS3.3 Table C.38.1-1
    note: A value with an offset may be in another zone than ContentTime, up to 14 hours behind.
    keyword: ItemInventoryDateTime
    tables: inventory
    within: InventoriedStudiesSequence
    let:
      start: earliest(top.ContentDate) + earliest(top.ContentTime)
    require: latest(this) + (50400 if matches(this, r".*[+-][0-9]{4}") else 0) >= start

  - id: implied-value
    message: ItemInventoryDateTime seems to be before ContentDate and ContentTime
    section: PS3.3 Table C.38.1-1
    note: A warning, because the two may be in different zones.
    severity: warning
    keyword: ItemInventoryDateTime
    tables: inventory
    within: InventoriedStudiesSequence
    let:
      start: earliest(top.ContentDate) + earliest(top.ContentTime)
    when: matches(this, r".*[+-][0-9]{4}") and latest(this) + 50400 >= start
    require: latest(this) >= start

  - id: value-count
    message: there must be one item for each Value of NameOfPhysiciansReadingStudy
    section: PS3.3 Table C.38.1-1
    keyword: PhysiciansReadingStudyIdentificationSequence
    tables: inventory
    within: InventoriedStudiesSequence
    when: count(this) > 1 and has_value(item.NameOfPhysiciansReadingStudy)
    require: count(this) == count(item.NameOfPhysiciansReadingStudy)

  - id: value-count
    message: there must be one item for each Value of ConsultingPhysicianName
    section: PS3.3 Table C.38.1-1
    keyword: ConsultingPhysicianIdentificationSequence
    tables: inventory
    within: InventoriedStudiesSequence
    when: count(this) > 1 and has_value(item.ConsultingPhysicianName)
    require: count(this) == count(item.ConsultingPhysicianName)

  - id: value-count
    message: there must be one item for each Value of PhysiciansOfRecord
    section: PS3.3 Table C.38.1-1
    keyword: PhysiciansOfRecordIdentificationSequence
    tables: inventory
    within: InventoriedStudiesSequence
    when: count(this) > 1 and has_value(item.PhysiciansOfRecord)
    require: count(this) == count(item.PhysiciansOfRecord)

  - id: value-count
    message: NumberOfStudyRelatedSeries is less than the {stored} stored series that are listed
    section: PS3.3 C.38.1.2.3
    note: An inventory may keep the records of what was deleted, and may list only a part.
    keyword: NumberOfStudyRelatedSeries
    tables: inventory
    within: InventoriedStudiesSequence
    let:
      stored: >-
        count(x for x in InventoriedSeriesSequence if (x.InstanceAvailability in ("ONLINE",
        "NEARLINE", "OFFLINE") or (absent(x.InstanceAvailability) and not
        x.RemovedFromOperationalUse == "Y")))
    when: >-
      has_value(this) and (item.InstanceAvailability in ("ONLINE", "NEARLINE", "OFFLINE") or
      (absent(item.InstanceAvailability) and not item.RemovedFromOperationalUse == "Y")) and
      unique(x.SeriesInstanceUID for x in InventoriedSeriesSequence)
    require: this >= stored

  - id: implied-count
    message: NumberOfStudyRelatedSeries seems to leave out series that were removed from use
    section: PS3.3 C.38.1.2.3
    note: A warning, because what was removed from use may also have been deleted.
    severity: warning
    keyword: NumberOfStudyRelatedSeries
    tables: inventory
    within: InventoriedStudiesSequence
    let:
      stored: >-
        count(x for x in InventoriedSeriesSequence if (x.InstanceAvailability in ("ONLINE",
        "NEARLINE", "OFFLINE") or (absent(x.InstanceAvailability) and not
        x.RemovedFromOperationalUse == "Y")))
    when: >-
      has_value(this) and (item.InstanceAvailability in ("ONLINE", "NEARLINE", "OFFLINE") or
      (absent(item.InstanceAvailability) and not item.RemovedFromOperationalUse == "Y")) and
      unique(x.SeriesInstanceUID for x in InventoriedSeriesSequence) and this >= stored
    require: >-
      this >= count(x for x in InventoriedSeriesSequence if not x.InstanceAvailability ==
      "UNAVAILABLE")

  - id: value-count
    message: >-
      NumberOfStudyRelatedInstances is less than the {stored} stored instances that are listed
    section: PS3.3 C.38.1.2.3
    note: An inventory may keep the records of what was deleted, and may list only a part.
    keyword: NumberOfStudyRelatedInstances
    tables: inventory
    within: InventoriedStudiesSequence
    let:
      stored: >-
        count(x for s in InventoriedSeriesSequence for x in s.InventoriedInstancesSequence if
        (s.InstanceAvailability in ("ONLINE", "NEARLINE", "OFFLINE") or
        (absent(s.InstanceAvailability) and not s.RemovedFromOperationalUse == "Y")) and
        (x.InstanceAvailability in ("ONLINE", "NEARLINE", "OFFLINE") or
        (absent(x.InstanceAvailability) and not x.RemovedFromOperationalUse == "Y")))
    when: >-
      has_value(this) and (item.InstanceAvailability in ("ONLINE", "NEARLINE", "OFFLINE") or
      (absent(item.InstanceAvailability) and not item.RemovedFromOperationalUse == "Y")) and
      unique(x.SOPInstanceUID for s in InventoriedSeriesSequence for x in
      s.InventoriedInstancesSequence)
    require: this >= stored

  - id: implied-count
    message: NumberOfStudyRelatedInstances seems to leave out instances that were removed from use
    section: PS3.3 C.38.1.2.3
    note: A warning, because what was removed from use may also have been deleted.
    severity: warning
    keyword: NumberOfStudyRelatedInstances
    tables: inventory
    within: InventoriedStudiesSequence
    let:
      stored: >-
        count(x for s in InventoriedSeriesSequence for x in s.InventoriedInstancesSequence if
        (s.InstanceAvailability in ("ONLINE", "NEARLINE", "OFFLINE") or
        (absent(s.InstanceAvailability) and not s.RemovedFromOperationalUse == "Y")) and
        (x.InstanceAvailability in ("ONLINE", "NEARLINE", "OFFLINE") or
        (absent(x.InstanceAvailability) and not x.RemovedFromOperationalUse == "Y")))
    when: >-
      has_value(this) and (item.InstanceAvailability in ("ONLINE", "NEARLINE", "OFFLINE") or
      (absent(item.InstanceAvailability) and not item.RemovedFromOperationalUse == "Y")) and
      unique(x.SOPInstanceUID for s in InventoriedSeriesSequence for x in
      s.InventoriedInstancesSequence) and this >= stored
    require: >-
      this >= count(x for s in InventoriedSeriesSequence for x in s.InventoriedInstancesSequence if
      not x.InstanceAvailability == "UNAVAILABLE" and not s.InstanceAvailability == "UNAVAILABLE")

  - id: values-disagree
    message: the Modality of this series is not in ModalitiesInStudy
    section: PS3.3 Table C.38.1-1
    keyword: Modality
    tables: inventory
    within: [InventoriedStudiesSequence, InventoriedSeriesSequence]
    when: >-
      has_value(this) and has_value(parent.ModalitiesInStudy) and not item.InstanceAvailability ==
      "UNAVAILABLE" and not item.RemovedFromOperationalUse == "Y"
    require: any(v == this for v in values(parent.ModalitiesInStudy))

  - id: implied-value
    message: ModalitiesInStudy repeats a Value
    section: PS3.3 Table C.38.1-1
    severity: warning
    keyword: ModalitiesInStudy
    tables: inventory
    within: InventoriedStudiesSequence
    require: unique(v for v in values(this))

  - id: values-disagree
    message: the study is said to be more readily available than this part of it
    section: PS3.3 C.38.1.2.9
    keyword: InstanceAvailability
    tables: inventory
    within: [InventoriedStudiesSequence, InventoriedSeriesSequence]
    when: has_value(this) and not item.RemovedFromOperationalUse == "Y"
    require: >-
      not ((parent.InstanceAvailability == "ONLINE" and this in ("NEARLINE", "OFFLINE",
      "UNAVAILABLE")) or (parent.InstanceAvailability == "NEARLINE" and this in ("OFFLINE",
      "UNAVAILABLE")) or (parent.InstanceAvailability == "OFFLINE" and this == "UNAVAILABLE"))

  - id: values-disagree
    message: the series is said to be more readily available than this part of it
    section: PS3.3 C.38.1.2.9
    keyword: InstanceAvailability
    tables: inventory
    within: [InventoriedStudiesSequence, InventoriedSeriesSequence, InventoriedInstancesSequence]
    when: has_value(this) and not item.RemovedFromOperationalUse == "Y"
    require: >-
      not ((parent.InstanceAvailability == "ONLINE" and this in ("NEARLINE", "OFFLINE",
      "UNAVAILABLE")) or (parent.InstanceAvailability == "NEARLINE" and this in ("OFFLINE",
      "UNAVAILABLE")) or (parent.InstanceAvailability == "OFFLINE" and this == "UNAVAILABLE"))

  - id: values-disagree
    message: the study is said to be more readily available than this part of it
    section: PS3.3 C.38.1.2.9
    keyword: InstanceAvailability
    tables: inventory
    within: [InventoriedStudiesSequence, InventoriedSeriesSequence, InventoriedInstancesSequence]
    when: >-
      has_value(this) and not item.RemovedFromOperationalUse == "Y" and
      absent(parent.InstanceAvailability) and not parent.RemovedFromOperationalUse == "Y"
    require: >-
      not ((parent.parent.InstanceAvailability == "ONLINE" and this in ("NEARLINE", "OFFLINE",
      "UNAVAILABLE")) or (parent.parent.InstanceAvailability == "NEARLINE" and this in ("OFFLINE",
      "UNAVAILABLE")) or (parent.parent.InstanceAvailability == "OFFLINE" and this ==
      "UNAVAILABLE"))

  - id: attribute-demanded
    message: FolderAccessURI is relative, but no StoredInstanceBaseURI applies to it
    section: PS3.3 C.38.1.2.7
    keyword: FolderAccessURI
    tables: inventory
    within: [InventoriedStudiesSequence, FileSetAccessSequence]
    when: matches(this, r"\./.*")
    require: >-
      has_value(parent.StoredInstanceBaseURI) or
      has_value(top.StudyAccessEndPointsSequence[1].StoredInstanceBaseURI)

  - id: value-form
    message: FolderAccessURI must be a complete URI or begin with ./
    section: PS3.3 P.2.1
    keyword: FolderAccessURI
    tables: inventory
    within: [InventoriedStudiesSequence, FileSetAccessSequence]
    when: has_value(this)
    require: matches(this, r"([A-Za-z][A-Za-z0-9+.-]*:|\./).*")

  - id: attribute-demanded
    message: FileAccessURI is relative, but no StoredInstanceBaseURI applies to it
    section: PS3.3 C.38.1.2.7
    keyword: FileAccessURI
    tables: inventory
    within: [InventoriedStudiesSequence, FileSetAccessSequence]
    when: matches(this, r"\./.*")
    require: >-
      has_value(parent.StoredInstanceBaseURI) or
      has_value(top.StudyAccessEndPointsSequence[1].StoredInstanceBaseURI)

  - id: value-form
    message: FileAccessURI must be a complete URI or begin with ./
    section: PS3.3 P.2.1
    keyword: FileAccessURI
    tables: inventory
    within: [InventoriedStudiesSequence, FileSetAccessSequence]
    when: has_value(this)
    require: matches(this, r"([A-Za-z][A-Za-z0-9+.-]*:|\./).*")

  - id: attribute-demanded
    message: FolderAccessURI is relative, but no StoredInstanceBaseURI applies to it
    section: PS3.3 C.38.1.3.1
    keyword: FolderAccessURI
    tables: inventory
    within: [InventoriedStudiesSequence, InventoriedSeriesSequence, FileSetAccessSequence]
    when: matches(this, r"\./.*")
    require: >-
      has_value(parent.StoredInstanceBaseURI) or has_value(parent.parent.StoredInstanceBaseURI) or
      has_value(top.StudyAccessEndPointsSequence[1].StoredInstanceBaseURI)

  - id: value-form
    message: FolderAccessURI must be a complete URI or begin with ./
    section: PS3.3 P.2.1
    keyword: FolderAccessURI
    tables: inventory
    within: [InventoriedStudiesSequence, InventoriedSeriesSequence, FileSetAccessSequence]
    when: has_value(this)
    require: matches(this, r"([A-Za-z][A-Za-z0-9+.-]*:|\./).*")

  - id: attribute-demanded
    message: FileAccessURI is relative, but no StoredInstanceBaseURI applies to it
    section: PS3.3 C.38.1.3.1
    keyword: FileAccessURI
    tables: inventory
    within: [InventoriedStudiesSequence, InventoriedSeriesSequence, FileSetAccessSequence]
    when: matches(this, r"\./.*")
    require: >-
      has_value(parent.StoredInstanceBaseURI) or has_value(parent.parent.StoredInstanceBaseURI) or
      has_value(top.StudyAccessEndPointsSequence[1].StoredInstanceBaseURI)

  - id: value-form
    message: FileAccessURI must be a complete URI or begin with ./
    section: PS3.3 P.2.1
    keyword: FileAccessURI
    tables: inventory
    within: [InventoriedStudiesSequence, InventoriedSeriesSequence, FileSetAccessSequence]
    when: has_value(this)
    require: matches(this, r"([A-Za-z][A-Za-z0-9+.-]*:|\./).*")

  - id: attribute-demanded
    message: FileAccessURI is relative, but no StoredInstanceBaseURI applies to it
    section: PS3.3 C.38.1.4.2
    keyword: FileAccessURI
    tables: inventory
    within:
      - InventoriedStudiesSequence
      - InventoriedSeriesSequence
      - InventoriedInstancesSequence
      - FileAccessSequence
    when: matches(this, r"\./.*")
    require: >-
      has_value(parent.parent.StoredInstanceBaseURI) or
      has_value(parent.parent.parent.StoredInstanceBaseURI) or
      has_value(top.StudyAccessEndPointsSequence[1].StoredInstanceBaseURI)

  - id: value-form
    message: FileAccessURI must be a complete URI or begin with ./
    section: PS3.3 P.2.1
    keyword: FileAccessURI
    tables: stored_file_access
    when: has_value(this)
    require: matches(this, r"([A-Za-z][A-Za-z0-9+.-]*:|\./).*")

  - id: attribute-demanded
    message: FileAccessURI is relative, but no StoredInstanceBaseURI applies to it
    section: PS3.3 C.38.2.3.1.2
    keyword: FileAccessURI
    tables: inventory
    within: IncorporatedInventoryInstanceSequence
    when: matches(this, r"\./.*")
    require: >-
      has_value(item.InventoryAccessEndPointsSequence[1].StoredInstanceBaseURI) or
      has_value(parent.InventoryAccessEndPointsSequence[1].StoredInstanceBaseURI)

  - id: attribute-demanded
    message: FileAccessURI is relative, but no StoredInstanceBaseURI applies to it
    section: PS3.3 C.38.2.3.1.2
    keyword: FileAccessURI
    tables: inventory
    within: [IncorporatedInventoryInstanceSequence, IncorporatedInventoryInstanceSequence]
    when: matches(this, r"\./.*")
    require: >-
      has_value(item.InventoryAccessEndPointsSequence[1].StoredInstanceBaseURI) or
      has_value(parent.InventoryAccessEndPointsSequence[1].StoredInstanceBaseURI) or
      has_value(parent.parent.InventoryAccessEndPointsSequence[1].StoredInstanceBaseURI)

  - id: attribute-demanded
    message: FileAccessURI is relative, but no StoredInstanceBaseURI applies to it
    section: PS3.3 C.38.2.3.1.2
    keyword: FileAccessURI
    tables: inventory
    within:
      - IncorporatedInventoryInstanceSequence
      - IncorporatedInventoryInstanceSequence
      - IncorporatedInventoryInstanceSequence
    when: matches(this, r"\./.*")
    require: >-
      has_value(item.InventoryAccessEndPointsSequence[1].StoredInstanceBaseURI) or
      has_value(parent.InventoryAccessEndPointsSequence[1].StoredInstanceBaseURI) or
      has_value(parent.parent.InventoryAccessEndPointsSequence[1].StoredInstanceBaseURI) or
      has_value(parent.parent.parent.InventoryAccessEndPointsSequence[1].StoredInstanceBaseURI)

  - id: value-fixed
    message: an incorporated instance must be an Inventory
    section: PS3.3 Table C.38.2-3
    keyword: ReferencedSOPClassUID
    tables: inventory_reference
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.201.1"

  - id: values-disagree
    message: an inventory may not incorporate itself
    section: PS3.3 C.38.1.1.5
    keyword: ReferencedSOPInstanceUID
    tables: inventory_reference
    require: this != top.SOPInstanceUID

  - id: implied-count
    message: MAC does not have the length of a digest by MACAlgorithm
    section: PS3.3 Table C.38.2-2
    severity: warning
    keyword: MAC
    tables: stored_file_access
    when: has_value(this)
    require: >-
      not ((MACAlgorithm == "MD5" and length(this) != 16) or (MACAlgorithm in ("RIPEMD160", "SHA1")
      and length(this) != 20) or (MACAlgorithm == "SHA224" and length(this) != 28) or (MACAlgorithm
      == "SHA256" and length(this) != 32) or (MACAlgorithm == "SHA384" and length(this) != 48) or
      (MACAlgorithm == "SHA512" and length(this) != 64))

  - id: attribute-barred
    message: a key that is empty or * matches everything and must be left out
    section: PS3.3 C.38.2.1.1.1
    note: The language cannot loop over attributes, so the usual query keys are named.
    keyword: GeneralMatchingSequence
    tables: scope_of_inventory
    within: ScopeOfInventorySequence
    require: >-
      not any(empty(x.StudyDate) or empty(x.StudyTime) or empty(x.AccessionNumber) or
      empty(x.PatientName) or empty(x.PatientID) or empty(x.StudyID) or empty(x.StudyInstanceUID) or
      empty(x.ModalitiesInStudy) or empty(x.SOPClassesInStudy) or empty(x.ReferringPhysicianName) or
      empty(x.StudyDescription) or empty(x.NameOfPhysiciansReadingStudy) or
      empty(x.AdmittingDiagnosesDescription) or empty(x.IssuerOfPatientID) or
      empty(x.PatientBirthDate) or empty(x.PatientBirthTime) or empty(x.PatientSex) or
      empty(x.OtherPatientNames) or empty(x.PatientAge) or empty(x.PatientSize) or
      empty(x.PatientWeight) or empty(x.EthnicGroup) or empty(x.Occupation) or
      empty(x.AdditionalPatientHistory) or empty(x.PatientComments) or
      empty(x.NumberOfStudyRelatedSeries) or empty(x.NumberOfStudyRelatedInstances) or
      empty(x.StudyUpdateDateTime) or empty(x.RemovedFromOperationalUse) or
      empty(x.InstanceAvailability) or empty(x.AnatomicRegionsInStudyCodeSequence) or
      empty(x.ProcedureCodeSequence) or empty(x.Modality) or empty(x.SeriesNumber) or
      empty(x.SeriesInstanceUID) or empty(x.NumberOfSeriesRelatedInstances) or
      empty(x.SeriesDescription) or empty(x.SeriesDate) or empty(x.SeriesTime) or
      empty(x.BodyPartExamined) or empty(x.Laterality) or empty(x.ProtocolName) or
      empty(x.InstanceNumber) or empty(x.SOPInstanceUID) or empty(x.SOPClassUID) or
      empty(x.RelatedGeneralSOPClassUID) or empty(x.ContentDate) or empty(x.ContentTime) or
      empty(x.ImageType) or empty(x.Rows) or empty(x.Columns) or empty(x.NumberOfFrames) or
      empty(x.BitsAllocated) or empty(x.ObservationDateTime) or empty(x.ConceptNameCodeSequence) or
      empty(x.ContentTemplateSequence) or empty(x.ContainerIdentifier) or empty(x.ContentLabel) or
      x.AccessionNumber == "*" or x.PatientName == "*" or x.PatientID == "*" or x.StudyID == "*" or
      x.ModalitiesInStudy == "*" or x.ReferringPhysicianName == "*" or x.StudyDescription == "*" or
      x.NameOfPhysiciansReadingStudy == "*" or x.AdmittingDiagnosesDescription == "*" or
      x.IssuerOfPatientID == "*" or x.PatientSex == "*" or x.OtherPatientNames == "*" or
      x.EthnicGroup == "*" or x.Occupation == "*" or x.AdditionalPatientHistory == "*" or
      x.PatientComments == "*" or x.RemovedFromOperationalUse == "*" or x.InstanceAvailability ==
      "*" or x.Modality == "*" or x.SeriesDescription == "*" or x.BodyPartExamined == "*" or
      x.Laterality == "*" or x.ProtocolName == "*" or x.ImageType == "*" or x.ContainerIdentifier ==
      "*" or x.ContentLabel == "*" for x in this)

  - id: attribute-barred
    message: an empty UID matches everything and must be left out
    section: PS3.3 C.38.2.1.1.1
    keyword: ListOfUIDMatchingSequence
    tables: scope_of_inventory
    within: ScopeOfInventorySequence
    require: >-
      not any(empty(x.StudyInstanceUID) or empty(x.SOPClassesInStudy) or empty(x.SeriesInstanceUID)
      or empty(x.SOPInstanceUID) or empty(x.SOPClassUID) or empty(x.RelatedGeneralSOPClassUID) for x
      in this)

  - id: attribute-barred
    message: a key of the series or instance level needs RELATIONAL matching
    section: PS3.3 C.38.2.1.1.2
    keyword: GeneralMatchingSequence
    tables: scope_of_inventory
    within: ScopeOfInventorySequence
    when: not ExtendedMatchingMechanisms == "RELATIONAL"
    require: >-
      not any(present(x.Modality) or present(x.SeriesNumber) or present(x.SeriesInstanceUID) or
      present(x.NumberOfSeriesRelatedInstances) or present(x.SeriesDescription) or
      present(x.SeriesDate) or present(x.SeriesTime) or present(x.BodyPartExamined) or
      present(x.Laterality) or present(x.ProtocolName) or present(x.InstanceNumber) or
      present(x.SOPInstanceUID) or present(x.SOPClassUID) or present(x.RelatedGeneralSOPClassUID) or
      present(x.ContentDate) or present(x.ContentTime) or present(x.ImageType) or present(x.Rows) or
      present(x.Columns) or present(x.NumberOfFrames) or present(x.BitsAllocated) or
      present(x.ObservationDateTime) or present(x.ConceptNameCodeSequence) or
      present(x.ContentTemplateSequence) or present(x.ContainerIdentifier) or
      present(x.ContentLabel) for x in this)

  - id: attribute-barred
    message: a key of the series or instance level needs RELATIONAL matching
    section: PS3.3 C.38.2.1.1.2
    keyword: EmptyValueMatchingSequence
    tables: scope_of_inventory
    within: ScopeOfInventorySequence
    when: not ExtendedMatchingMechanisms == "RELATIONAL"
    require: >-
      not any(present(x.Modality) or present(x.SeriesNumber) or present(x.SeriesInstanceUID) or
      present(x.NumberOfSeriesRelatedInstances) or present(x.SeriesDescription) or
      present(x.SeriesDate) or present(x.SeriesTime) or present(x.BodyPartExamined) or
      present(x.Laterality) or present(x.ProtocolName) or present(x.InstanceNumber) or
      present(x.SOPInstanceUID) or present(x.SOPClassUID) or present(x.RelatedGeneralSOPClassUID) or
      present(x.ContentDate) or present(x.ContentTime) or present(x.ImageType) or present(x.Rows) or
      present(x.Columns) or present(x.NumberOfFrames) or present(x.BitsAllocated) or
      present(x.ObservationDateTime) or present(x.ConceptNameCodeSequence) or
      present(x.ContentTemplateSequence) or present(x.ContainerIdentifier) or
      present(x.ContentLabel) for x in this)

  - id: attribute-barred
    message: a key of the series or instance level needs RELATIONAL matching
    section: PS3.3 C.38.2.1.1.2
    keyword: ListOfUIDMatchingSequence
    tables: scope_of_inventory
    within: ScopeOfInventorySequence
    when: not ExtendedMatchingMechanisms == "RELATIONAL"
    require: >-
      not any(present(x.SeriesInstanceUID) or present(x.SOPInstanceUID) or present(x.SOPClassUID) or
      present(x.RelatedGeneralSOPClassUID) for x in this)

  - id: attribute-barred
    message: a key of the series or instance level needs RELATIONAL matching
    section: PS3.3 C.38.2.1.1.2
    keyword: RangeMatchingSequence
    tables: scope_of_inventory
    within: ScopeOfInventorySequence
    when: not ExtendedMatchingMechanisms == "RELATIONAL"
    require: >-
      not any(present(x.SeriesDate) or present(x.SeriesTime) or present(x.ContentDate) or
      present(x.ContentTime) or present(x.ObservationDateTime) for x in this)

  - id: values-disagree
    message: both items must have the same keys
    section: PS3.3 C.38.2.1.1.3
    note: The language cannot loop over attributes, so the usual query keys are named.
    keyword: RangeMatchingSequence
    tables: scope_of_inventory
    within: ScopeOfInventorySequence
    when: count(this) == 2
    require: >-
      count(x for x in this if present(x.StudyDate)) != 1 and count(x for x in this if
      present(x.StudyTime)) != 1 and count(x for x in this if present(x.PatientBirthDate)) != 1 and
      count(x for x in this if present(x.PatientBirthTime)) != 1 and count(x for x in this if
      present(x.StudyUpdateDateTime)) != 1 and count(x for x in this if present(x.SeriesDate)) != 1
      and count(x for x in this if present(x.SeriesTime)) != 1 and count(x for x in this if
      present(x.ContentDate)) != 1 and count(x for x in this if present(x.ContentTime)) != 1 and
      count(x for x in this if present(x.ObservationDateTime)) != 1 and count(x for x in this if
      present(x.AcquisitionDate)) != 1 and count(x for x in this if present(x.AcquisitionDateTime))
      != 1 and count(x for x in this if present(x.InstanceCreationDate)) != 1 and count(x for x in
      this if present(x.PerformedProcedureStepStartDate)) != 1

  - id: attribute-demanded
    message: a range must have a beginning or an end
    section: PS3.3 C.38.2.1.1.3
    note: The language cannot loop over attributes, so the usual query keys are named.
    keyword: RangeMatchingSequence
    tables: scope_of_inventory
    within: ScopeOfInventorySequence
    when: count(this) == 2
    require: >-
      not (all(empty(x.StudyDate) for x in this) or all(empty(x.StudyTime) for x in this) or
      all(empty(x.PatientBirthDate) for x in this) or all(empty(x.PatientBirthTime) for x in this)
      or all(empty(x.StudyUpdateDateTime) for x in this) or all(empty(x.SeriesDate) for x in this)
      or all(empty(x.SeriesTime) for x in this) or all(empty(x.ContentDate) for x in this) or
      all(empty(x.ContentTime) for x in this) or all(empty(x.ObservationDateTime) for x in this) or
      all(empty(x.AcquisitionDate) for x in this) or all(empty(x.AcquisitionDateTime) for x in this)
      or all(empty(x.InstanceCreationDate) for x in this) or
      all(empty(x.PerformedProcedureStepStartDate) for x in this))

  - id: value-order
    message: a range of dates ends before it begins
    section: PS3.3 C.38.2.1.1.3
    keyword: RangeMatchingSequence
    tables: scope_of_inventory
    within: ScopeOfInventorySequence
    when: count(this) == 2
    require: >-
      latest(RangeMatchingSequence[2].StudyDate) >= earliest(RangeMatchingSequence[1].StudyDate) and
      latest(RangeMatchingSequence[2].PatientBirthDate) >=
      earliest(RangeMatchingSequence[1].PatientBirthDate) and
      latest(RangeMatchingSequence[2].StudyUpdateDateTime) >=
      earliest(RangeMatchingSequence[1].StudyUpdateDateTime) and
      latest(RangeMatchingSequence[2].SeriesDate) >= earliest(RangeMatchingSequence[1].SeriesDate)
      and latest(RangeMatchingSequence[2].ContentDate) >=
      earliest(RangeMatchingSequence[1].ContentDate) and
      latest(RangeMatchingSequence[2].ObservationDateTime) >=
      earliest(RangeMatchingSequence[1].ObservationDateTime) and
      latest(RangeMatchingSequence[2].AcquisitionDate) >=
      earliest(RangeMatchingSequence[1].AcquisitionDate) and
      latest(RangeMatchingSequence[2].AcquisitionDateTime) >=
      earliest(RangeMatchingSequence[1].AcquisitionDateTime) and
      latest(RangeMatchingSequence[2].InstanceCreationDate) >=
      earliest(RangeMatchingSequence[1].InstanceCreationDate) and
      latest(RangeMatchingSequence[2].PerformedProcedureStepStartDate) >=
      earliest(RangeMatchingSequence[1].PerformedProcedureStepStartDate)

  - id: value-fixed
    message: the keys for empty value matching must be empty
    section: PS3.3 C.38.2.1.1.5
    note: The language cannot loop over attributes, so the usual query keys are named.
    keyword: EmptyValueMatchingSequence
    tables: scope_of_inventory
    within: ScopeOfInventorySequence
    require: >-
      not any(has_value(x.StudyDate) or has_value(x.StudyTime) or has_value(x.AccessionNumber) or
      has_value(x.PatientName) or has_value(x.PatientID) or has_value(x.StudyID) or
      has_value(x.StudyInstanceUID) or has_value(x.ModalitiesInStudy) or
      has_value(x.SOPClassesInStudy) or has_value(x.ReferringPhysicianName) or
      has_value(x.StudyDescription) or has_value(x.NameOfPhysiciansReadingStudy) or
      has_value(x.AdmittingDiagnosesDescription) or has_value(x.IssuerOfPatientID) or
      has_value(x.PatientBirthDate) or has_value(x.PatientBirthTime) or has_value(x.PatientSex) or
      has_value(x.OtherPatientNames) or has_value(x.PatientAge) or has_value(x.PatientSize) or
      has_value(x.PatientWeight) or has_value(x.EthnicGroup) or has_value(x.Occupation) or
      has_value(x.AdditionalPatientHistory) or has_value(x.PatientComments) or
      has_value(x.NumberOfStudyRelatedSeries) or has_value(x.NumberOfStudyRelatedInstances) or
      has_value(x.StudyUpdateDateTime) or has_value(x.RemovedFromOperationalUse) or
      has_value(x.InstanceAvailability) or has_value(x.Modality) or has_value(x.SeriesNumber) or
      has_value(x.SeriesInstanceUID) or has_value(x.NumberOfSeriesRelatedInstances) or
      has_value(x.SeriesDescription) or has_value(x.SeriesDate) or has_value(x.SeriesTime) or
      has_value(x.BodyPartExamined) or has_value(x.Laterality) or has_value(x.ProtocolName) or
      has_value(x.InstanceNumber) or has_value(x.SOPInstanceUID) or has_value(x.SOPClassUID) or
      has_value(x.RelatedGeneralSOPClassUID) or has_value(x.ContentDate) or has_value(x.ContentTime)
      or has_value(x.ImageType) or has_value(x.Rows) or has_value(x.Columns) or
      has_value(x.NumberOfFrames) or has_value(x.BitsAllocated) or has_value(x.ObservationDateTime)
      or has_value(x.ContainerIdentifier) or has_value(x.ContentLabel) for x in this)

  - id: values-disagree
    message: StudyDate is outside the range that the scope gives
    section: PS3.3 Table C.38.1-1
    keyword: StudyDate
    tables: inventory
    within: InventoriedStudiesSequence
    when: >-
      not top.ScopeOfInventorySequence[1].ExtendedMatchingMechanisms == "TIMEZONE_ADJUST" and
      count(top.ScopeOfInventorySequence[1].RangeMatchingSequence) == 2
    require: >-
      latest(this) >= earliest(top.ScopeOfInventorySequence[1].RangeMatchingSequence[1].StudyDate)
      and earliest(this) <=
      latest(top.ScopeOfInventorySequence[1].RangeMatchingSequence[2].StudyDate)
