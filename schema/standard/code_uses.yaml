# Imported from the standard. To correct it, write a reading or a patch.
version: 1
code_uses:
  - table: attribute_value_constraint
    keyword: MeasurementUnitsCodeSequence
    baseline:
      - 82
    section: PS3.3 Table 10.25-1
  - table: blocks_definition
    within:
      - BlockDefinitionSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9517
    section: PS3.3 Table C.36.2.2.13-1
  - table: boluses_definition
    within:
      - BolusDefinitionSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9516
    section: PS3.3 Table C.36.2.2.16-1
  - table: breast_view
    keyword: ViewCodeSequence
    defined:
      - 4014
    section: PS3.3 Table C.8.21.6-1
  - table: breast_view
    within:
      - ViewCodeSequence
    keyword: ViewModifierCodeSequence
    defined:
      - 4015
    section: PS3.3 Table C.8.21.6-1
  - table: breast_view
    keyword: PartialViewCodeSequence
    defined:
      - 4005
    section: PS3.3 Table C.8.21.6-1
  - table: c_arm_photon_electron_beam
    within:
      - CArmPhotonElectronControlPointSequence
    keyword: DeliveryRateUnitSequence
    defined:
      - 9550
    section: PS3.3 Table C.36.15-1
  - table: c_arm_photon_electron_delivery_device
    within:
      - RadiationGenerationModeSequence
    keyword: RadiationTypeCodeSequence
    defined:
      - 9525
    section: PS3.3 Table C.36.14-1
  - table: c_arm_photon_electron_delivery_device
    within:
      - RadiationGenerationModeSequence
    keyword: EnergyUnitCodeSequence
    defined:
      - 9521
    section: PS3.3 Table C.36.14-1
  - table: c_arm_photon_electron_delivery_device
    within:
      - RadiationGenerationModeSequence
    keyword: RadiationFluenceModifierCodeSequence
    defined:
      - 9549
    section: PS3.3 Table C.36.14-1
  - table: c_arm_photon_electron_delivery_device
    within:
      - RTBeamLimitingDeviceDefinitionSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9541
    section: PS3.3 Table C.36.14-1
  - table: calculated_iol
    within:
      - LensConstantSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 4237
    section: PS3.3 Table C.8.25.16-5
  - table: cine
    within:
      - MultiplexedAudioChannelsDescriptionCodeSequence
    keyword: ChannelSourceSequence
    defined:
      - 3000
    section: PS3.3 Table C.7-13
  - table: clinical_trial_study
    keyword: ClinicalTrialTimePointTypeCodeSequence
    baseline:
      - 6146
    section: PS3.3 Table C.7-4b
  - table: compensators_definition
    within:
      - CompensatorDefinitionSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9542
    section: PS3.3 Table C.36.2.2.12-1
  - table: content_assessment_results
    keyword: AssessmentTypeCodeSequence
    baseline:
      - 701
    section: PS3.3 Table C.33.1-1
  - table: content_assessment_results
    within:
      - AssessmentObservationsSequence
    keyword: ObservationBasisCodeSequence
    baseline:
      - 703
    section: PS3.3 Table C.33.1-1
  - table: content_identification
    within:
      - AlternateContentDescriptionSequence
    keyword: LanguageCodeSequence
    defined:
      - 5000
    section: PS3.3 Table 10-12
  - table: content_item
    keyword: MeasurementUnitsCodeSequence
    baseline:
      - 82
    section: PS3.3 Table 10-2
  - table: contrast_bolus
    keyword: ContrastBolusAgentSequence
    baseline:
      - 12
    section: PS3.3 Table C.7-12
  - table: contrast_bolus
    keyword: ContrastBolusAdministrationRouteSequence
    baseline:
      - 11
    section: PS3.3 Table C.7-12
  - table: cornea_measurement
    keyword: CorneaMeasurementMethodCodeSequence
    defined:
      - 4242
    section: PS3.3 Table C.8.25.16-8
  - table: corneal_topography_map_analysis
    keyword: CornealTopographyMapTypeCodeSequence
    defined:
      - 4268
    section: PS3.3 Table C.8.30.3-1
  - table: corneal_topography_map_image
    within:
      - RealWorldValueMappingSequence
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 4267
    section: PS3.3 Table C.8.30.2-1
  - table: corneal_topography_map_image
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    defined:
      - 244
    section: PS3.3 Table C.8.30.2-1
  - table: corneal_topography_map_image
    keyword: PrimaryAnatomicStructureSequence
    defined:
      - 4266
    section: PS3.3 Table C.8.30.2-1
  - table: ct_exposure
    within:
      - CTExposureSequence
    keyword: CTDIPhantomTypeCodeSequence
    defined:
      - 4052
    section: PS3.3 Table C.8-124
  - table: ct_exposure
    within:
      - CTExposureSequence
    keyword: WaterEquivalentDiameterCalculationMethodCodeSequence
    defined:
      - 10024
    section: PS3.3 Table C.8-124
  - table: ct_image
    keyword: CTDIPhantomTypeCodeSequence
    defined:
      - 4052
    section: PS3.3 Table C.8-3
  - table: ct_image
    keyword: WaterEquivalentDiameterCalculationMethodCodeSequence
    defined:
      - 10024
    section: PS3.3 Table C.8-3
  - table: ct_image
    keyword: AnatomicRegionSequence
    defined:
      - 4030
    section: PS3.3 Table C.8-3
  - table: deformable_spatial_registration
    within:
      - DeformableRegistrationSequence
    keyword: RegistrationTypeCodeSequence
    baseline:
      - 7100
    section: PS3.3 Table C.20.3-1
  - table: derivation_image
    within:
      - DerivationImageSequence
    keyword: DerivationCodeSequence
    defined:
      - 7203
    section: PS3.3 Table C.7.6.16-7
  - table: derivation_image
    within:
      - DerivationImageSequence
      - SourceImageSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7202
    section: PS3.3 Table C.7.6.16-7
  - table: device
    keyword: DeviceSequence
    baseline:
      - 4051
    section: PS3.3 Table C.7-18
  - table: device_motion_control
    within:
      - DeviceMotionControlSequence
    keyword: DeviceMotionParameterCodeSequence
    defined:
      - 9401
    section: PS3.3 Table 10-28
  - table: digital_signatures
    within:
      - DigitalSignaturesSequence
    keyword: DigitalSignaturePurposeCodeSequence
    baseline:
      - 7007
    section: PS3.3 Table C.12-6
  - table: dosimetric_objective
    keyword: DosimetricObjectiveTypeCodeSequence
    defined:
      - 9500
    section: PS3.3 Table C.36.2.1.4-1
  - table: dx_anatomy_imaged
    keyword: AnatomicRegionSequence
    conditional:
      - 4009
      - 7482
    section: PS3.3 Table C.8-69
  - table: dx_positioning
    keyword: ProjectionEponymousNameCodeSequence
    baseline:
      - 4012
    section: PS3.3 Table C.8-72
  - table: dx_positioning
    keyword: ViewCodeSequence
    baseline:
      - 4010
    section: PS3.3 Table C.8-72
  - table: dx_positioning
    within:
      - ViewCodeSequence
    keyword: ViewModifierCodeSequence
    baseline:
      - 4011
    section: PS3.3 Table C.8-72
  - table: dx_positioning
    keyword: PatientOrientationCodeSequence
    baseline:
      - 19
    section: PS3.3 Table C.8-72
  - table: dx_positioning
    within:
      - PatientOrientationCodeSequence
    keyword: PatientOrientationModifierCodeSequence
    baseline:
      - 20
    section: PS3.3 Table C.8-72
  - table: dx_positioning
    keyword: PatientGantryRelationshipCodeSequence
    baseline:
      - 21
    section: PS3.3 Table C.8-72
  - table: encap_doc_keys
    keyword: ConceptNameCodeSequence
    baseline:
      - 7020
    section: PS3.3 Table F.5-32
  - table: encapsulated_document
    within:
      - SourceInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7060
    section: PS3.3 Table C.24-2
  - table: encapsulated_document
    keyword: ConceptNameCodeSequence
    baseline:
      - 7061
      - 7020
    section: PS3.3 Table C.24-2
  - table: encapsulated_document
    within:
      - PredecessorDocumentsSequence
      - ReferencedSeriesSequence
      - ReferencedSOPSequence
    keyword: PurposeOfReferenceCodeSequence
    conditional:
      - 7062
      - 7009
    section: PS3.3 Table C.24-2
  - table: enhanced_contrast_bolus
    keyword: ContrastBolusAgentSequence
    baseline:
      - 12
    section: PS3.3 Table C.7-12b
  - table: enhanced_contrast_bolus
    within:
      - ContrastBolusAgentSequence
    keyword: ContrastBolusAdministrationRouteSequence
    baseline:
      - 11
    section: PS3.3 Table C.7-12b
  - table: enhanced_contrast_bolus
    within:
      - ContrastBolusAgentSequence
    keyword: ContrastBolusIngredientCodeSequence
    baseline:
      - 13
    section: PS3.3 Table C.7-12b
  - table: enhanced_mammography_series
    within:
      - RequestAttributesSequence
    keyword: ReasonForRequestedProcedureCodeSequence
    baseline:
      - 6051
      - 6055
    section: PS3.3 Table C.8-76b
  - table: enhanced_pet_isotope
    within:
      - RadiopharmaceuticalInformationSequence
    keyword: RadionuclideCodeSequence
    baseline:
      - 4020
    section: PS3.3 Table C.8.22-9
  - table: enhanced_pet_isotope
    within:
      - RadiopharmaceuticalInformationSequence
    keyword: AdministrationRouteCodeSequence
    baseline:
      - 11
    section: PS3.3 Table C.8.22-9
  - table: enhanced_pet_isotope
    within:
      - RadiopharmaceuticalInformationSequence
    keyword: RadiopharmaceuticalCodeSequence
    baseline:
      - 4021
    section: PS3.3 Table C.8.22-9
  - table: enhanced_pet_series
    within:
      - RelatedSeriesSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7210
    section: PS3.3 Table C.8.22-1
  - table: enhanced_rt_image
    keyword: RadiationDosimeterUnitSequence
    defined:
      - 9269
    section: PS3.3 Table C.36.27-1
  - table: enhanced_rt_image_device
    keyword: RTDeviceDistanceReferenceLocationCodeSequence
    defined:
      - 9261
    section: PS3.3 Table C.36.26-1
  - table: enhanced_rt_image_device
    within:
      - AcquisitionDeviceSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9271
    section: PS3.3 Table C.36.26-1
  - table: enhanced_us_image
    within:
      - SourceImageSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7202
    section: PS3.3 Table C.8.24.3-1
  - table: enhanced_us_image
    within:
      - ReferencedImageSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7201
    section: PS3.3 Table C.8.24.3-1
  - table: enhanced_us_image
    within:
      - ReferencedInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    conditional:
      - 7004
    section: PS3.3 Table C.8.24.3-1
  - table: enhanced_us_image
    keyword: StageCodeSequence
    baseline:
      - 12002
    section: PS3.3 Table C.8.24.3-1
  - table: enhanced_us_image
    within:
      - EventTimerSequence
    keyword: EventCodeSequence
    defined:
      - 12031
    section: PS3.3 Table C.8.24.3-1
  - table: enhanced_us_image
    within:
      - TransducerIdentificationSequence
    keyword: DeviceTypeCodeSequence
    baseline:
      - 12035
    section: PS3.3 Table C.8.24.3-1
  - table: enhanced_us_image
    keyword: TransducerScanPatternCodeSequence
    defined:
      - 12032
    section: PS3.3 Table C.8.24.3-1
  - table: enhanced_us_image
    keyword: TransducerGeometryCodeSequence
    defined:
      - 12033
    section: PS3.3 Table C.8.24.3-1
  - table: enhanced_us_image
    keyword: TransducerBeamSteeringCodeSequence
    defined:
      - 12034
    section: PS3.3 Table C.8.24.3-1
  - table: enhanced_us_image
    keyword: TransducerApplicationCodeSequence
    defined:
      - 12035
    section: PS3.3 Table C.8.24.3-1
  - table: enhanced_us_series
    keyword: PerformedProtocolCodeSequence
    baseline:
      - 12001
    section: PS3.3 Table C.8.24.1-1
  - table: enhanced_xa_xrf_image
    keyword: PatientOrientationCodeSequence
    baseline:
      - 19
    section: PS3.3 Table C.8.19.2-1
  - table: enhanced_xa_xrf_image
    within:
      - PatientOrientationCodeSequence
    keyword: PatientOrientationModifierCodeSequence
    baseline:
      - 20
    section: PS3.3 Table C.8.19.2-1
  - table: enhanced_xa_xrf_image
    keyword: PatientGantryRelationshipCodeSequence
    baseline:
      - 21
    section: PS3.3 Table C.8.19.2-1
  - table: enhanced_xa_xrf_image
    within:
      - ReferencedInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    conditional:
      - 7004
    section: PS3.3 Table C.8.19.2-1
  - table: frame_anatomy
    within:
      - FrameAnatomySequence
    keyword: AnatomicRegionSequence
    defined:
      - 4030
    section: PS3.3 Table C.7.6.16-9
  - table: frame_anatomy
    within:
      - FrameAnatomySequence
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    defined:
      - 2
    section: PS3.3 Table C.7.6.16-9
  - table: frame_anatomy
    within:
      - FrameAnatomySequence
      - PrimaryAnatomicStructureSequence
    keyword: PrimaryAnatomicStructureModifierSequence
    defined:
      - 2
    section: PS3.3 Table C.7.6.16-9
  - table: general_accessories_definition
    within:
      - GeneralAccessoryDefinitionSequence
    keyword: DeviceTypeCodeSequence
    baseline:
      - 9548
    section: PS3.3 Table C.36.2.2.15-1
  - table: general_anatomy_mandatory
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    conditional:
      - 2
    section: PS3.3 Table 10-5
  - table: general_anatomy_optional
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    conditional:
      - 2
    section: PS3.3 Table 10-7
  - table: general_anatomy_required
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    conditional:
      - 2
    section: PS3.3 Table 10-6
  - table: general_equipment
    keyword: InstitutionalDepartmentTypeCodeSequence
    baseline:
      - 7030
    section: PS3.3 Table C.7-8
  - table: general_image
    keyword: AnatomicRegionSequence
    baseline:
      - 4031
      - 7483
    section: PS3.3 Table C.7-9
  - table: general_reference
    within:
      - ReferencedImageSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7201
    section: PS3.3 Table C.12-10
  - table: general_reference
    within:
      - ReferencedInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    conditional:
      - 7004
      - 7022
    section: PS3.3 Table C.12-10
  - table: general_reference
    keyword: DerivationCodeSequence
    defined:
      - 7203
    section: PS3.3 Table C.12-10
  - table: general_reference
    within:
      - SourceImageSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7202
    section: PS3.3 Table C.12-10
  - table: general_reference
    within:
      - SourceInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7013
    section: PS3.3 Table C.12-10
  - table: general_series
    within:
      - RelatedSeriesSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7210
    section: PS3.3 Table C.7-5a
  - table: general_study
    keyword: RequestingServiceCodeSequence
    defined:
      - 7030
    section: PS3.3 Table C.7-3
  - table: general_study
    keyword: ProcedureCodeSequence
    baseline:
      - 101
    section: PS3.3 Table C.7-3
  - table: generic_implant_template_2d_drawings
    within:
      - HPGLDocumentSequence
    keyword: ViewOrientationCodeSequence
    baseline:
      - 7302
    section: PS3.3 Table C.29.1.2-1
  - table: generic_implant_template_2d_drawings
    within:
      - HPGLDocumentSequence
    keyword: ViewOrientationModifierCodeSequence
    baseline:
      - 7303
    section: PS3.3 Table C.29.1.2-1
  - table: generic_implant_template_description
    within:
      - ImplantTargetAnatomySequence
    keyword: AnatomicRegionSequence
    defined:
      - 7304
    section: PS3.3 Table C.29.1.1-1
  - table: generic_implant_template_description
    keyword: ImplantRegulatoryDisapprovalCodeSequence
    defined:
      - 5001
    section: PS3.3 Table C.29.1.1-1
  - table: generic_implant_template_description
    keyword: MaterialsCodeSequence
    baseline:
      - 7300
    section: PS3.3 Table C.29.1.1-1
  - table: generic_implant_template_description
    keyword: CoatingMaterialsCodeSequence
    baseline:
      - 7300
    section: PS3.3 Table C.29.1.1-1
  - table: generic_implant_template_description
    keyword: ImplantTypeCodeSequence
    baseline:
      - 7307
    section: PS3.3 Table C.29.1.1-1
  - table: generic_implant_template_description
    keyword: FixationMethodCodeSequence
    baseline:
      - 7310
    section: PS3.3 Table C.29.1.1-1
  - table: generic_implant_template_planning_landmarks
    within:
      - PlanningLandmarkPointSequence
    keyword: PlanningLandmarkIdentificationCodeSequence
    baseline:
      - 7305
    section: PS3.3 Table C.29.1.5-1
  - table: generic_implant_template_planning_landmarks
    within:
      - PlanningLandmarkLineSequence
    keyword: PlanningLandmarkIdentificationCodeSequence
    baseline:
      - 7305
    section: PS3.3 Table C.29.1.5-1
  - table: generic_implant_template_planning_landmarks
    within:
      - PlanningLandmarkPlaneSequence
    keyword: PlanningLandmarkIdentificationCodeSequence
    baseline:
      - 7305
    section: PS3.3 Table C.29.1.5-1
  - table: hanging_protocol_definition
    within:
      - HangingProtocolDefinitionSequence
    keyword: AnatomicRegionSequence
    defined:
      - 4
    section: PS3.3 Table C.23.1-1
  - table: hanging_protocol_definition
    within:
      - HangingProtocolDefinitionSequence
    keyword: ProcedureCodeSequence
    baseline:
      - 101
    section: PS3.3 Table C.23.1-1
  - table: hanging_protocol_definition
    within:
      - ImageSetsSequence
      - TimeBasedImageSetsSequence
    keyword: AbstractPriorCodeSequence
    defined:
      - 31
    section: PS3.3 Table C.23.1-1
  - table: identified_person_or_device
    keyword: InstitutionalDepartmentTypeCodeSequence
    baseline:
      - 7030
    section: PS3.3 Table C.17-3b
  - table: implant_assembly_template
    within:
      - ImplantAssemblyTemplateTargetAnatomySequence
    keyword: AnatomicRegionSequence
    defined:
      - 7304
    section: PS3.3 Table C.29.2-1
  - table: implant_assembly_template
    keyword: ProcedureTypeCodeSequence
    baseline:
      - 7301
    section: PS3.3 Table C.29.2-1
  - table: implant_assembly_template
    within:
      - ComponentTypesSequence
    keyword: ComponentTypeCodeSequence
    baseline:
      - 7307
    section: PS3.3 Table C.29.2-1
  - table: implant_template_group
    within:
      - ImplantTemplateGroupTargetAnatomySequence
    keyword: AnatomicRegionSequence
    defined:
      - 7304
    section: PS3.3 Table C.29.3-1
  - table: interlock
    keyword: InterlockCodeSequence
    baseline:
      - 9568
    section: PS3.3 Table C.36.2.2.18-1
  - table: interlock
    keyword: InterlockResolutionCodeSequence
    defined:
      - 9563
    section: PS3.3 Table C.36.2.2.18-1
  - table: intervention
    keyword: InterventionSequence
    baseline:
      - 9
    section: PS3.3 Table C.7-19
  - table: intervention
    within:
      - InterventionSequence
    keyword: InterventionDrugCodeSequence
    baseline:
      - 10
    section: PS3.3 Table C.7-19
  - table: intervention
    within:
      - InterventionSequence
    keyword: AdministrationRouteCodeSequence
    baseline:
      - 11
    section: PS3.3 Table C.7-19
  - table: intra_oral_image
    keyword: AnatomicRegionSequence
    defined:
      - 4016
    section: PS3.3 Table C.8-76
  - table: intra_oral_image
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    defined:
      - 4017
    section: PS3.3 Table C.8-76
  - table: intra_oral_image
    keyword: PrimaryAnatomicStructureSequence
    defined:
      - 4026
    section: PS3.3 Table C.8-76
  - table: intraocular_lens_calculations_macro
    keyword: RefractiveSurgeryTypeCodeSequence
    defined:
      - 4234
    section: PS3.3 Table C.8.25.16-2
  - table: intraocular_lens_calculations_macro
    keyword: RefractiveErrorBeforeRefractiveSurgeryCodeSequence
    defined:
      - 4238
    section: PS3.3 Table C.8.25.16-2
  - table: intraocular_lens_calculations_macro
    within:
      - CornealSizeSequence
    keyword: SourceOfCornealSizeDataCodeSequence
    defined:
      - 4240
    section: PS3.3 Table C.8.25.16-2
  - table: intraocular_lens_calculations_macro
    within:
      - LensThicknessSequence
    keyword: SourceOfLensThicknessDataCodeSequence
    defined:
      - 4240
    section: PS3.3 Table C.8.25.16-2
  - table: intraocular_lens_calculations_macro
    within:
      - AnteriorChamberDepthSequence
    keyword: SourceOfAnteriorChamberDepthDataCodeSequence
    defined:
      - 4240
    section: PS3.3 Table C.8.25.16-2
  - table: intraocular_lens_calculations_macro
    within:
      - RefractiveStateSequence
      - SourceOfRefractiveMeasurementsSequence
    keyword: SourceOfRefractiveMeasurementsCodeSequence
    defined:
      - 4240
    section: PS3.3 Table C.8.25.16-2
  - table: intraocular_lens_calculations_macro
    within:
      - CorneaMeasurementsSequence
    keyword: SourceOfCorneaMeasurementDataCodeSequence
    defined:
      - 4240
    section: PS3.3 Table C.8.25.16-2
  - table: intraocular_lens_calculations_macro
    keyword: IOLFormulaCodeSequence
    defined:
      - 4236
    section: PS3.3 Table C.8.25.16-2
  - table: intravascular_image_acquisition_parameters
    keyword: ModeOfPercutaneousAccessSequence
    defined:
      - 3746
    section: PS3.3 Table C.8.27.5-1
  - table: intravascular_oct_image
    within:
      - ReferencedInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    conditional:
      - 7004
    section: PS3.3 Table C.8.27.2-1
  - table: inventory
    within:
      - InventoriedStudiesSequence
    keyword: ReasonForRemovalCodeSequence
    conditional:
      - 7031
    section: PS3.3 Table C.38.1-1
  - table: inventory
    within:
      - InventoriedStudiesSequence
      - InventoriedSeriesSequence
    keyword: ReasonForRemovalCodeSequence
    conditional:
      - 7031
    section: PS3.3 Table C.38.1-1
  - table: inventory
    within:
      - InventoriedStudiesSequence
      - InventoriedSeriesSequence
      - InventoriedInstancesSequence
    keyword: ReasonForRemovalCodeSequence
    defined:
      - 7031
    section: PS3.3 Table C.38.1-1
  - table: inventory
    within:
      - InventoriedStudiesSequence
      - InventoriedSeriesSequence
      - InventoriedInstancesSequence
      - AlternateRepresentationSequence
    keyword: PurposeOfReferenceCodeSequence
    baseline:
      - 7205
    section: PS3.3 Table C.38.1-1
  - table: iol_ophthalmic_axial_length
    within:
      - OphthalmicAxialLengthSequence
    keyword: OphthalmicAxialLengthSelectionMethodCodeSequence
    defined:
      - 4241
    section: PS3.3 Table C.8.25.16-4
  - table: iol_ophthalmic_axial_length
    within:
      - OphthalmicAxialLengthSequence
    keyword: SourceOfOphthalmicAxialLengthCodeSequence
    defined:
      - 4240
    section: PS3.3 Table C.8.25.16-4
  - table: iol_ophthalmic_axial_length
    within:
      - OphthalmicAxialLengthSequence
    keyword: OphthalmicUltrasoundMethodCodeSequence
    defined:
      - 4230
    section: PS3.3 Table C.8.25.16-4
  - table: issuer_of_patient_id
    within:
      - IssuerOfPatientIDQualifiersSequence
    keyword: AssigningJurisdictionCodeSequence
    baseline:
      - 5001
    section: PS3.3 Table 10-18
  - table: keratometry
    keyword: KeratometryMeasurementTypeCodeSequence
    defined:
      - 4235
    section: PS3.3 Table C.8.25.16-3
  - table: kv_radiation_image_acquisition_parameters
    keyword: EnergyDerivationCodeSequence
    baseline:
      - 9262
    section: PS3.3 Table C.36.2.4.6-1
  - table: kv_radiation_image_acquisition_parameters
    within:
      - XRayFilterSequence
    keyword: DeviceTypeCodeSequence
    baseline:
      - 10007
    section: PS3.3 Table C.36.2.4.6-1
  - table: mammography_image
    keyword: PartialViewCodeSequence
    defined:
      - 4005
    section: PS3.3 Table C.8-74
  - table: mammography_image
    keyword: AnatomicRegionSequence
    defined:
      - 4013
    section: PS3.3 Table C.8-74
  - table: mammography_image
    keyword: ViewCodeSequence
    defined:
      - 4014
    section: PS3.3 Table C.8-74
  - table: mammography_image
    within:
      - ViewCodeSequence
    keyword: ViewModifierCodeSequence
    defined:
      - 4015
    section: PS3.3 Table C.8-74
  - table: mammography_series
    within:
      - RequestAttributesSequence
    keyword: ReasonForRequestedProcedureCodeSequence
    baseline:
      - 6051
      - 6055
    section: PS3.3 Table C.8-73
  - table: mandatory_view_and_slice_progression_direction
    keyword: ViewCodeSequence
    baseline:
      - 26
    section: PS3.3 Table 10-24
  - table: mandatory_view_and_slice_progression_direction
    within:
      - ViewCodeSequence
    keyword: ViewModifierCodeSequence
    baseline:
      - 23
    section: PS3.3 Table 10-24
  - table: manufacturing_3d_model
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 7063
    section: PS3.3 Table C.35.1-1
  - table: manufacturing_3d_model
    keyword: ModelUsageCodeSequence
    baseline:
      - 7064
    section: PS3.3 Table C.35.1-1
  - table: microscopy_bulk_simple_annotations
    within:
      - AnnotationGroupSequence
    keyword: AnnotationPropertyCategoryCodeSequence
    baseline:
      - 7150
    section: PS3.3 Table C.37.1-2
  - table: microscopy_bulk_simple_annotations
    within:
      - AnnotationGroupSequence
    keyword: AnnotationPropertyTypeCodeSequence
    baseline:
      - 8135
    section: PS3.3 Table C.37.1-2
  - table: microscopy_bulk_simple_annotations
    within:
      - AnnotationGroupSequence
      - MeasurementsSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 8136
    section: PS3.3 Table C.37.1-2
  - table: microscopy_bulk_simple_annotations
    within:
      - AnnotationGroupSequence
      - MeasurementsSequence
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 82
    section: PS3.3 Table C.37.1-2
  - table: mr_arterial_spin_labeling
    within:
      - MRArterialSpinLabelingSequence
      - ASLSlabSequence
    keyword: AnatomicRegionSequence
    defined:
      - 4030
    section: PS3.3 Table C.8-100b
  - table: mr_arterial_spin_labeling
    within:
      - MRArterialSpinLabelingSequence
      - ASLSlabSequence
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    defined:
      - 2
    section: PS3.3 Table C.8-100b
  - table: mr_arterial_spin_labeling
    within:
      - MRArterialSpinLabelingSequence
      - ASLSlabSequence
      - PrimaryAnatomicStructureSequence
    keyword: PrimaryAnatomicStructureModifierSequence
    defined:
      - 2
    section: PS3.3 Table C.8-100b
  - table: mr_image
    keyword: AnatomicRegionSequence
    defined:
      - 4030
    section: PS3.3 Table C.8-4
  - table: mr_metabolite_map
    within:
      - MRMetaboliteMapSequence
    keyword: MetaboliteMapCodeSequence
    defined:
      - 4032
    section: PS3.3 Table C.8-99
  - table: mr_spectroscopy
    within:
      - ReferencedInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7215
    section: PS3.3 Table C.8-102
  - table: multi_energy_ct_processing
    within:
      - MultienergyCTProcessingSequence
      - DecompositionMaterialSequence
    keyword: MaterialCodeSequence
    baseline:
      - 300
    section: PS3.3 Table C.8.15.3.13-1
  - table: multiple_site_general_anatomy_optional
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    conditional:
      - 2
    section: PS3.3 Table 10-7b
  - table: mv_radiation_image_acquisition_parameters
    keyword: EnergyDerivationCodeSequence
    baseline:
      - 9262
    section: PS3.3 Table C.36.2.4.7-1
  - table: mv_radiation_image_acquisition_parameters
    within:
      - RadiationGenerationModeSequence
      - RadiationGenerationModeSequence
    keyword: RadiationTypeCodeSequence
    defined:
      - 9525
    section: PS3.3 Table C.36.2.4.7-1
  - table: mv_radiation_image_acquisition_parameters
    within:
      - RadiationGenerationModeSequence
      - RadiationGenerationModeSequence
    keyword: EnergyUnitCodeSequence
    defined:
      - 9521
    section: PS3.3 Table C.36.2.4.7-1
  - table: mv_radiation_image_acquisition_parameters
    within:
      - RadiationGenerationModeSequence
      - RadiationGenerationModeSequence
    keyword: RadiationFluenceModifierCodeSequence
    defined:
      - 9549
    section: PS3.3 Table C.36.2.4.7-1
  - table: mv_radiation_image_acquisition_parameters
    keyword: RadiationDosimeterUnitSequence
    defined:
      - 9269
    section: PS3.3 Table C.36.2.4.7-1
  - table: nm_detector
    within:
      - DetectorInformationSequence
    keyword: ViewCodeSequence
    baseline:
      - 26
    section: PS3.3 Table C.8-11
  - table: nm_detector
    within:
      - DetectorInformationSequence
      - ViewCodeSequence
    keyword: ViewModifierCodeSequence
    baseline:
      - 23
    section: PS3.3 Table C.8-11
  - table: nm_image
    within:
      - RealWorldValueMappingSequence
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 84
    section: PS3.3 Table C.8-9
  - table: nm_isotope
    within:
      - RadiopharmaceuticalInformationSequence
    keyword: RadionuclideCodeSequence
    baseline:
      - 18
    section: PS3.3 Table C.8-10
  - table: nm_isotope
    within:
      - RadiopharmaceuticalInformationSequence
    keyword: AdministrationRouteCodeSequence
    baseline:
      - 11
    section: PS3.3 Table C.8-10
  - table: nm_isotope
    within:
      - RadiopharmaceuticalInformationSequence
    keyword: RadiopharmaceuticalCodeSequence
    baseline:
      - 25
    section: PS3.3 Table C.8-10
  - table: nm_isotope
    within:
      - InterventionDrugInformationSequence
    keyword: InterventionDrugCodeSequence
    baseline:
      - 10
    section: PS3.3 Table C.8-10
  - table: nm_isotope
    within:
      - InterventionDrugInformationSequence
    keyword: AdministrationRouteCodeSequence
    baseline:
      - 11
    section: PS3.3 Table C.8-10
  - table: nm_pet_patient_orientation
    keyword: PatientOrientationCodeSequence
    baseline:
      - 19
    section: PS3.3 Table C.8-5
  - table: nm_pet_patient_orientation
    within:
      - PatientOrientationCodeSequence
    keyword: PatientOrientationModifierCodeSequence
    baseline:
      - 20
    section: PS3.3 Table C.8-5
  - table: nm_pet_patient_orientation
    keyword: PatientGantryRelationshipCodeSequence
    baseline:
      - 21
    section: PS3.3 Table C.8-5
  - table: numeric_measurement
    within:
      - MeasuredValueSequence
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 82
    section: PS3.3 Table C.18.1-1
  - table: numeric_measurement
    keyword: NumericValueQualifierCodeSequence
    defined:
      - 42
    section: PS3.3 Table C.18.1-1
  - table: numeric_value
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 82
    section: PS3.3 Table 10-26
  - table: ocular_region_imaged
    keyword: RelativeImagePositionCodeSequence
    baseline:
      - 4207
    section: PS3.3 Table C.8.17.5-1
  - table: ocular_region_imaged
    keyword: AnatomicRegionSequence
    defined:
      - 4209
    section: PS3.3 Table C.8.17.5-1
  - table: ocular_region_imaged
    keyword: PrimaryAnatomicStructureSequence
    defined:
      - 4266
    section: PS3.3 Table C.8.17.5-1
  - table: ophthalmic_acquisition_parameters
    within:
      - MydriaticAgentSequence
    keyword: MydriaticAgentCodeSequence
    baseline:
      - 4208
    section: PS3.3 Table C.8.17.8-2
  - table: ophthalmic_acquisition_parameters
    within:
      - MydriaticAgentSequence
    keyword: MydriaticAgentConcentrationUnitsSequence
    defined:
      - 82
    section: PS3.3 Table C.8.17.8-2
  - table: ophthalmic_axial_length_quality_metric
    keyword: ConceptNameCodeSequence
    defined:
      - 4243
    section: PS3.3 Table C.8.25.14-6
  - table: ophthalmic_axial_length_quality_metric
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 82
    section: PS3.3 Table C.8.25.14-6
  - table: ophthalmic_axial_length_segmental_measurements
    keyword: OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence
    defined:
      - 4233
    section: PS3.3 Table C.8.25.14-3
  - table: ophthalmic_axial_measurements
    keyword: OphthalmicUltrasoundMethodCodeSequence
    defined:
      - 4230
    section: PS3.3 Table C.8.25.14-1
  - table: ophthalmic_axial_measurements
    keyword: AnteriorChamberDepthDefinitionCodeSequence
    defined:
      - 4239
    section: PS3.3 Table C.8.25.14-1
  - table: ophthalmic_axial_measurements_macro
    keyword: LensStatusCodeSequence
    defined:
      - 4231
    section: PS3.3 Table C.8.25.14-2
  - table: ophthalmic_axial_measurements_macro
    keyword: VitreousStatusCodeSequence
    defined:
      - 4232
    section: PS3.3 Table C.8.25.14-2
  - table: ophthalmic_axial_measurements_macro
    within:
      - MydriaticAgentSequence
    keyword: MydriaticAgentCodeSequence
    baseline:
      - 4208
    section: PS3.3 Table C.8.25.14-2
  - table: ophthalmic_axial_measurements_macro
    within:
      - MydriaticAgentSequence
    keyword: MydriaticAgentConcentrationUnitsSequence
    defined:
      - 4244
    section: PS3.3 Table C.8.25.14-2
  - table: ophthalmic_axial_measurements_related_information
    within:
      - UltrasoundOphthalmicAxialLengthMeasurementsSequence
    keyword: OphthalmicAxialLengthDataSourceCodeSequence
    defined:
      - 4240
    section: PS3.3 Table C.8.25.14-4
  - table: ophthalmic_axial_measurements_related_information
    within:
      - OpticalOphthalmicAxialLengthMeasurementsSequence
    keyword: OphthalmicAxialLengthDataSourceCodeSequence
    defined:
      - 4240
    section: PS3.3 Table C.8.25.14-4
  - table: ophthalmic_axial_measurements_selected
    within:
      - UltrasoundSelectedOphthalmicAxialLengthSequence
    keyword: OphthalmicAxialLengthSelectionMethodCodeSequence
    defined:
      - 4241
    section: PS3.3 Table C.8.25.14-5
  - table: ophthalmic_axial_measurements_selected
    within:
      - UltrasoundSelectedOphthalmicAxialLengthSequence
      - SelectedSegmentalOphthalmicAxialLengthSequence
    keyword: OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence
    defined:
      - 4233
    section: PS3.3 Table C.8.25.14-5
  - table: ophthalmic_axial_measurements_selected
    within:
      - OpticalSelectedOphthalmicAxialLengthSequence
      - SelectedSegmentalOphthalmicAxialLengthSequence
    keyword: OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence
    defined:
      - 4233
    section: PS3.3 Table C.8.25.14-5
  - table: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image
    within:
      - AcquisitionMethodAlgorithmSequence
    keyword: AlgorithmFamilyCodeSequence
    baseline:
      - 4270
    section: PS3.3 Table C.8.17.16-1
  - table: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image
    within:
      - OCTBscanAnalysisAcquisitionParametersSequence
    keyword: ScanPatternTypeCodeSequence
    defined:
      - 4272
    section: PS3.3 Table C.8.17.16-1
  - table: ophthalmic_optical_coherence_tomography_en_face_image
    within:
      - SourceImageSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7202
    section: PS3.3 Table C.8.17.14-1
  - table: ophthalmic_optical_coherence_tomography_en_face_image
    within:
      - DerivationAlgorithmSequence
    keyword: AlgorithmFamilyCodeSequence
    defined:
      - 4270
    section: PS3.3 Table C.8.17.14-1
  - table: ophthalmic_optical_coherence_tomography_en_face_image
    keyword: OphthalmicImageTypeCodeSequence
    defined:
      - 4271
    section: PS3.3 Table C.8.17.14-1
  - table: ophthalmic_optical_coherence_tomography_en_face_image
    within:
      - ReferencedSurfaceMeshIdentificationSequence
    keyword: SegmentedPropertyTypeCodeSequence
    baseline:
      - 4273
    section: PS3.3 Table C.8.17.14-1
  - table: ophthalmic_optical_coherence_tomography_en_face_image_quality_rating
    within:
      - OphthalmicEnFaceImageQualityRatingSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 4243
    section: PS3.3 Table C.8.17.15-1
  - table: ophthalmic_photographic_parameters
    keyword: AcquisitionDeviceTypeCodeSequence
    baseline:
      - 4202
    section: PS3.3 Table C.8.17.3-1
  - table: ophthalmic_photographic_parameters
    keyword: IlluminationTypeCodeSequence
    baseline:
      - 4203
    section: PS3.3 Table C.8.17.3-1
  - table: ophthalmic_photographic_parameters
    keyword: LightPathFilterTypeStackCodeSequence
    baseline:
      - 4204
    section: PS3.3 Table C.8.17.3-1
  - table: ophthalmic_photographic_parameters
    keyword: ImagePathFilterTypeStackCodeSequence
    baseline:
      - 4204
    section: PS3.3 Table C.8.17.3-1
  - table: ophthalmic_photographic_parameters
    keyword: LensesCodeSequence
    baseline:
      - 4205
    section: PS3.3 Table C.8.17.3-1
  - table: ophthalmic_photographic_parameters
    keyword: ChannelDescriptionCodeSequence
    baseline:
      - 4206
    section: PS3.3 Table C.8.17.3-1
  - table: ophthalmic_photography_acquisition_parameters
    keyword: PatientEyeMovementCommandCodeSequence
    baseline:
      - 4201
    section: PS3.3 Table C.8.17.4-1
  - table: ophthalmic_photography_image
    within:
      - SourceImageSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7202
    section: PS3.3 Table C.8.17.2-1
  - table: ophthalmic_thickness_map
    keyword: AcquisitionMethodCodeSequence
    defined:
      - 4261
    section: PS3.3 Table C.8.28.2-1
  - table: ophthalmic_thickness_map
    keyword: OphthalmicThicknessMapTypeCodeSequence
    defined:
      - 4263
    section: PS3.3 Table C.8.28.2-1
  - table: ophthalmic_thickness_map
    within:
      - RealWorldValueMappingSequence
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 4260
    section: PS3.3 Table C.8.28.2-1
  - table: ophthalmic_thickness_map
    within:
      - PixelValueMappingToCodedConceptSequence
    keyword: PixelValueMappingCodeSequence
    defined:
      - 4265
    section: PS3.3 Table C.8.28.2-1
  - table: ophthalmic_thickness_map
    within:
      - SourceImageSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7202
    section: PS3.3 Table C.8.28.2-1
  - table: ophthalmic_thickness_map
    within:
      - ReferencedInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 4264
    section: PS3.3 Table C.8.28.2-1
  - table: ophthalmic_thickness_map
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    defined:
      - 244
    section: PS3.3 Table C.8.28.2-1
  - table: ophthalmic_thickness_map
    keyword: PrimaryAnatomicStructureSequence
    defined:
      - 4266
    section: PS3.3 Table C.8.28.2-1
  - table: ophthalmic_thickness_map
    keyword: RelativeImagePositionCodeSequence
    baseline:
      - 4207
    section: PS3.3 Table C.8.28.2-1
  - table: ophthalmic_thickness_map
    keyword: RetinalThicknessDefinitionCodeSequence
    defined:
      - 4262
    section: PS3.3 Table C.8.28.2-1
  - table: ophthalmic_thickness_map_quality_rating
    within:
      - OphthalmicThicknessMapQualityRatingSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 4243
    section: PS3.3 Table C.8.28.3-1
  - table: ophthalmic_tomography_parameters
    keyword: AcquisitionDeviceTypeCodeSequence
    baseline:
      - 4210
    section: PS3.3 Table C.8.17.9-1
  - table: ophthalmic_tomography_parameters
    keyword: LightPathFilterTypeStackCodeSequence
    baseline:
      - 4204
    section: PS3.3 Table C.8.17.9-1
  - table: ophthalmic_tomography_parameters
    keyword: ScanPatternTypeCodeSequence
    defined:
      - 4272
    section: PS3.3 Table C.8.17.9-1
  - table: ophthalmic_visual_field_global_index
    within:
      - DataObservationSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 4257
    section: PS3.3 Table C.8.26.3-2
  - table: ophthalmic_visual_field_global_index
    within:
      - DataObservationSequence
    keyword: ConceptCodeSequence
    defined:
      - 4254
    section: PS3.3 Table C.8.26.3-2
  - table: optional_view_and_slice_progression_direction
    keyword: ViewCodeSequence
    baseline:
      - 26
    section: PS3.3 Table 10-25
  - table: optional_view_and_slice_progression_direction
    within:
      - ViewCodeSequence
    keyword: ViewModifierCodeSequence
    baseline:
      - 23
    section: PS3.3 Table 10-25
  - table: patient
    keyword: EthnicGroupCodeSequence
    baseline:
      - 6099
    section: PS3.3 Table C.7-1
  - table: patient
    keyword: PatientSpeciesCodeSequence
    defined:
      - 7454
    section: PS3.3 Table C.7-1
  - table: patient
    keyword: PatientBreedCodeSequence
    defined:
      - 7480
    section: PS3.3 Table C.7-1
  - table: patient
    within:
      - BreedRegistrationSequence
    keyword: BreedRegistryCodeSequence
    defined:
      - 7481
    section: PS3.3 Table C.7-1
  - table: patient
    within:
      - StrainStockSequence
    keyword: StrainSourceRegistryCodeSequence
    defined:
      - 7490
    section: PS3.3 Table C.7-1
  - table: patient
    keyword: DeidentificationMethodCodeSequence
    defined:
      - 7050
    section: PS3.3 Table C.7-1
  - table: patient_orientation_and_equipment_relationship
    keyword: PatientOrientationCodeSequence
    baseline:
      - 19
    section: PS3.3 Table 10-15a
  - table: patient_orientation_and_equipment_relationship
    within:
      - PatientOrientationCodeSequence
    keyword: PatientOrientationModifierCodeSequence
    baseline:
      - 20
    section: PS3.3 Table 10-15a
  - table: patient_orientation_and_equipment_relationship
    keyword: PatientEquipmentRelationshipCodeSequence
    baseline:
      - 21
    section: PS3.3 Table 10-15a
  - table: patient_orientation_macro
    keyword: PatientOrientationCodeSequence
    baseline:
      - 19
    section: PS3.3 Table 10-15
  - table: patient_orientation_macro
    within:
      - PatientOrientationCodeSequence
    keyword: PatientOrientationModifierCodeSequence
    baseline:
      - 20
    section: PS3.3 Table 10-15
  - table: patient_orientation_macro
    keyword: PatientGantryRelationshipCodeSequence
    baseline:
      - 21
    section: PS3.3 Table 10-15
  - table: patient_physiological_state
    within:
      - PatientPhysiologicalStateSequence
    keyword: PatientPhysiologicalStateCodeSequence
    defined:
      - 3101
    section: PS3.3 Table C.7.6.16.2-21
  - table: patient_positioning
    keyword: PositioningMethodCodeSequence
    baseline:
      - 1015
    section: PS3.3 Table C.34.8-1
  - table: patient_positioning
    within:
      - PositioningLandmarkSequence
    keyword: ReferenceBasisCodeSequence
    baseline:
      - 1000
    section: PS3.3 Table C.34.8-1
  - table: patient_positioning
    within:
      - PositioningLandmarkSequence
    keyword: ReferenceGeometryCodeSequence
    baseline:
      - 1010
    section: PS3.3 Table C.34.8-1
  - table: patient_positioning
    keyword: AnatomicRegionSequence
    baseline:
      - 4031
    section: PS3.3 Table C.34.8-1
  - table: patient_positioning
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    defined:
      - 2
    section: PS3.3 Table C.34.8-1
  - table: patient_positioning
    keyword: PrimaryAnatomicStructureSequence
    baseline:
      - 8134
    section: PS3.3 Table C.34.8-1
  - table: patient_positioning
    within:
      - PrimaryAnatomicStructureSequence
    keyword: PrimaryAnatomicStructureModifierSequence
    defined:
      - 2
    section: PS3.3 Table C.34.8-1
  - table: patient_study
    keyword: PatientSizeCodeSequence
    baseline:
      - 7039
      - 7041
    section: PS3.3 Table C.7-4a
  - table: performed_ct_acquisition
    within:
      - AcquisitionProtocolElementSequence
      - AcquisitionStartLocationSequence
    keyword: ReferenceBasisCodeSequence
    baseline:
      - 1000
    section: PS3.3 Table C.34.10-1
  - table: performed_ct_acquisition
    within:
      - AcquisitionProtocolElementSequence
      - AcquisitionStartLocationSequence
    keyword: ReferenceGeometryCodeSequence
    baseline:
      - 1010
    section: PS3.3 Table C.34.10-1
  - table: performed_ct_acquisition
    within:
      - AcquisitionProtocolElementSequence
      - AcquisitionEndLocationSequence
    keyword: ReferenceBasisCodeSequence
    baseline:
      - 1000
    section: PS3.3 Table C.34.10-1
  - table: performed_ct_acquisition
    within:
      - AcquisitionProtocolElementSequence
      - AcquisitionEndLocationSequence
    keyword: ReferenceGeometryCodeSequence
    baseline:
      - 1010
    section: PS3.3 Table C.34.10-1
  - table: performed_ct_reconstruction
    within:
      - ReconstructionProtocolElementSequence
      - ReconstructionStartLocationSequence
    keyword: ReferenceBasisCodeSequence
    baseline:
      - 1000
    section: PS3.3 Table C.34.12-1
  - table: performed_ct_reconstruction
    within:
      - ReconstructionProtocolElementSequence
      - ReconstructionStartLocationSequence
    keyword: ReferenceGeometryCodeSequence
    baseline:
      - 1010
    section: PS3.3 Table C.34.12-1
  - table: performed_ct_reconstruction
    within:
      - ReconstructionProtocolElementSequence
      - ReconstructionEndLocationSequence
    keyword: ReferenceBasisCodeSequence
    baseline:
      - 1000
    section: PS3.3 Table C.34.12-1
  - table: performed_ct_reconstruction
    within:
      - ReconstructionProtocolElementSequence
      - ReconstructionEndLocationSequence
    keyword: ReferenceGeometryCodeSequence
    baseline:
      - 1010
    section: PS3.3 Table C.34.12-1
  - table: performed_ct_reconstruction
    within:
      - ReconstructionProtocolElementSequence
      - ReconstructionAlgorithmSequence
    keyword: AlgorithmFamilyCodeSequence
    baseline:
      - 10033
    section: PS3.3 Table C.34.12-1
  - table: performed_ct_reconstruction
    within:
      - ReconstructionProtocolElementSequence
      - ReconstructionTargetCenterLocationSequence
    keyword: ReferenceBasisCodeSequence
    baseline:
      - 1000
    section: PS3.3 Table C.34.12-1
  - table: performed_ct_reconstruction
    within:
      - ReconstructionProtocolElementSequence
      - ReconstructionTargetCenterLocationSequence
    keyword: ReferenceGeometryCodeSequence
    baseline:
      - 1010
    section: PS3.3 Table C.34.12-1
  - table: person_identification
    keyword: InstitutionCodeSequence
    baseline:
      - 5002
    section: PS3.3 Table 10-1
  - table: person_identification
    keyword: InstitutionalDepartmentTypeCodeSequence
    baseline:
      - 7030
    section: PS3.3 Table 10-1
  - table: pet_isotope
    within:
      - RadiopharmaceuticalInformationSequence
    keyword: RadionuclideCodeSequence
    baseline:
      - 4020
    section: PS3.3 Table C.8-61
  - table: pet_isotope
    within:
      - RadiopharmaceuticalInformationSequence
    keyword: AdministrationRouteCodeSequence
    baseline:
      - 11
    section: PS3.3 Table C.8-61
  - table: pet_isotope
    within:
      - RadiopharmaceuticalInformationSequence
    keyword: RadiopharmaceuticalCodeSequence
    baseline:
      - 4021
    section: PS3.3 Table C.8-61
  - table: pet_isotope
    within:
      - InterventionDrugInformationSequence
    keyword: InterventionDrugCodeSequence
    baseline:
      - 10
    section: PS3.3 Table C.8-61
  - table: photoacoustic_acquisition_parameters
    keyword: IlluminationTypeCodeSequence
    defined:
      - 11001
    section: PS3.3 Table C.8.34.2-1
  - table: photoacoustic_acquisition_parameters
    keyword: AcousticCouplingMediumCodeSequence
    defined:
      - 11002
    section: PS3.3 Table C.8.34.2-1
  - table: photoacoustic_image_data_type
    within:
      - ImageDataTypeSequence
    keyword: ImageDataTypeCodeSequence
    defined:
      - 11006
    section: PS3.3 Table C.8.34.5.3-1
  - table: photoacoustic_reconstruction
    keyword: SoundSpeedCorrectionMechanismCodeSequence
    defined:
      - 11004
    section: PS3.3 Table C.8.34.4-1
  - table: photoacoustic_reconstruction_algorithm
    within:
      - ReconstructionAlgorithmSequence
    keyword: AlgorithmFamilyCodeSequence
    baseline:
      - 11005
    section: PS3.3 Table C.8.34.5.4-1
  - table: photoacoustic_transducer
    keyword: TransducerGeometryCodeSequence
    defined:
      - 12033
    section: PS3.3 Table C.8.34.3-1
  - table: photoacoustic_transducer
    keyword: TransducerTechnologySequence
    defined:
      - 11003
    section: PS3.3 Table C.8.34.3-1
  - table: point_cloud
    within:
      - SurfacePointsSequence
    keyword: SegmentedPropertyCategoryCodeSequence
    baseline:
      - 7150
    section: PS3.3 Table C.27.5-1
  - table: presentation_view_description
    keyword: ViewCodeSequence
    baseline:
      - 501
    section: PS3.3 Table C.11.25-1
  - table: presentation_view_description
    within:
      - ViewCodeSequence
    keyword: ViewModifierCodeSequence
    baseline:
      - 502
    section: PS3.3 Table C.11.25-1
  - table: primary_anatomic_structure
    within:
      - PrimaryAnatomicStructureSequence
    keyword: PrimaryAnatomicStructureModifierSequence
    defined:
      - 2
    section: PS3.3 Table 10-8
  - table: protocol_approval
    within:
      - ApprovalSequence
    keyword: AssertionCodeSequence
    baseline:
      - 800
    section: PS3.3 Table C.34.15-1
  - table: protocol_context
    keyword: ResponsibleGroupCodeSequence
    baseline:
      - 7030
    section: PS3.3 Table C.34.2-1
  - table: protocol_context
    keyword: ContraindicationsCodeSequence
    baseline:
      - 1200
      - 1201
    section: PS3.3 Table C.34.2-1
  - table: radiobiological_dose_effect_description
    keyword: EffectiveDoseCalculationMethodCategoryCodeSequence
    defined:
      - 9537
    section: PS3.3 Table C.36.2.1.5-1
  - table: real_world_value_mapping
    within:
      - ReferencedImageRealWorldValueMappingSequence
      - RealWorldValueMappingSequence
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 83
    section: PS3.3 Table C.25.2-1
  - table: real_world_value_mapping_item
    keyword: MeasurementUnitsCodeSequence
    conditional:
      - 7181
    section: PS3.3 Table C.7.6.16-12b
  - table: real_world_value_mapping_macro
    within:
      - RealWorldValueMappingSequence
    keyword: MeasurementUnitsCodeSequence
    conditional:
      - 82
    section: PS3.3 Table C.7.6.16-12
  - table: referenced_image
    within:
      - ReferencedImageSequence
    keyword: PurposeOfReferenceCodeSequence
    conditional:
      - 7201
    section: PS3.3 Table C.7.6.16-6
  - table: robotic_arm_delivery_device
    within:
      - RadiationGenerationModeSequence
    keyword: RadiationTypeCodeSequence
    defined:
      - 9525
    section: PS3.3 Table C.36.18-1
  - table: robotic_arm_delivery_device
    within:
      - RadiationGenerationModeSequence
    keyword: EnergyUnitCodeSequence
    defined:
      - 9521
    section: PS3.3 Table C.36.18-1
  - table: robotic_arm_delivery_device
    within:
      - RadiationGenerationModeSequence
    keyword: RadiationFluenceModifierCodeSequence
    defined:
      - 9549
    section: PS3.3 Table C.36.18-1
  - table: robotic_arm_delivery_device
    within:
      - RTBeamLimitingDeviceDefinitionSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9541
    section: PS3.3 Table C.36.18-1
  - table: robotic_arm_path
    keyword: RoboticPathNodeSetCodeSequence
    defined:
      - 9556
    section: PS3.3 Table C.36.19-1
  - table: robotic_arm_path
    within:
      - RoboticPathControlPointSequence
    keyword: DeliveryRateUnitSequence
    defined:
      - 9560
    section: PS3.3 Table C.36.19-1
  - table: rt_accessory_holders_definition
    within:
      - RTAccessoryHolderDefinitionSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9518
      - 9519
    section: PS3.3 Table C.36.2.2.14-1
  - table: rt_beam_limiting_device_definition
    within:
      - ParallelRTBeamDelimiterDeviceSequence
    keyword: ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence
    defined:
      - 9547
    section: PS3.3 Table C.36.2.2.19-1
  - table: rt_beams
    within:
      - BeamSequence
    keyword: RTTreatmentTechniqueCodeSequence
    baseline:
      - 9583
    section: PS3.3 Table C.8-50
  - table: rt_beams
    within:
      - BeamSequence
    keyword: InstitutionalDepartmentTypeCodeSequence
    baseline:
      - 7030
    section: PS3.3 Table C.8-50
  - table: rt_beams
    within:
      - BeamSequence
      - EnhancedRTBeamLimitingDeviceSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9540
    section: PS3.3 Table C.8-50
  - table: rt_beams_session_record
    within:
      - TreatmentSessionBeamSequence
      - EnhancedRTBeamLimitingDeviceSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9540
    section: PS3.3 Table C.8-57
  - table: rt_beams_session_record
    within:
      - TreatmentSessionBeamSequence
    keyword: RTTreatmentTerminationReasonCodeSequence
    defined:
      - 9561
    section: PS3.3 Table C.8-57
  - table: rt_brachy_application_setups
    within:
      - TreatmentMachineSequence
    keyword: InstitutionalDepartmentTypeCodeSequence
    baseline:
      - 7030
    section: PS3.3 Table C.8-51
  - table: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
    keyword: RTTreatmentTerminationReasonCodeSequence
    defined:
      - 9561
    section: PS3.3 Table C.8-58
  - table: rt_delivery_device_common
    keyword: RTDeviceDistanceReferenceLocationCodeSequence
    defined:
      - 9544
    section: PS3.3 Table C.36.12-1
  - table: rt_delivery_device_common
    within:
      - EquipmentReferencePointCoordinatesSequence
    keyword: EquipmentReferencePointCodeSequence
    defined:
      - 9554
    section: PS3.3 Table C.36.12-1
  - table: rt_dose
    keyword: DerivationCodeSequence
    defined:
      - 7220
    section: PS3.3 Table C.8-39
  - table: rt_dose
    within:
      - ReferencedInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7221
    section: PS3.3 Table C.8-39
  - table: rt_dose
    within:
      - PlanOverviewSequence
    keyword: TreatmentSiteCodeSequence
    baseline:
      - 4
    section: PS3.3 Table C.8-39
  - table: rt_dose
    within:
      - PlanOverviewSequence
      - TreatmentSiteCodeSequence
    keyword: TreatmentSiteModifierCodeSequence
    baseline:
      - 244
    section: PS3.3 Table C.8-39
  - table: rt_dose_contribution_record
    within:
      - RadiationDoseSequence
      - MeasuredMetersetToDoseMappingSequence
    keyword: DoseMeasurementDeviceCodeSequence
    defined:
      - 7026
    section: PS3.3 Table C.36.21-1
  - table: rt_enhanced_prescription
    within:
      - RTPrescriptionSequence
      - RTAnatomicPrescriptionSequence
    keyword: TherapeuticRoleCategoryCodeSequence
    defined:
      - 9503
    section: PS3.3 Table C.36.6-1
  - table: rt_enhanced_prescription
    within:
      - RTPrescriptionSequence
      - RTAnatomicPrescriptionSequence
    keyword: ConceptualVolumeCategoryCodeSequence
    defined:
      - 9501
    section: PS3.3 Table C.36.6-1
  - table: rt_enhanced_prescription
    within:
      - RTPrescriptionSequence
      - RTAnatomicPrescriptionSequence
    keyword: ConceptualVolumeTypeModifierCodeSequence
    defined:
      - 244
    section: PS3.3 Table C.36.6-1
  - table: rt_enhanced_prescription
    within:
      - RTPrescriptionSequence
      - PlanningInputInformationSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 9510
    section: PS3.3 Table C.36.6-1
  - table: rt_enhanced_prescription
    within:
      - RTPrescriptionSequence
    keyword: DeliveryTimeStructureCodeSequence
    baseline:
      - 9533
    section: PS3.3 Table C.36.6-1
  - table: rt_enhanced_prescription
    within:
      - RTPrescriptionSequence
    keyword: RTTreatmentTechniqueCodeSequence
    defined:
      - 9524
    section: PS3.3 Table C.36.6-1
  - table: rt_general_plan
    keyword: TreatmentSiteCodeSequence
    baseline:
      - 4
    section: PS3.3 Table C.8-45
  - table: rt_general_plan
    within:
      - TreatmentSiteCodeSequence
    keyword: TreatmentSiteModifierCodeSequence
    baseline:
      - 244
    section: PS3.3 Table C.8-45
  - table: rt_image
    within:
      - EnhancedRTBeamLimitingDeviceSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9540
    section: PS3.3 Table C.8-38
  - table: rt_ion_beams
    within:
      - IonBeamSequence
    keyword: InstitutionalDepartmentTypeCodeSequence
    baseline:
      - 7030
    section: PS3.3 Table C.8.8.25-1
  - table: rt_ion_beams
    within:
      - IonBeamSequence
      - EnhancedRTBeamLimitingDeviceSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9540
    section: PS3.3 Table C.8.8.25-1
  - table: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
      - EnhancedRTBeamLimitingDeviceSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9540
    section: PS3.3 Table C.8.8.26-1
  - table: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
    keyword: RTTreatmentTerminationReasonCodeSequence
    defined:
      - 9561
    section: PS3.3 Table C.8.8.26-1
  - table: rt_patient_position
    within:
      - RTPatientPositionSequence
      - PatientLocationCoordinatesSequence
    keyword: PatientLocationCoordinatesCodeSequence
    defined:
      - 9553
    section: PS3.3 Table C.36.2.3.2-1
  - table: rt_patient_position
    within:
      - RTPatientPositionDisplacementSequence
    keyword: DisplacementReferenceLocationCodeSequence
    defined:
      - 9574
    section: PS3.3 Table C.36.2.3.2-1
  - table: rt_patient_position_acquisition_device
    within:
      - RTBeamLimitingDeviceDefinitionSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9541
    section: PS3.3 Table C.36.28-1
  - table: rt_patient_position_acquisition_device
    within:
      - AcquisitionDeviceSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9268
    section: PS3.3 Table C.36.28-1
  - table: rt_patient_position_acquisition_instruction
    within:
      - AcquisitionTaskSequence
    keyword: AcquisitionTaskWorkitemCodeSequence
    defined:
      - 9242
    section: PS3.3 Table C.36.29-1
  - table: rt_patient_position_acquisition_instruction
    within:
      - AcquisitionTaskSequence
      - AcquisitionSubtaskSequence
    keyword: SubtaskWorkitemCodeSequence
    defined:
      - 9263
      - 9264
    section: PS3.3 Table C.36.29-1
  - table: rt_patient_position_acquisition_instruction
    within:
      - AcquisitionTaskSequence
      - AcquisitionSubtaskSequence
    keyword: RTDeviceDistanceReferenceLocationCodeSequence
    defined:
      - 9261
    section: PS3.3 Table C.36.29-1
  - table: rt_patient_position_acquisition_instruction
    within:
      - AcquisitionTaskSequence
      - AcquisitionSubtaskSequence
      - ReferencedPositionReferenceInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 9267
    section: PS3.3 Table C.36.29-1
  - table: rt_patient_support_devices
    within:
      - PatientSupportDevicesSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9505
    section: PS3.3 Table C.36.2.2.2-1
  - table: rt_patient_treatment_preparation
    keyword: PatientTreatmentPreparationMethodCodeSequence
    baseline:
      - 9571
    section: PS3.3 Table C.36.2.3.4-1
  - table: rt_patient_treatment_preparation
    within:
      - PatientTreatmentPreparationProcedureSequence
    keyword: PatientTreatmentPreparationProcedureCodeSequence
    baseline:
      - 9577
    section: PS3.3 Table C.36.2.3.4-1
  - table: rt_patient_treatment_preparation
    within:
      - PatientTreatmentPreparationProcedureSequence
      - PatientTreatmentPreparationDeviceSequence
    keyword: DeviceTypeCodeSequence
    baseline:
      - 9573
    section: PS3.3 Table C.36.2.3.4-1
  - table: rt_physician_intent
    within:
      - RTPhysicianIntentSequence
    keyword: TreatmentSiteCodeSequence
    baseline:
      - 4
    section: PS3.3 Table C.36.5-1
  - table: rt_physician_intent
    within:
      - RTPhysicianIntentSequence
      - TreatmentSiteCodeSequence
    keyword: TreatmentSiteModifierCodeSequence
    defined:
      - 244
    section: PS3.3 Table C.36.5-1
  - table: rt_physician_intent
    within:
      - RTPhysicianIntentSequence
      - RTPhysicianIntentInputInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 9509
    section: PS3.3 Table C.36.5-1
  - table: rt_radiation_record_common
    keyword: RTTreatmentTerminationReasonCodeSequence
    defined:
      - 9561
    section: PS3.3 Table C.36.22-1
  - table: rt_radiation_record_common
    within:
      - TreatmentToleranceViolationSequence
    keyword: TreatmentToleranceViolationCauseCodeSequence
    defined:
      - 9565
    section: PS3.3 Table C.36.22-1
  - table: rt_radiation_record_common
    within:
      - ConfirmationSequence
    keyword: AssertionCodeSequence
    baseline:
      - 9564
    section: PS3.3 Table C.36.22-1
  - table: rt_radiation_set_delivery_instruction
    within:
      - OmittedRadiationSequence
    keyword: ReasonForOmissionCodeSequence
    defined:
      - 9576
    section: PS3.3 Table C.36.24-1
  - table: rt_roi_observations
    within:
      - RTROIObservationsSequence
    keyword: ROIObservationContextCodeSequence
    baseline:
      - 9272
    section: PS3.3 Table C.8-44
  - table: rt_roi_observations
    within:
      - RTROIObservationsSequence
    keyword: SegmentedPropertyCategoryCodeSequence
    baseline:
      - 9580
    section: PS3.3 Table C.8-44
  - table: rt_roi_observations
    within:
      - RTROIObservationsSequence
      - RTROIIdentificationCodeSequence
    keyword: SegmentedPropertyTypeModifierCodeSequence
    defined:
      - 244
    section: PS3.3 Table C.8-44
  - table: rt_roi_observations
    within:
      - RTROIObservationsSequence
    keyword: TherapeuticRoleCategoryCodeSequence
    baseline:
      - 9503
    section: PS3.3 Table C.8-44
  - table: rt_roi_observations
    within:
      - RTROIObservationsSequence
      - ROIInterpreterSequence
    keyword: OrganizationalRoleCodeSequence
    defined:
      - 9555
    section: PS3.3 Table C.8-44
  - table: rt_segment_annotation
    within:
      - RTSegmentAnnotationSequence
    keyword: SegmentAnnotationCategoryCodeSequence
    defined:
      - 9502
    section: PS3.3 Table C.36.8-1
  - table: rt_segment_annotation
    within:
      - RTSegmentAnnotationSequence
      - SegmentAnnotationTypeCodeSequence
    keyword: SegmentAnnotationTypeModifierCodeSequence
    defined:
      - 244
    section: PS3.3 Table C.36.8-1
  - table: rt_segment_annotation
    within:
      - RTSegmentAnnotationSequence
      - SegmentedRTAccessoryDeviceSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9520
    section: PS3.3 Table C.36.8-1
  - table: rt_treatment_machine_record
    within:
      - TreatmentMachineSequence
    keyword: InstitutionalDepartmentTypeCodeSequence
    baseline:
      - 7030
    section: PS3.3 Table C.8-54
  - table: rt_treatment_position
    within:
      - TreatmentPositionSequence
      - PatientLocationCoordinatesSequence
    keyword: PatientLocationCoordinatesCodeSequence
    defined:
      - 9553
    section: PS3.3 Table C.36.2.2.4-1
  - table: scan_procedure
    keyword: SurfaceScanAcquisitionTypeCodeSequence
    baseline:
      - 8201
    section: PS3.3 Table C.8.29-2
  - table: scan_procedure
    keyword: SurfaceScanModeCodeSequence
    baseline:
      - 8202
    section: PS3.3 Table C.8.29-2
  - table: scan_procedure
    keyword: RegistrationMethodCodeSequence
    baseline:
      - 8203
    section: PS3.3 Table C.8.29-2
  - table: segment_description
    keyword: SegmentedPropertyCategoryCodeSequence
    baseline:
      - 7150
    section: PS3.3 Table C.8.20-4
  - table: segment_description
    keyword: SegmentedPropertyTypeCodeSequence
    baseline:
      - 7151
    section: PS3.3 Table C.8.20-4
  - table: segment_description
    within:
      - SegmentedPropertyTypeCodeSequence
    keyword: SegmentedPropertyTypeModifierCodeSequence
    defined:
      - 244
    section: PS3.3 Table C.8.20-4
  - table: segment_reference
    within:
      - SegmentReferenceSequence
      - CombinationSegmentReferenceSequence
    keyword: SegmentedPropertyCategoryCodeSequence
    baseline:
      - 7150
    section: PS3.3 Table C.36.9-1
  - table: segment_reference
    within:
      - SegmentReferenceSequence
      - CombinationSegmentReferenceSequence
    keyword: SegmentedPropertyTypeCodeSequence
    baseline:
      - 7151
    section: PS3.3 Table C.36.9-1
  - table: sop_common
    within:
      - ContributingEquipmentSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7005
    section: PS3.3 Table C.12-1
  - table: sop_common
    within:
      - ContributingEquipmentSequence
    keyword: InstitutionalDepartmentTypeCodeSequence
    baseline:
      - 7030
    section: PS3.3 Table C.12-1
  - table: spatial_fiducials
    within:
      - FiducialSetSequence
      - FiducialSequence
    keyword: FiducialsPropertyCategoryCodeSequence
    defined:
      - 7110
    section: PS3.3 Table C.21.2-1
  - table: spatial_fiducials
    within:
      - FiducialSetSequence
      - FiducialSequence
    keyword: FiducialIdentifierCodeSequence
    defined:
      - 7111
    section: PS3.3 Table C.21.2-1
  - table: spatial_registration
    within:
      - RegistrationSequence
      - MatrixRegistrationSequence
    keyword: RegistrationTypeCodeSequence
    baseline:
      - 7100
    section: PS3.3 Table C.20.2-1
  - table: specimen_macro
    keyword: ContainerTypeCodeSequence
    baseline:
      - 8101
    section: PS3.3 Table C.7.6.22-2
  - table: specimen_macro
    within:
      - ContainerComponentSequence
    keyword: ContainerComponentTypeCodeSequence
    baseline:
      - 8102
    section: PS3.3 Table C.7.6.22-2
  - table: specimen_macro
    within:
      - SpecimenDescriptionSequence
    keyword: SpecimenTypeCodeSequence
    baseline:
      - 8103
    section: PS3.3 Table C.7.6.22-2
  - table: specimen_macro
    within:
      - SpecimenDescriptionSequence
    keyword: PrimaryAnatomicStructureSequence
    baseline:
      - 8134
    section: PS3.3 Table C.7.6.22-2
  - table: sr_document_general
    within:
      - CustodialOrganizationSequence
    keyword: ResponsibleGroupCodeSequence
    baseline:
      - 7030
    section: PS3.3 Table C.17-2
  - table: sr_document_general
    within:
      - PredecessorDocumentsSequence
      - ReferencedSeriesSequence
      - ReferencedSOPSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7009
    section: PS3.3 Table C.17-2
  - table: sr_document_general
    within:
      - ReferencedInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7006
    section: PS3.3 Table C.17-2
  - table: structure_set
    within:
      - StructureSetROISequence
      - ROICreatorSequence
    keyword: OrganizationalRoleCodeSequence
    defined:
      - 9555
    section: PS3.3 Table C.8-41
  - table: surface_mesh
    within:
      - SurfaceSequence
    keyword: SegmentedPropertyCategoryCodeSequence
    baseline:
      - 7150
    section: PS3.3 Table C.27-1
  - table: surface_mesh
    within:
      - SurfaceSequence
    keyword: SegmentedPropertyTypeCodeSequence
    baseline:
      - 7151
    section: PS3.3 Table C.27-1
  - table: surface_mesh
    within:
      - SurfaceSequence
      - SurfaceProcessingAlgorithmIdentificationSequence
    keyword: AlgorithmFamilyCodeSequence
    baseline:
      - 7162
    section: PS3.3 Table C.27-1
  - table: surface_segmentation
    within:
      - SegmentSequence
      - ReferencedSurfaceSequence
      - SegmentSurfaceGenerationAlgorithmIdentificationSequence
    keyword: AlgorithmFamilyCodeSequence
    baseline:
      - 7162
    section: PS3.3 Table C.8.23-1
  - table: table_content_item
    within:
      - TabulatedValuesSequence
      - TableRowDefinitionSequence
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 82
    section: PS3.3 Table C.18.10-1
  - table: table_content_item
    within:
      - TabulatedValuesSequence
      - TableColumnDefinitionSequence
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 82
    section: PS3.3 Table C.18.10-1
  - table: table_content_item
    within:
      - TabulatedValuesSequence
      - CellValuesSequence
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 82
    section: PS3.3 Table C.18.10-1
  - table: table_content_item
    within:
      - TabulatedValuesSequence
      - CellValuesSequence
    keyword: NumericValueQualifierCodeSequence
    defined:
      - 42
    section: PS3.3 Table C.18.10-1
  - table: table_summary_statistics
    keyword: ModifierCodeSequence
    defined:
      - 7464
    section: PS3.3 Table C.8.33-3
  - table: table_summary_statistics
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 82
    section: PS3.3 Table C.8.33-3
  - table: tomotherapeutic_delivery_device
    within:
      - RadiationGenerationModeSequence
    keyword: RadiationTypeCodeSequence
    defined:
      - 9525
    section: PS3.3 Table C.36.16-1
  - table: tomotherapeutic_delivery_device
    within:
      - RadiationGenerationModeSequence
    keyword: EnergyUnitCodeSequence
    defined:
      - 9521
    section: PS3.3 Table C.36.16-1
  - table: tomotherapeutic_delivery_device
    within:
      - RadiationGenerationModeSequence
    keyword: RadiationFluenceModifierCodeSequence
    defined:
      - 9549
    section: PS3.3 Table C.36.16-1
  - table: tomotherapeutic_delivery_device
    within:
      - RTBeamLimitingDeviceDefinitionSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9541
    section: PS3.3 Table C.36.16-1
  - table: tractography_results
    within:
      - TrackSetSequence
    keyword: TrackSetAnatomicalTypeCodeSequence
    baseline:
      - 7710
    section: PS3.3 Table C.8.33-2
  - table: tractography_results
    within:
      - TrackSetSequence
      - TrackSetAnatomicalTypeCodeSequence
    keyword: ModifierCodeSequence
    defined:
      - 244
    section: PS3.3 Table C.8.33-2
  - table: tractography_results
    within:
      - TrackSetSequence
      - MeasurementsSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 7263
    section: PS3.3 Table C.8.33-2
  - table: tractography_results
    within:
      - TrackSetSequence
      - MeasurementsSequence
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 82
    section: PS3.3 Table C.8.33-2
  - table: tractography_results
    within:
      - TrackSetSequence
      - TrackStatisticsSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 7263
    section: PS3.3 Table C.8.33-2
  - table: tractography_results
    within:
      - TrackSetSequence
      - TrackStatisticsSequence
    keyword: ModifierCodeSequence
    defined:
      - 7464
    section: PS3.3 Table C.8.33-2
  - table: tractography_results
    within:
      - TrackSetSequence
      - TrackStatisticsSequence
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 82
    section: PS3.3 Table C.8.33-2
  - table: tractography_results
    within:
      - TrackSetSequence
      - TrackSetStatisticsSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 7263
    section: PS3.3 Table C.8.33-2
  - table: tractography_results
    within:
      - TrackSetSequence
    keyword: DiffusionAcquisitionCodeSequence
    defined:
      - 7260
    section: PS3.3 Table C.8.33-2
  - table: tractography_results
    within:
      - TrackSetSequence
    keyword: DiffusionModelCodeSequence
    defined:
      - 7261
    section: PS3.3 Table C.8.33-2
  - table: tractography_results
    within:
      - TrackSetSequence
      - TrackingAlgorithmIdentificationSequence
    keyword: AlgorithmFamilyCodeSequence
    defined:
      - 7262
    section: PS3.3 Table C.8.33-2
  - table: treatment_device_identification
    keyword: DeviceTypeCodeSequence
    defined:
      - 9551
    section: PS3.3 Table C.36.2.2.1-1
  - table: us_image
    keyword: StageCodeSequence
    baseline:
      - 12002
    section: PS3.3 Table C.8-18
  - table: us_image
    within:
      - TransducerIdentificationSequence
    keyword: DeviceTypeCodeSequence
    baseline:
      - 12035
    section: PS3.3 Table C.8-18
  - table: us_region_calibration
    within:
      - SequenceOfUltrasoundRegions
    keyword: PixelValueMappingCodeSequence
    baseline:
      - 3497
    section: PS3.3 Table C.8-17
  - table: visual_acuity_measurements
    keyword: VisualAcuityTypeCodeSequence
    defined:
      - 4216
    section: PS3.3 Table C.8.25.12-1
  - table: visual_field_static_perimetry_measurements_series
    within:
      - RequestAttributesSequence
    keyword: ReasonForRequestedProcedureCodeSequence
    defined:
      - 4256
    section: PS3.3 Table C.8.26.1-1
  - table: visual_field_static_perimetry_measurements_series
    keyword: PerformedProtocolCodeSequence
    conditional:
      - 4250
      - 4251
    section: PS3.3 Table C.8.26.1-1
  - table: visual_field_static_perimetry_test_parameters
    keyword: ScreeningTestModeCodeSequence
    defined:
      - 4252
    section: PS3.3 Table C.8.26.2-1
  - table: visual_field_static_perimetry_test_parameters
    keyword: StimulusColorCodeSequence
    defined:
      - 4255
    section: PS3.3 Table C.8.26.2-1
  - table: visual_field_static_perimetry_test_parameters
    keyword: BackgroundIlluminationColorCodeSequence
    defined:
      - 4255
    section: PS3.3 Table C.8.26.2-1
  - table: visual_field_static_perimetry_test_reliability
    within:
      - FixationSequence
    keyword: FixationMonitoringCodeSequence
    defined:
      - 4253
    section: PS3.3 Table C.8.26.3-1
  - table: vl_image
    within:
      - ReferencedImageSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7201
    section: PS3.3 Table C.8-77
  - table: vl_image
    keyword: AnatomicRegionSequence
    conditional:
      - 4040
      - 4029
      - 4031
      - 7483
    section: PS3.3 Table C.8-77
  - table: vl_image
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    baseline:
      - 2
      - 245
    section: PS3.3 Table C.8-77
  - table: vl_image
    keyword: ChannelDescriptionCodeSequence
    baseline:
      - 4206
    section: PS3.3 Table C.8-77
  - table: waveform
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSensitivityUnitsSequence
    defined:
      - 82
    section: PS3.3 Table C.10-9
  - table: waveform_annotation
    within:
      - WaveformAnnotationSequence
    keyword: MeasurementUnitsCodeSequence
    baseline:
      - 82
    section: PS3.3 Table C.10-11
  - table: waveform_filter_characteristics
    within:
      - AnalogFilterCharacteristicsSequence
    keyword: AnalogFilterTypeCodeSequence
    baseline:
      - 3042
    section: PS3.3 Table C.10.12-1
  - table: waveform_filter_characteristics
    within:
      - DigitalFilterCharacteristicsSequence
    keyword: DigitalFilterTypeCodeSequence
    baseline:
      - 3043
    section: PS3.3 Table C.10.12-1
  - table: waveform_filter_lookup_table
    keyword: FrequencyEncodingCodeSequence
    baseline:
      - 3044
    section: PS3.3 Table C.10.13-1
  - table: waveform_filter_lookup_table
    keyword: MagnitudeEncodingCodeSequence
    baseline:
      - 3045
    section: PS3.3 Table C.10.13-1
  - table: waveform_identification
    within:
      - ReferencedInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    conditional:
      - 7004
    section: PS3.3 Table C.10-8
  - table: wedges_definition
    within:
      - WedgeDefinitionSequence
    keyword: DeviceTypeCodeSequence
    defined:
      - 9546
    section: PS3.3 Table C.36.2.2.10-1
  - table: wide_field_ophthalmic_photography_3d_coordinates
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    defined:
      - 244
    section: PS3.3 Table C.8.17.12-1
  - table: wide_field_ophthalmic_photography_3d_coordinates
    keyword: TransformationMethodCodeSequence
    defined:
      - 4245
    section: PS3.3 Table C.8.17.12-1
  - table: wide_field_ophthalmic_photography_quality_rating
    within:
      - WideFieldOphthalmicPhotographyQualityRatingSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 4243
    section: PS3.3 Table C.8.17.13-1
  - table: wide_field_ophthalmic_photography_stereographic_projection
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    defined:
      - 244
    section: PS3.3 Table C.8.17.11-1
  - table: x_ray_3d_general_shared_acquisition
    keyword: ContrastBolusAgentSequence
    baseline:
      - 12
    section: PS3.3 Table C.8.21.3.1.1-1
  - table: x_ray_frame_characteristics
    within:
      - XAXRFFrameCharacteristicsSequence
    keyword: DerivationCodeSequence
    defined:
      - 7203
    section: PS3.3 Table C.8.19.6-1
  - table: x_ray_image
    within:
      - ReferencedImageSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7201
    section: PS3.3 Table C.8-26
  - iod: ambulatory_ecg
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    defined:
      - 3001
    section: PS3.3 A.34.5.4.6
  - iod: arterial_pulse_waveform
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    defined:
      - 3004
    section: PS3.3 A.34.8.4.5
  - iod: basic_cardiac_electrophysiology_waveform
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    defined:
      - 3011
    section: PS3.3 A.34.7.4.5
  - iod: basic_cardiac_electrophysiology_waveform
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceModifiersSequence
    conditional:
      - 3240
      - 3019
    section: PS3.3 A.34.7.4.5
  - iod: basic_cardiac_electrophysiology_waveform
    within:
      - WaveformAnnotationSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 3339
    section: PS3.3 A.34.7.4.7
  - iod: body_position_waveform
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    defined:
      - 3034
    section: PS3.3 A.34.17.4.4
  - iod: body_position_waveform
    within:
      - WaveformAnnotationSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 19
    section: PS3.3 A.34.17.4.7
  - table: frame_anatomy
    iod: breast_projection_x_ray_image
    within:
      - FrameAnatomySequence
    keyword: AnatomicRegionSequence
    defined:
      - 4013
    section: PS3.3 A.74.4.1.1
  - table: frame_anatomy
    iod: breast_tomosynthesis_image
    within:
      - FrameAnatomySequence
    keyword: AnatomicRegionSequence
    defined:
      - 4013
    section: PS3.3 A.55.4.1.1
  - iod: c_arm_photon_electron_radiation
    keyword: RadiationDosimeterUnitSequence
    defined:
      - 9552
    section: PS3.3 A.86.1.5.4.2
  - iod: c_arm_photon_electron_radiation
    keyword: RTTreatmentTechniqueCodeSequence
    defined:
      - 9511
    section: PS3.3 A.86.1.5.4.3
  - iod: c_arm_photon_electron_radiation
    keyword: TreatmentMachineSpecialModeCodeSequence
    defined:
      - 9543
    section: PS3.3 A.86.1.5.4.3
  - iod: c_arm_photon_electron_radiation
    within:
      - AuthorIdentificationSequence
    keyword: OrganizationalRoleCodeSequence
    defined:
      - 9555
    section: PS3.3 A.86.1.5.4.4
  - iod: c_arm_photon_electron_radiation_record
    keyword: RadiationDosimeterUnitSequence
    defined:
      - 9552
    section: PS3.3 A.86.1.10.4.2
  - iod: c_arm_photon_electron_radiation_record
    keyword: RTTreatmentTechniqueCodeSequence
    defined:
      - 9511
    section: PS3.3 A.86.1.10.4.3
  - iod: c_arm_photon_electron_radiation_record
    keyword: TreatmentMachineSpecialModeCodeSequence
    defined:
      - 9543
    section: PS3.3 A.86.1.10.4.3
  - iod: c_arm_photon_electron_radiation_record
    within:
      - AuthorIdentificationSequence
    keyword: OrganizationalRoleCodeSequence
    defined:
      - 9562
    section: PS3.3 A.86.1.10.4.4
  - iod: confocal_microscopy_image
    keyword: AnatomicRegionSequence
    baseline:
      - 4029
    section: PS3.3 A.90.1.4.4
  - iod: confocal_microscopy_image
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    baseline:
      - 245
    section: PS3.3 A.90.1.4.4
  - iod: confocal_microscopy_image
    within:
      - OpticalPathSequence
    keyword: IlluminationTypeCodeSequence
    baseline:
      - 8123
    section: PS3.3 A.90.1.4.5
  - iod: confocal_microscopy_tiled_pyramidal_image
    keyword: AnatomicRegionSequence
    baseline:
      - 4029
    section: PS3.3 A.90.2.4.4
  - iod: confocal_microscopy_tiled_pyramidal_image
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    baseline:
      - 245
    section: PS3.3 A.90.2.4.4
  - iod: confocal_microscopy_tiled_pyramidal_image
    within:
      - OpticalPathSequence
    keyword: IlluminationTypeCodeSequence
    baseline:
      - 8123
    section: PS3.3 A.90.2.4.5
  - iod: ct_image
    within:
      - RealWorldValueMappingSequence
    keyword: MeasurementUnitsCodeSequence
    conditional:
      - 301
    section: PS3.3 A.3.3.1
  - iod: electromyogram
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    defined:
      - 3031
      - 3032
    section: PS3.3 A.34.13.4.5
  - iod: electromyogram
    within:
      - WaveformAnnotationSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 3036
      - 3039
    section: PS3.3 A.34.13.4.7
  - iod: electrooculogram
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    defined:
      - 3033
    section: PS3.3 A.34.14.4.5
  - iod: electrooculogram
    within:
      - WaveformAnnotationSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 3037
      - 3039
    section: PS3.3 A.34.14.4.7
  - table: real_world_value_mapping_macro
    iod: enhanced_ct_image
    within:
      - RealWorldValueMappingSequence
    keyword: MeasurementUnitsCodeSequence
    defined:
      - 301
    section: PS3.3 A.38.1.4
  - iod: enhanced_us_volume
    keyword: ContrastBolusAgentSequence
    baseline:
      - 12030
    section: PS3.3 A.59.3.1.2
  - table: frame_anatomy
    iod: enhanced_xa_image
    within:
      - FrameAnatomySequence
    keyword: AnatomicRegionSequence
    defined:
      - 4042
    section: PS3.3 A.47.4.1.1
  - table: frame_anatomy
    iod: enhanced_xrf_image
    within:
      - FrameAnatomySequence
    keyword: AnatomicRegionSequence
    defined:
      - 4042
    section: PS3.3 A.48.4.1.1
  - iod: general_32_bit_ecg
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    defined:
      - 3001
    section: PS3.3 A.34.18.4.5
  - iod: general_32_bit_ecg
    within:
      - WaveformAnnotationSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 3335
    section: PS3.3 A.34.18.4.7
  - iod: general_audio_waveform
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    defined:
      - 3000
    section: PS3.3 A.34.10.4.5
  - iod: general_ecg
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    defined:
      - 3001
    section: PS3.3 A.34.4.4.5
  - iod: general_ecg
    within:
      - WaveformAnnotationSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 3335
    section: PS3.3 A.34.4.4.7
  - iod: hemodynamic_waveform
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    conditional:
      - 3003
      - 3001
      - 3090
    section: PS3.3 A.34.6.4.7
  - iod: hemodynamic_waveform
    within:
      - WaveformAnnotationSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 3337
    section: PS3.3 A.34.6.4.9
  - iod: intravascular_optical_coherence_tomography_image
    keyword: ContrastBolusAgentSequence
    defined:
      - 3850
    section: PS3.3 A.66.3.1.1
  - table: frame_anatomy
    iod: intravascular_optical_coherence_tomography_image
    within:
      - FrameAnatomySequence
    keyword: AnatomicRegionSequence
    defined:
      - 3604
    section: PS3.3 A.66.4.1.1
  - table: frame_anatomy
    iod: intravascular_optical_coherence_tomography_image
    within:
      - FrameAnatomySequence
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    defined:
      - 3019
    section: PS3.3 A.66.4.1.1
  - iod: multi_channel_respiratory_waveform
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    defined:
      - 3005
    section: PS3.3 A.34.16.4.4
  - iod: multi_channel_respiratory_waveform
    within:
      - WaveformAnnotationSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 3038
      - 3039
    section: PS3.3 A.34.16.4.6
  - iod: ophthalmic_photography_16_bit_image
    keyword: ContrastBolusAgentSequence
    defined:
      - 4200
    section: PS3.3 A.42.4.2
  - iod: ophthalmic_photography_8_bit_image
    keyword: ContrastBolusAgentSequence
    defined:
      - 4200
    section: PS3.3 A.41.4.2
  - iod: parametric_map
    keyword: DerivationCodeSequence
    baseline:
      - 7203
    section: PS3.3 A.75.5.1
  - iod: parametric_map
    within:
      - RealWorldValueMappingSequence
      - QuantityDefinitionSequence
    keyword: ConceptNameCodeSequence
    baseline:
      - 9000
    section: PS3.3 A.75.5.1
  - iod: parametric_map
    within:
      - RealWorldValueMappingSequence
      - QuantityDefinitionSequence
    keyword: ConceptCodeSequence
    baseline:
      - 7180
    section: PS3.3 A.75.5.1
  - table: real_world_value_mapping_macro
    iod: parametric_map
    within:
      - RealWorldValueMappingSequence
      - QuantityDefinitionSequence
    keyword: ConceptNameCodeSequence
    baseline:
      - 9000
    section: PS3.3 A.75.5.1
  - table: real_world_value_mapping_macro
    iod: parametric_map
    within:
      - RealWorldValueMappingSequence
      - QuantityDefinitionSequence
    keyword: ConceptCodeSequence
    baseline:
      - 7180
    section: PS3.3 A.75.5.1
  - iod: real_time_video_endoscopic_image
    keyword: AnatomicRegionSequence
    defined:
      - 4040
    section: PS3.3 A.32.9.4.3
  - iod: respiratory_waveform
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    defined:
      - 3005
    section: PS3.3 A.34.9.4.5
  - iod: robotic_arm_radiation
    keyword: RadiationDosimeterUnitSequence
    defined:
      - 9559
    section: PS3.3 A.86.1.7.4.2
  - iod: robotic_arm_radiation
    keyword: RTTreatmentTechniqueCodeSequence
    defined:
      - 9523
    section: PS3.3 A.86.1.7.4.3
  - iod: robotic_arm_radiation
    keyword: TreatmentMachineSpecialModeCodeSequence
    defined:
      - 9543
    section: PS3.3 A.86.1.7.4.3
  - iod: robotic_arm_radiation
    within:
      - AuthorIdentificationSequence
    keyword: OrganizationalRoleCodeSequence
    defined:
      - 9555
    section: PS3.3 A.86.1.7.4.4
  - iod: robotic_arm_radiation_record
    keyword: RadiationDosimeterUnitSequence
    defined:
      - 9559
    section: PS3.3 A.86.1.12.4.2
  - iod: robotic_arm_radiation_record
    keyword: RTTreatmentTechniqueCodeSequence
    defined:
      - 9523
    section: PS3.3 A.86.1.12.4.3
  - iod: robotic_arm_radiation_record
    keyword: TreatmentMachineSpecialModeCodeSequence
    defined:
      - 9543
    section: PS3.3 A.86.1.12.4.3
  - iod: robotic_arm_radiation_record
    within:
      - AuthorIdentificationSequence
    keyword: OrganizationalRoleCodeSequence
    defined:
      - 9562
    section: PS3.3 A.86.1.12.4.4
  - iod: routine_scalp_electroencephalogram
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    defined:
      - 3030
    section: PS3.3 A.34.12.4.5
  - iod: routine_scalp_electroencephalogram
    within:
      - WaveformAnnotationSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 3035
      - 3038
      - 3040
    section: PS3.3 A.34.12.4.7
  - iod: rt_physician_intent
    within:
      - AuthorIdentificationSequence
    keyword: OrganizationalRoleCodeSequence
    defined:
      - 9536
    section: PS3.3 A.86.1.2.4.2
  - iod: rt_radiation_salvage_record
    within:
      - AuthorIdentificationSequence
    keyword: OrganizationalRoleCodeSequence
    defined:
      - 9562
    section: PS3.3 A.86.1.9.4.4
  - iod: rt_radiation_set
    within:
      - AuthorIdentificationSequence
    keyword: OrganizationalRoleCodeSequence
    defined:
      - 9555
    section: PS3.3 A.86.1.4.4.3
  - iod: rt_segment_annotation
    within:
      - AuthorIdentificationSequence
    keyword: OrganizationalRoleCodeSequence
    defined:
      - 9536
    section: PS3.3 A.86.1.3.4.2
  - iod: rt_structure_set
    within:
      - SourceInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7019
    section: PS3.3 A.19.4
  - iod: segmentation
    within:
      - SourceInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7019
    section: PS3.3 A.51.4
  - iod: sleep_electroencephalogram
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    defined:
      - 3030
    section: PS3.3 A.34.15.4.5
  - iod: sleep_electroencephalogram
    within:
      - WaveformAnnotationSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 3035
      - 3038
      - 3039
      - 3040
    section: PS3.3 A.34.15.4.7
  - iod: surface_segmentation
    within:
      - SourceInstanceSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 7019
    section: PS3.3 A.57.4
  - iod: tomotherapeutic_radiation
    keyword: RadiationDosimeterUnitSequence
    defined:
      - 9557
    section: PS3.3 A.86.1.6.4.2
  - iod: tomotherapeutic_radiation
    keyword: RTTreatmentTechniqueCodeSequence
    defined:
      - 9512
    section: PS3.3 A.86.1.6.4.3
  - iod: tomotherapeutic_radiation
    keyword: TreatmentMachineSpecialModeCodeSequence
    defined:
      - 9543
    section: PS3.3 A.86.1.6.4.3
  - iod: tomotherapeutic_radiation
    within:
      - AuthorIdentificationSequence
    keyword: OrganizationalRoleCodeSequence
    defined:
      - 9555
    section: PS3.3 A.86.1.6.4.4
  - iod: tomotherapeutic_radiation_record
    keyword: RadiationDosimeterUnitSequence
    defined:
      - 9557
    section: PS3.3 A.86.1.11.4.2
  - iod: tomotherapeutic_radiation_record
    keyword: RTTreatmentTechniqueCodeSequence
    defined:
      - 9512
    section: PS3.3 A.86.1.11.4.3
  - iod: tomotherapeutic_radiation_record
    keyword: TreatmentMachineSpecialModeCodeSequence
    defined:
      - 9543
    section: PS3.3 A.86.1.11.4.3
  - iod: tomotherapeutic_radiation_record
    within:
      - AuthorIdentificationSequence
    keyword: OrganizationalRoleCodeSequence
    defined:
      - 9562
    section: PS3.3 A.86.1.11.4.4
  - iod: twelve_lead_ecg
    within:
      - WaveformSequence
      - ChannelDefinitionSequence
    keyword: ChannelSourceSequence
    baseline:
      - 3001
    section: PS3.3 A.34.3.4.7
  - iod: twelve_lead_ecg
    within:
      - WaveformAnnotationSequence
    keyword: ConceptNameCodeSequence
    defined:
      - 3335
    section: PS3.3 A.34.3.4.9
  - iod: ultrasound_image
    keyword: PerformedProtocolCodeSequence
    baseline:
      - 12001
    section: PS3.3 A.6.4.2.1
  - iod: ultrasound_multi_frame_image
    keyword: PerformedProtocolCodeSequence
    baseline:
      - 12001
    section: PS3.3 A.7.4.2.1
  - iod: video_endoscopic_image
    keyword: AnatomicRegionSequence
    defined:
      - 4040
    section: PS3.3 A.32.5.4.3
  - iod: vl_photographic_image
    keyword: AnatomicRegionSequence
    baseline:
      - 4029
    section: PS3.3 A.32.4.4.2
  - iod: vl_photographic_image
    within:
      - AnatomicRegionSequence
    keyword: AnatomicRegionModifierSequence
    baseline:
      - 245
    section: PS3.3 A.32.4.4.2
  - iod: vl_whole_slide_microscopy_image
    within:
      - OpticalPathSequence
    keyword: IlluminatorTypeCodeSequence
    baseline:
      - 8125
    section: PS3.3 A.32.8.3.1.1
  - iod: vl_whole_slide_microscopy_image
    within:
      - OpticalPathSequence
    keyword: IlluminationColorCodeSequence
    baseline:
      - 8122
    section: PS3.3 A.32.8.3.1.1
  - iod: vl_whole_slide_microscopy_image
    within:
      - OpticalPathSequence
    keyword: IlluminationTypeCodeSequence
    baseline:
      - 8123
    section: PS3.3 A.32.8.3.1.1
  - iod: vl_whole_slide_microscopy_image
    within:
      - OpticalPathSequence
    keyword: LensesCodeSequence
    baseline:
      - 8121
    section: PS3.3 A.32.8.3.1.1
  - iod: vl_whole_slide_microscopy_image
    within:
      - OpticalPathSequence
    keyword: LightPathFilterTypeStackCodeSequence
    baseline:
      - 8124
    section: PS3.3 A.32.8.3.1.1
  - iod: vl_whole_slide_microscopy_image
    within:
      - OpticalPathSequence
    keyword: ImagePathFilterTypeStackCodeSequence
    baseline:
      - 8124
    section: PS3.3 A.32.8.3.1.1
  - iod: vl_whole_slide_microscopy_image
    within:
      - OpticalPathSequence
    keyword: ChannelDescriptionCodeSequence
    baseline:
      - 8122
    section: PS3.3 A.32.8.3.1.1
  - table: referenced_image
    iod: vl_whole_slide_microscopy_image
    within:
      - ReferencedImageSequence
    keyword: PurposeOfReferenceCodeSequence
    defined:
      - 8120
    section: PS3.3 A.32.8.4.1.1
  - iod: wide_field_ophthalmic_photography_3d_coordinates_image
    keyword: ContrastBolusAgentSequence
    defined:
      - 4200
    section: PS3.3 A.77.4.2
  - iod: wide_field_ophthalmic_photography_stereographic_projection_image
    keyword: ContrastBolusAgentSequence
    defined:
      - 4200
    section: PS3.3 A.76.4.2
  - table: frame_anatomy
    iod: x_ray_3d_angiographic_image
    within:
      - FrameAnatomySequence
    keyword: AnatomicRegionSequence
    defined:
      - 4042
    section: PS3.3 A.53.4.1.1
  - table: frame_anatomy
    iod: x_ray_3d_craniofacial_image
    within:
      - FrameAnatomySequence
    keyword: AnatomicRegionSequence
    defined:
      - 4028
      - 4016
    section: PS3.3 A.54.4.1.1
