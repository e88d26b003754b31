# Numbers by which other items, and other instances, refer to an item.
version: 1
rules:
  - id: item-key-repeated
    summary: &repeated Two items of a sequence have the number or name that should tell them apart
    message: two items have the same ROINumber
    section: PS3.3 Table C.8-41
    keyword: StructureSetROISequence
    tables: structure_set
    require: unique(x.ROINumber for x in StructureSetROISequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same ContourNumber
    section: PS3.3 Table C.8-42
    keyword: ContourSequence
    tables: roi_contour
    within: ROIContourSequence
    require: unique(x.ContourNumber for x in ContourSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same ObservationNumber
    section: PS3.3 Table C.8-44
    keyword: RTROIObservationsSequence
    tables: rt_roi_observations
    require: unique(x.ObservationNumber for x in RTROIObservationsSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same DoseReferenceNumber
    section: PS3.3 Table C.8-46
    keyword: DoseReferenceSequence
    tables: rt_prescription
    require: unique(x.DoseReferenceNumber for x in DoseReferenceSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same ToleranceTableNumber
    section: PS3.3 Table C.8-47
    keyword: ToleranceTableSequence
    tables: rt_tolerance_tables
    require: unique(x.ToleranceTableNumber for x in ToleranceTableSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same ToleranceTableNumber
    section: PS3.3 Table C.8.8.24-1
    keyword: IonToleranceTableSequence
    tables: rt_ion_tolerance_tables
    require: unique(x.ToleranceTableNumber for x in IonToleranceTableSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same PatientSetupNumber
    section: PS3.3 Table C.8-48
    keyword: PatientSetupSequence
    tables: rt_patient_setup
    require: unique(x.PatientSetupNumber for x in PatientSetupSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same FractionGroupNumber
    section: PS3.3 Table C.8-49
    keyword: FractionGroupSequence
    tables: rt_fraction_scheme
    require: unique(x.FractionGroupNumber for x in FractionGroupSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same BeamNumber
    section: PS3.3 Table C.8-50
    keyword: BeamSequence
    tables: rt_beams
    require: unique(x.BeamNumber for x in BeamSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same WedgeNumber
    section: PS3.3 Table C.8-50
    keyword: WedgeSequence
    tables: rt_beams
    within: BeamSequence
    require: unique(x.WedgeNumber for x in WedgeSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same CompensatorNumber
    section: PS3.3 Table C.8-50
    keyword: CompensatorSequence
    tables: rt_beams
    within: BeamSequence
    require: unique(x.CompensatorNumber for x in CompensatorSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same BlockNumber
    section: PS3.3 Table C.8-50
    keyword: BlockSequence
    tables: rt_beams
    within: BeamSequence
    require: unique(x.BlockNumber for x in BlockSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same GeneralAccessoryNumber
    section: PS3.3 Table C.8-50
    keyword: GeneralAccessorySequence
    tables: rt_beams
    within: BeamSequence
    require: unique(x.GeneralAccessoryNumber for x in GeneralAccessorySequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same BeamNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: IonBeamSequence
    tables: rt_ion_beams
    require: unique(x.BeamNumber for x in IonBeamSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same WedgeNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: IonWedgeSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    require: unique(x.WedgeNumber for x in IonWedgeSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same CompensatorNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: IonRangeCompensatorSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    require: unique(x.CompensatorNumber for x in IonRangeCompensatorSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same BlockNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: IonBlockSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    require: unique(x.BlockNumber for x in IonBlockSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same GeneralAccessoryNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: GeneralAccessorySequence
    tables: rt_ion_beams
    within: IonBeamSequence
    require: unique(x.GeneralAccessoryNumber for x in GeneralAccessorySequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same RangeShifterNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: RangeShifterSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    require: unique(x.RangeShifterNumber for x in RangeShifterSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same LateralSpreadingDeviceNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: LateralSpreadingDeviceSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    require: unique(x.LateralSpreadingDeviceNumber for x in LateralSpreadingDeviceSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same RangeModulatorNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: RangeModulatorSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    require: unique(x.RangeModulatorNumber for x in RangeModulatorSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same SourceNumber
    section: PS3.3 Table C.8-51
    keyword: SourceSequence
    tables: rt_brachy_application_setups
    require: unique(x.SourceNumber for x in SourceSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same ApplicationSetupNumber
    section: PS3.3 Table C.8-51
    keyword: ApplicationSetupSequence
    tables: rt_brachy_application_setups
    require: unique(x.ApplicationSetupNumber for x in ApplicationSetupSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same ChannelNumber
    section: PS3.3 Table C.8-51
    keyword: ChannelSequence
    tables: rt_brachy_application_setups
    within: ApplicationSetupSequence
    require: unique(x.ChannelNumber for x in ChannelSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same OpticalPathIdentifier
    section: PS3.3 Table C.8.12.5-1
    keyword: OpticalPathSequence
    tables: optical_path
    require: unique(x.OpticalPathIdentifier for x in OpticalPathSequence)

  - id: item-key-repeated
    summary: *repeated
    message: two items have the same SegmentNumber
    section: PS3.3 Table C.8.20-4
    keyword: SegmentSequence
    tables: surface_segmentation
    require: unique(x.SegmentNumber for x in SegmentSequence)

  - id: roi-reference
    summary: &dangling An item refers to an ROI that the structure set does not have
    message: ReferencedROINumber is {ReferencedROINumber}, which is not in StructureSetROISequence
    section: PS3.3 Table C.8-42
    keyword: ReferencedROINumber
    tables: roi_contour
    within: ROIContourSequence
    when: has_value(top.StructureSetROISequence)
    require: any(x.ROINumber == item.ReferencedROINumber for x in top.StructureSetROISequence)

  - id: roi-reference
    summary: *dangling
    message: ReferencedROINumber is {ReferencedROINumber}, which is not in StructureSetROISequence
    section: PS3.3 Table C.8-44
    keyword: ReferencedROINumber
    tables: rt_roi_observations
    within: RTROIObservationsSequence
    when: has_value(top.StructureSetROISequence)
    require: any(x.ROINumber == item.ReferencedROINumber for x in top.StructureSetROISequence)
