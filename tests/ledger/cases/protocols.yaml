# Content assessment, procedure protocols and inventories (PS3.3 C.33, C.34, C.38).
cases:
  - of: protocol_context/PredecessorProtocolSequence/implied-presence
    keeps: {}
    breaks: {PredecessorProtocolSequence: [{}]}

  - of: clinical_trial_context/EthicsCommitteeApprovalEffectivenessEndDate/implied-value
    given: {EthicsCommitteeApprovalEffectivenessStartDate: 20240101, ClinicalTrialSponsorName: S}
    keeps: {EthicsCommitteeApprovalEffectivenessEndDate: 20250101}
    breaks: {EthicsCommitteeApprovalEffectivenessEndDate: 20230101}

  - of: patient_specification/PatientSpecificationSequence/item-key-repeated
    keeps: {PatientSpecificationSequence: [{SelectorAttribute: PatientAge, SelectorValueNumber: 1},
      {SelectorAttribute: PatientWeight, SelectorValueNumber: 1}]}
    breaks: {PatientSpecificationSequence: [{SelectorAttribute: PatientAge, SelectorValueNumber: 1},
      {SelectorAttribute: PatientAge, SelectorValueNumber: 1}]}

  - of: patient_specification/PatientSpecificationSequence/SelectorAttribute/value-fixed
    keeps: {SelectorAttribute: PatientAge}
    breaks: {SelectorAttribute: KVP}

  - of: patient_specification/PatientSpecificationSequence/SelectorSequencePointer/value-fixed
    given: {SelectorAttribute: CodeValue}
    keeps: {SelectorSequencePointer: PatientSpeciesCodeSequence}
    breaks: {SelectorSequencePointer: ProcedureCodeSequence}

  - of: instructions/InstructionSequence/InstructionIndex/item-number
    keeps: {InstructionIndex: 1}
    breaks: {InstructionIndex: 0}

  - of: patient_positioning/PatientPositioningInstructionSequence/InstructionIndex/item-number
    given: {top.ProtocolDefinedPatientPosition: HFS}
    keeps: {InstructionIndex: 1}
    breaks: {InstructionIndex: 0}

  - of: general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/item-key-repeated
    keeps: {AcquisitionProtocolElementSpecificationSequence: [{ProtocolElementNumber: 1},
      {ProtocolElementNumber: 2}]}
    breaks: {AcquisitionProtocolElementSpecificationSequence: [{ProtocolElementNumber: 1},
      {ProtocolElementNumber: 1}]}

  - of: general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/ParametersSpecificationSequence/item-key-repeated
    keeps: {ParametersSpecificationSequence: [{SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: ProtocolElementPurpose,
      SelectorValueNumber: 1, SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}
    breaks: {ParametersSpecificationSequence: [{SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}

  - of: general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/ParametersSpecificationSequence/implied-value
    keeps: {ParametersSpecificationSequence: [{SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: ProtocolElementPurpose,
      SelectorValueNumber: 1, SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}
    breaks: {ParametersSpecificationSequence: [{SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 2, SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}

  - of: general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/ParametersSpecificationSequence/SelectorAttribute/value-fixed
    keeps: {SelectorAttribute: KVP}
    breaks: {SelectorAttribute: PatientName}

  - of: general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/ParametersSpecificationSequence/SelectorAttribute/value-fixed.2
    keeps: {SelectorAttribute: KVP}
    breaks: {SelectorAttribute: PatientName}

  - of: general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/item-key-repeated
    keeps: {ReconstructionProtocolElementSpecificationSequence: [{ProtocolElementNumber: 1},
      {ProtocolElementNumber: 2}]}
    breaks: {ReconstructionProtocolElementSpecificationSequence: [{ProtocolElementNumber: 1},
      {ProtocolElementNumber: 1}]}

  - of: general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/ParametersSpecificationSequence/item-key-repeated
    keeps: {ParametersSpecificationSequence: [{SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: ReconstructionProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: ProtocolElementPurpose,
      SelectorValueNumber: 1, SelectorSequencePointer: ReconstructionProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}
    breaks: {ParametersSpecificationSequence: [{SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: ReconstructionProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: ReconstructionProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}

  - of: general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/ParametersSpecificationSequence/implied-value
    keeps: {ParametersSpecificationSequence: [{SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: ReconstructionProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: ProtocolElementPurpose,
      SelectorValueNumber: 1, SelectorSequencePointer: ReconstructionProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}
    breaks: {ParametersSpecificationSequence: [{SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: ReconstructionProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 2, SelectorSequencePointer: ReconstructionProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}

  - of: general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/ParametersSpecificationSequence/SelectorAttribute/value-fixed
    keeps: {SelectorAttribute: Rows}
    breaks: {SelectorAttribute: PatientName}

  - of: general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/ParametersSpecificationSequence/SelectorAttribute/value-fixed.2
    keeps: {SelectorAttribute: Rows}
    breaks: {SelectorAttribute: PatientName}

  - of: defined_storage/StorageProtocolElementSpecificationSequence/item-key-repeated
    keeps: {StorageProtocolElementSpecificationSequence: [{ProtocolElementNumber: 1},
      {ProtocolElementNumber: 2}]}
    breaks: {StorageProtocolElementSpecificationSequence: [{ProtocolElementNumber: 1},
      {ProtocolElementNumber: 1}]}

  - of: defined_storage/StorageProtocolElementSpecificationSequence/ParametersSpecificationSequence/item-key-repeated
    keeps: {ParametersSpecificationSequence: [{SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: StorageProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: ProtocolElementPurpose,
      SelectorValueNumber: 1, SelectorSequencePointer: StorageProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}
    breaks: {ParametersSpecificationSequence: [{SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: StorageProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: StorageProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}

  - of: defined_storage/StorageProtocolElementSpecificationSequence/ParametersSpecificationSequence/implied-value
    keeps: {ParametersSpecificationSequence: [{SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: StorageProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: ProtocolElementPurpose,
      SelectorValueNumber: 1, SelectorSequencePointer: StorageProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}
    breaks: {ParametersSpecificationSequence: [{SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 1, SelectorSequencePointer: StorageProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: ProtocolElementName,
      SelectorValueNumber: 2, SelectorSequencePointer: StorageProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}

  - of: defined_storage/StorageProtocolElementSpecificationSequence/ParametersSpecificationSequence/SelectorAttribute/value-fixed
    keeps: {SelectorAttribute: DestinationAE}
    breaks: {SelectorAttribute: PatientName}

  - of: performed_ct_acquisition/AcquisitionProtocolElementSequence/TubeAngle/value-range
    given: {AcquisitionType: CONSTANT_ANGLE}
    keeps: {TubeAngle: 270}
    breaks: {TubeAngle: -90}

  - of: performed_ct_acquisition/AcquisitionProtocolElementSequence/SpiralPitchFactor/values-disagree
    given: {AcquisitionType: SPIRAL, TableFeedPerRotation: 60, TotalCollimationWidth: 40}
    keeps: {SpiralPitchFactor: 1.5}
    breaks: {SpiralPitchFactor: 0.8}

  - of: performed_ct_acquisition/AcquisitionProtocolElementSequence/TableFeedPerRotation/implied-value
    given: {AcquisitionType: SPIRAL, TableSpeed: 120, RevolutionTime: 0.5}
    keeps: {TableFeedPerRotation: 60}
    breaks: {TableFeedPerRotation: 120}

  - of: performed_ct_acquisition/AcquisitionProtocolElementSequence/TotalCollimationWidth/implied-value
    given: {SingleCollimationWidth: 0.625}
    keeps: {TotalCollimationWidth: 40}
    breaks: {TotalCollimationWidth: 0.3}

  - of: performed_ct_acquisition/AcquisitionProtocolElementSequence/AcquisitionMotion/value-fixed
    keeps: {AcquisitionMotion: SINGLE}
    breaks: {AcquisitionMotion: NOT_IMPORTANT}

  - of: performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/implied-value
    keeps: {CTXRayDetailsSequence: [{BeamNumber: 1}, {BeamNumber: 2}]}
    breaks: {CTXRayDetailsSequence: [{BeamNumber: 1}, {BeamNumber: 1}]}

  - of: performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/AutoKVPUpperBound/implied-value
    given: {AutoKVPLowerBound: 80}
    keeps: {AutoKVPUpperBound: 120}
    breaks: {AutoKVPUpperBound: 70}

  - of: performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/FocalSpots/value-count
    keeps: {FocalSpots: [0.7, 1.2]}
    breaks: {FocalSpots: [0.4, 0.7, 1.2]}

  - of: performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/FocalSpots/value-order
    keeps: {FocalSpots: [0.7, 1.2]}
    breaks: {FocalSpots: [1.2, 0.7]}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/FocalSpots/value-count
    keeps: {FocalSpots: [0.7, 1.2]}
    breaks: {FocalSpots: [0.4, 0.7, 1.2]}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/FocalSpots/value-order
    keeps: {FocalSpots: [0.7, 1.2]}
    breaks: {FocalSpots: [1.2, 0.7]}

  - of: performed_ct_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionProtocolElementNumber/item-reference
    given: {top.AcquisitionProtocolElementSequence: {ProtocolElementNumber: 1},
      top.SOPInstanceUID: 1.2.3, ReferencedSOPInstanceUID: 1.2.3}
    keeps: {SourceAcquisitionProtocolElementNumber: 1}
    breaks: {SourceAcquisitionProtocolElementNumber: [1, 9]}

  - of: performed_ct_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionBeamNumber/item-reference
    given: {SourceAcquisitionProtocolElementNumber: 1,
      top.AcquisitionProtocolElementSequence: {ProtocolElementNumber: 1,
      CTXRayDetailsSequence: {BeamNumber: 1}}}
    keeps: {SourceAcquisitionBeamNumber: 1}
    breaks: {SourceAcquisitionBeamNumber: 2}

  - of: performed_storage/StorageProtocolElementSequence/SourceAcquisitionBeamNumber/item-reference
    given: {SourceAcquisitionProtocolElementNumber: 1,
      top.AcquisitionProtocolElementSequence: {ProtocolElementNumber: 1,
      CTXRayDetailsSequence: {BeamNumber: 1}}}
    keeps: {SourceAcquisitionBeamNumber: 1}
    breaks: {SourceAcquisitionBeamNumber: 2}

  - of: performed_xa_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionProtocolElementNumber/item-reference
    given: {top.AcquisitionProtocolElementSequence: {ProtocolElementNumber: 1},
      top.SOPInstanceUID: 1.2.3, ReferencedSOPInstanceUID: 1.2.3}
    keeps: {SourceAcquisitionProtocolElementNumber: 1}
    breaks: {SourceAcquisitionProtocolElementNumber: [1, 9]}

  - of: performed_xa_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionBeamNumber/item-reference
    given: {SourceAcquisitionProtocolElementNumber: 1,
      top.AcquisitionProtocolElementSequence: {ProtocolElementNumber: 1,
      XAPlaneDetailsSequence: {BeamNumber: 1}}}
    keeps: {SourceAcquisitionBeamNumber: 1}
    breaks: {SourceAcquisitionBeamNumber: 2}

  - of: performed_storage/StorageProtocolElementSequence/SourceAcquisitionBeamNumber/item-reference.2
    given: {SourceAcquisitionProtocolElementNumber: 1,
      top.AcquisitionProtocolElementSequence: {ProtocolElementNumber: 1,
      XAPlaneDetailsSequence: {BeamNumber: 1}}}
    keeps: {SourceAcquisitionBeamNumber: 1}
    breaks: {SourceAcquisitionBeamNumber: 2}

  - of: performed_storage/StorageProtocolElementSequence/SourceAcquisitionProtocolElementNumber/item-reference
    given: {top.AcquisitionProtocolElementSequence: {ProtocolElementNumber: 1},
      top.SOPInstanceUID: 1.2.3, ReferencedSOPInstanceUID: 1.2.3}
    keeps: {SourceAcquisitionProtocolElementNumber: 1}
    breaks: {SourceAcquisitionProtocolElementNumber: [1, 9]}

  - of: performed_storage/StorageProtocolElementSequence/SourceReconstructionProtocolElementNumber/item-reference
    given: {top.ReconstructionProtocolElementSequence: {ProtocolElementNumber: 1},
      top.SOPInstanceUID: 1.2.3, ReferencedSOPInstanceUID: 1.2.3}
    keeps: {SourceReconstructionProtocolElementNumber: 1}
    breaks: {SourceReconstructionProtocolElementNumber: [1, 9]}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/BeamNumber/value-fixed
    given: {PlaneIdentification: PLANE A}
    keeps: {BeamNumber: 1}
    breaks: {BeamNumber: 2}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/BeamNumber/value-fixed.2
    given: {PlaneIdentification: PLANE B}
    keeps: {BeamNumber: 2}
    breaks: {BeamNumber: 1}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/implied-value
    keeps: {XAPlaneDetailsSequence: [{PlaneIdentification: PLANE A},
      {PlaneIdentification: PLANE B}]}
    breaks: {XAPlaneDetailsSequence: [{PlaneIdentification: PLANE A},
      {PlaneIdentification: PLANE A}]}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/XRayFilterDetailsSequence/FilterThicknessMinimum/value-count
    given: {FilterMaterial: [COPPER, ALUMINUM]}
    keeps: {FilterThicknessMinimum: [0.1, 1]}
    breaks: {FilterThicknessMinimum: [0.1, 1, 2]}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/XRayFilterDetailsSequence/FilterThicknessMaximum/value-count
    given: {FilterMaterial: [COPPER, ALUMINUM]}
    keeps: {FilterThicknessMaximum: [0.1, 1]}
    breaks: {FilterThicknessMaximum: [0.1, 1, 2]}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/XRayFilterDetailsSequence/FilterThicknessMaximum/values-disagree
    given: {FilterThicknessMinimum: 1}
    keeps: {FilterThicknessMaximum: 2}
    breaks: {FilterThicknessMaximum: 0.5}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/PrimaryPositionerScanStartAngle/implied-presence
    given: {PrimaryPositionerScanStartAngle: 100}
    keeps: {parent.ScanOptions: ROTA}
    breaks: {parent.ScanOptions: STEP}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/SecondaryPositionerScanStartAngle/implied-presence
    given: {SecondaryPositionerScanStartAngle: 100}
    keeps: {parent.ScanOptions: ROTA}
    breaks: {parent.ScanOptions: STEP}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/PrimaryPositionerScanArc/implied-presence
    given: {PrimaryPositionerScanArc: 100}
    keeps: {parent.ScanOptions: ROTA}
    breaks: {parent.ScanOptions: STEP}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/SecondaryPositionerScanArc/implied-presence
    given: {SecondaryPositionerScanArc: 100}
    keeps: {parent.ScanOptions: ROTA}
    breaks: {parent.ScanOptions: STEP}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/PrimaryPositionerIncrement/implied-presence
    given: {PrimaryPositionerIncrement: 100}
    keeps: {parent.ScanOptions: ROTA}
    breaks: {parent.ScanOptions: STEP}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/SecondaryPositionerIncrement/implied-presence
    given: {SecondaryPositionerIncrement: 100}
    keeps: {parent.ScanOptions: ROTA}
    breaks: {parent.ScanOptions: STEP}

  - of: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/DistanceSourceToDetector/implied-presence
    given: {DistanceSourceToDetector: 100}
    keeps: {parent.ScanOptions: ROTA}
    breaks: {parent.ScanOptions: STEP}

  - of: performed_xa_reconstruction/ReconstructionProtocolElementSequence/MaskVisibilityPercentage/value-range
    keeps: {MaskVisibilityPercentage: 50}
    breaks: {MaskVisibilityPercentage: 150}

  - of: inventory/NumberOfStudyRecordsInInstance/value-count
    given: {InventoriedStudiesSequence: [{}, {}]}
    keeps: {NumberOfStudyRecordsInInstance: 2}
    breaks: {NumberOfStudyRecordsInInstance: 3}

  - of: inventory/TotalNumberOfStudyRecords/value-count
    given: {InventoriedStudiesSequence: [{}, {}], IncorporatedInventoryInstanceSequence: ~}
    keeps: {TotalNumberOfStudyRecords: 2}
    breaks: {TotalNumberOfStudyRecords: 3}

  - of: inventory/TotalNumberOfStudyRecords/value-count.2
    given: {InventoriedStudiesSequence: [{}, {}], IncorporatedInventoryInstanceSequence: [{}]}
    keeps: {TotalNumberOfStudyRecords: 5}
    breaks: {TotalNumberOfStudyRecords: 1}

  - of: inventory/InventoriedStudiesSequence/ItemInventoryDateTime/value-order
    given: {top.ContentDate: 20240102, top.ContentTime: 120000}
    keeps: {ItemInventoryDateTime: 20240102120000}
    breaks: {ItemInventoryDateTime: 20240102110000}

  - of: inventory/InventoriedStudiesSequence/ItemInventoryDateTime/implied-value
    given: {top.ContentDate: 20240102, top.ContentTime: 120000}
    keeps: {ItemInventoryDateTime: 20240102120000+0000}
    breaks: {ItemInventoryDateTime: 20240102110000+0000}

  - of: inventory/InventoriedStudiesSequence/PhysiciansReadingStudyIdentificationSequence/value-count
    given: {NameOfPhysiciansReadingStudy: [A^B, C^D]}
    keeps: {PhysiciansReadingStudyIdentificationSequence: [{}, {}]}
    breaks: {PhysiciansReadingStudyIdentificationSequence: [{}, {}, {}]}

  - of: inventory/InventoriedStudiesSequence/ConsultingPhysicianIdentificationSequence/value-count
    given: {ConsultingPhysicianName: [A^B, C^D]}
    keeps: {ConsultingPhysicianIdentificationSequence: [{}, {}]}
    breaks: {ConsultingPhysicianIdentificationSequence: [{}, {}, {}]}

  - of: inventory/InventoriedStudiesSequence/PhysiciansOfRecordIdentificationSequence/value-count
    given: {PhysiciansOfRecord: [A^B, C^D]}
    keeps: {PhysiciansOfRecordIdentificationSequence: [{}, {}]}
    breaks: {PhysiciansOfRecordIdentificationSequence: [{}, {}, {}]}

  - of: inventory/InventoriedStudiesSequence/NumberOfStudyRelatedSeries/value-count
    given: {top.InventoryLevel: INSTANCE, InventoriedSeriesSequence: [{SeriesInstanceUID: 1.2},
      {SeriesInstanceUID: 1.3}]}
    keeps: {NumberOfStudyRelatedSeries: 2}
    breaks: {NumberOfStudyRelatedSeries: 1}

  - of: inventory/InventoriedStudiesSequence/NumberOfStudyRelatedSeries/implied-count
    given: {top.InventoryLevel: INSTANCE, InventoriedSeriesSequence: [{SeriesInstanceUID: 1.2},
      {SeriesInstanceUID: 1.3, RemovedFromOperationalUse: Y}]}
    keeps: {NumberOfStudyRelatedSeries: 2}
    breaks: {NumberOfStudyRelatedSeries: 1}

  - of: inventory/InventoriedStudiesSequence/NumberOfStudyRelatedInstances/value-count
    given: {top.InventoryLevel: INSTANCE,
      InventoriedSeriesSequence: {InventoriedInstancesSequence: [{SOPInstanceUID: 1.2},
      {SOPInstanceUID: 1.3}]}}
    keeps: {NumberOfStudyRelatedInstances: 2}
    breaks: {NumberOfStudyRelatedInstances: 1}

  - of: inventory/InventoriedStudiesSequence/NumberOfStudyRelatedInstances/implied-count
    given: {top.InventoryLevel: INSTANCE,
      InventoriedSeriesSequence: {InventoriedInstancesSequence: [{SOPInstanceUID: 1.2},
      {SOPInstanceUID: 1.3, RemovedFromOperationalUse: Y}]}}
    keeps: {NumberOfStudyRelatedInstances: 2}
    breaks: {NumberOfStudyRelatedInstances: 1}

  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/Modality/values-disagree
    given: {top.InventoryLevel: INSTANCE, parent.ModalitiesInStudy: [CT, SR]}
    keeps: {Modality: CT}
    breaks: {Modality: MR}

  - of: inventory/InventoriedStudiesSequence/ModalitiesInStudy/implied-value
    keeps: {ModalitiesInStudy: [CT, SR]}
    breaks: {ModalitiesInStudy: [CT, CT]}

  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InstanceAvailability/values-disagree
    given: {top.InventoryLevel: INSTANCE, parent.InstanceAvailability: ONLINE}
    keeps: {InstanceAvailability: ONLINE}
    breaks: {InstanceAvailability: OFFLINE}

  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/InstanceAvailability/values-disagree
    given: {top.InventoryLevel: INSTANCE, parent.InstanceAvailability: ONLINE}
    keeps: {InstanceAvailability: ONLINE}
    breaks: {InstanceAvailability: OFFLINE}

  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/InstanceAvailability/values-disagree.2
    given: {top.InventoryLevel: INSTANCE, parent.parent.InstanceAvailability: ONLINE}
    keeps: {InstanceAvailability: ONLINE}
    breaks: {InstanceAvailability: OFFLINE}

  - of: inventory/InventoriedStudiesSequence/FileSetAccessSequence/FolderAccessURI/attribute-demanded
    given: {top.InventoryLevel: INSTANCE, FolderAccessURI: ./b}
    keeps: {parent.StoredInstanceBaseURI: "https://example.org/a/"}
    breaks: {}

  - of: inventory/InventoriedStudiesSequence/FileSetAccessSequence/FolderAccessURI/value-form
    given: {top.InventoryLevel: INSTANCE}
    keeps: {FolderAccessURI: ./a/b}
    breaks: {FolderAccessURI: a/b}

  - of: inventory/InventoriedStudiesSequence/FileSetAccessSequence/FileAccessURI/attribute-demanded
    given: {top.InventoryLevel: INSTANCE, FileAccessURI: ./b}
    keeps: {parent.StoredInstanceBaseURI: "https://example.org/a/"}
    breaks: {}

  - of: inventory/InventoriedStudiesSequence/FileSetAccessSequence/FileAccessURI/value-form
    given: {top.InventoryLevel: INSTANCE}
    keeps: {FileAccessURI: ./a/b}
    breaks: {FileAccessURI: a/b}

  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/FileSetAccessSequence/FolderAccessURI/attribute-demanded
    given: {top.InventoryLevel: INSTANCE, FolderAccessURI: ./b}
    keeps: {parent.parent.StoredInstanceBaseURI: "https://example.org/a/"}
    breaks: {}

  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/FileSetAccessSequence/FolderAccessURI/value-form
    given: {top.InventoryLevel: INSTANCE}
    keeps: {FolderAccessURI: ./a/b}
    breaks: {FolderAccessURI: a/b}

  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/FileSetAccessSequence/FileAccessURI/attribute-demanded
    given: {top.InventoryLevel: INSTANCE, FileAccessURI: ./b}
    keeps: {parent.parent.StoredInstanceBaseURI: "https://example.org/a/"}
    breaks: {}

  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/FileSetAccessSequence/FileAccessURI/value-form
    given: {top.InventoryLevel: INSTANCE}
    keeps: {FileAccessURI: ./a/b}
    breaks: {FileAccessURI: a/b}

  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/FileAccessSequence/FileAccessURI/attribute-demanded
    given: {top.InventoryLevel: INSTANCE, FileAccessURI: ./b}
    keeps: {parent.parent.parent.StoredInstanceBaseURI: "https://example.org/a/"}
    breaks: {}

  - of: stored_file_access/FileAccessURI/value-form
    given: {top.InventoryLevel: INSTANCE}
    keeps: {FileAccessURI: ./a/b}
    breaks: {FileAccessURI: a/b}

  - of: inventory/IncorporatedInventoryInstanceSequence/FileAccessURI/attribute-demanded
    given: {FileAccessURI: ./b}
    keeps: {top.InventoryAccessEndPointsSequence: {StoredInstanceBaseURI: "https://example.org/a/"}}
    breaks: {}

  - of: inventory/IncorporatedInventoryInstanceSequence/IncorporatedInventoryInstanceSequence/FileAccessURI/attribute-demanded
    given: {FileAccessURI: ./b}
    keeps: {top.InventoryAccessEndPointsSequence: {StoredInstanceBaseURI: "https://example.org/a/"}}
    breaks: {}

  - of: inventory/IncorporatedInventoryInstanceSequence/IncorporatedInventoryInstanceSequence/IncorporatedInventoryInstanceSequence/FileAccessURI/attribute-demanded
    given: {FileAccessURI: ./b}
    keeps: {top.InventoryAccessEndPointsSequence: {StoredInstanceBaseURI: "https://example.org/a/"}}
    breaks: {}

  - of: inventory_reference/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.201.1}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: inventory_reference/ReferencedSOPInstanceUID/values-disagree
    given: {top.SOPInstanceUID: 1.2}
    keeps: {ReferencedSOPInstanceUID: 1.3}
    breaks: {ReferencedSOPInstanceUID: 1.2}

  - of: stored_file_access/MAC/implied-count
    given: {top.InventoryLevel: INSTANCE, MACAlgorithm: SHA256}
    keeps: {MAC: [zeros=32]}
    breaks: {MAC: [zeros=64]}

  - of: scope_of_inventory/ScopeOfInventorySequence/GeneralMatchingSequence/attribute-barred
    keeps: {GeneralMatchingSequence: {PatientID: A1}}
    breaks: {GeneralMatchingSequence: {PatientID: "*"}}

  - of: scope_of_inventory/ScopeOfInventorySequence/ListOfUIDMatchingSequence/attribute-barred
    keeps: {ListOfUIDMatchingSequence: {StudyInstanceUID: 1.2}}
    breaks: {ListOfUIDMatchingSequence: {StudyInstanceUID: ~}}

  - of: scope_of_inventory/ScopeOfInventorySequence/GeneralMatchingSequence/attribute-barred.2
    keeps: {GeneralMatchingSequence: {ModalitiesInStudy: CT}}
    breaks: {GeneralMatchingSequence: {Modality: CT}}

  - of: scope_of_inventory/ScopeOfInventorySequence/EmptyValueMatchingSequence/attribute-barred
    given: {ExtendedMatchingMechanisms: EMPTY_VALUE}
    keeps: {EmptyValueMatchingSequence: {StudyDescription: ~}}
    breaks: {EmptyValueMatchingSequence: {SeriesDescription: ~}}

  - of: scope_of_inventory/ScopeOfInventorySequence/ListOfUIDMatchingSequence/attribute-barred.2
    keeps: {ListOfUIDMatchingSequence: {StudyInstanceUID: 1.2}}
    breaks: {ListOfUIDMatchingSequence: {SeriesInstanceUID: 1.2}}

  - of: scope_of_inventory/ScopeOfInventorySequence/RangeMatchingSequence/attribute-barred
    keeps: {RangeMatchingSequence: [{StudyDate: 20240101}, {StudyDate: ~}]}
    breaks: {RangeMatchingSequence: [{SeriesDate: 20240101}, {SeriesDate: ~}]}

  - of: scope_of_inventory/ScopeOfInventorySequence/RangeMatchingSequence/values-disagree
    keeps: {RangeMatchingSequence: [{StudyDate: 20240101}, {StudyDate: ~}]}
    breaks: {RangeMatchingSequence: [{StudyDate: 20240101}, {}]}

  - of: scope_of_inventory/ScopeOfInventorySequence/RangeMatchingSequence/attribute-demanded
    keeps: {RangeMatchingSequence: [{StudyDate: 20240101}, {StudyDate: ~}]}
    breaks: {RangeMatchingSequence: [{StudyDate: ~}, {StudyDate: ~}]}

  - of: scope_of_inventory/ScopeOfInventorySequence/RangeMatchingSequence/value-order
    keeps: {RangeMatchingSequence: [{StudyDate: 20240101}, {StudyDate: 20241231}]}
    breaks: {RangeMatchingSequence: [{StudyDate: 20241231}, {StudyDate: 20240101}]}

  - of: scope_of_inventory/ScopeOfInventorySequence/EmptyValueMatchingSequence/value-fixed
    given: {ExtendedMatchingMechanisms: EMPTY_VALUE}
    keeps: {EmptyValueMatchingSequence: {PatientID: ~}}
    breaks: {EmptyValueMatchingSequence: {PatientID: A1}}

  - of: inventory/InventoriedStudiesSequence/StudyDate/values-disagree
    given: {top.ScopeOfInventorySequence: {RangeMatchingSequence: [{StudyDate: 20240101},
      {StudyDate: 20241231}]}}
    keeps: {StudyDate: 20240601}
    breaks: {StudyDate: 20230601}

  - of: performed_storage/StorageProtocolElementSequence/ReferencedSOPInstanceUID/required
    given: {top.ReconstructionProtocolElementSequence: {ProtocolElementNumber: 1}}
    keeps: {SourceReconstructionProtocolElementNumber: 1}
    breaks: {SourceReconstructionProtocolElementNumber: [1, 9]}

  - of: performed_storage/StorageProtocolElementSequence/ReferencedSOPInstanceUID/required
    given: {top.AcquisitionProtocolElementSequence: {ProtocolElementNumber: 1}}
    keeps: {SourceAcquisitionProtocolElementNumber: 1}
    breaks: {SourceAcquisitionProtocolElementNumber: [1, 9]}

  - of: performed_xa_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPInstanceUID/required
    given: {top.AcquisitionProtocolElementSequence: {ProtocolElementNumber: 1}}
    keeps: {SourceAcquisitionProtocolElementNumber: 1}
    breaks: {SourceAcquisitionProtocolElementNumber: [1, 9]}

  - of: performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPInstanceUID/required
    given: {top.AcquisitionProtocolElementSequence: {ProtocolElementNumber: 1}}
    keeps: {SourceAcquisitionProtocolElementNumber: 1}
    breaks: {SourceAcquisitionProtocolElementNumber: [1, 9]}

  - of: content_assessment_results/AssessmentObservationsSequence/check-NumberOfAssessmentObservations
    keeps: {NumberOfAssessmentObservations: 2, AssessmentObservationsSequence: [{}, {}]}
    breaks: {NumberOfAssessmentObservations: 3, AssessmentObservationsSequence: [{}, {}]}

  - of: performed_ct_reconstruction/ReconstructionProtocolElementSequence/ConvolutionKernel/check
    keeps: {ConvolutionKernel: A}
    breaks: {ConvolutionKernel: [A, B]}

  - of: performed_xa_reconstruction/ReconstructionProtocolElementSequence/ConvolutionKernel/check
    keeps: {ConvolutionKernel: A}
    breaks: {ConvolutionKernel: [A, B]}

  - of: performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPClassUID/check
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.200.2}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.200.1}

  - of: performed_xa_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPClassUID/check
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.200.8}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.200.1}
