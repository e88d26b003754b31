# Content assessment, procedure protocols and inventories (PS3.3 C.33, C.34, C.38).
version: 1
ledger:
  content_assessment_results/AssessmentObservationsSequence:
    38d9e76942c3:
      checked: content_assessment_results/AssessmentObservationsSequence/check-NumberOfAssessmentObservations
  protocol_context/PotentialReasonsForProcedure:
    de9c6255d768: {not_for_a_file: outside}
  protocol_context/PredecessorProtocolSequence:
    df3deb220043:
      checked: protocol_context/PredecessorProtocolSequence/implied-presence
  C.34.2.1:
    74f7c24431ec: {not_for_a_file: outside}
    42a78e7c000a: {not_for_a_file: outside}
  clinical_trial_context/EthicsCommitteeApprovalEffectivenessEndDate:
    6c9b2c017044:
      checked: clinical_trial_context/EthicsCommitteeApprovalEffectivenessEndDate/implied-value
  patient_specification/PatientSpecificationSequence/attribute_value_constraint:
    67ec547731ef:
      checked:
        - patient_specification/PatientSpecificationSequence/SelectorAttribute/value-fixed
        - patient_specification/PatientSpecificationSequence/SelectorSequencePointer/value-fixed
    37905c8f38ec:
      checked: patient_specification/PatientSpecificationSequence/item-key-repeated
  equipment_specification/ModelSpecificationSequence/DateOfInstallation:
    bda60aa19523: {not_for_a_file: explains}
  C.34.6:
    5d0ffb99aed2: {not_for_a_file: explains}
  C.34.7.1:
    f59d599c6193: {not_for_a_file: outside}
  C.34.8.2:
    d5c5185d8884: {not_for_a_file: outside}
    8c7ef3253137: {not_for_a_file: outside}
  general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence:
    d195ac95c529:
      checked: general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/item-key-repeated
  general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/ParametersSpecificationSequence/attribute_value_constraint:
    3d8fc14d6e94:
      checked: general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/ParametersSpecificationSequence/SelectorAttribute/value-fixed
    a84f59a22da0:
      checked: general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/ParametersSpecificationSequence/SelectorAttribute/value-fixed.2
    a3971f25d1c8:
      checked:
        - general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/ParametersSpecificationSequence/item-key-repeated
        - general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/ParametersSpecificationSequence/implied-value
  general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/ParametersSpecificationSequence/ModifiableConstraintFlag:
    254a4faea771: {not_for_a_file: receiver}
  C.34.9.1:
    186f77935af4: {not_for_a_file: explains}
    c22f24cf4377: {not_for_a_file: explains}
    d5ef7ef0cea8: {not_for_a_file: explains}
    70c8cefea6f2: {not_for_a_file: explains}
  C.34.9.4:
    81433beb4599: {not_for_a_file: explains}
    4cab9fd3b108: {not_for_a_file: explains}
  performed_ct_acquisition/AcquisitionProtocolElementSequence/TubeAngle:
    270fa4053fa0:
      checked: performed_ct_acquisition/AcquisitionProtocolElementSequence/TubeAngle/value-range
  performed_ct_acquisition/AcquisitionProtocolElementSequence/TotalCollimationWidth:
    5e114deeeccc:
      checked: performed_ct_acquisition/AcquisitionProtocolElementSequence/TotalCollimationWidth/implied-value
  performed_ct_acquisition/AcquisitionProtocolElementSequence/TableFeedPerRotation:
    bbe2d0d4dbc5:
      checked: performed_ct_acquisition/AcquisitionProtocolElementSequence/TableFeedPerRotation/implied-value
  performed_ct_acquisition/AcquisitionProtocolElementSequence/SpiralPitchFactor:
    311bd8b23fa2:
      checked: performed_ct_acquisition/AcquisitionProtocolElementSequence/SpiralPitchFactor/values-disagree
  performed_ct_acquisition/AcquisitionProtocolElementSequence/AcquisitionMotion:
    2502611e257a:
      checked: performed_ct_acquisition/AcquisitionProtocolElementSequence/AcquisitionMotion/value-fixed
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/BeamNumber:
    3f9334b4ecb2:
      checked: performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/implied-value
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/ExposureTimeInms:
    ee89c20db1fb: {not_for_a_file: outside}
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/AutoKVPUpperBound:
    23cc6743ee69:
      checked: performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/AutoKVPUpperBound/implied-value
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/FocalSpots:
    03cb209a16a4:
      checked:
        - performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/FocalSpots/value-count
        - performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/FocalSpots/value-order
  general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence:
    20be4a8b268e:
      checked: general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/item-key-repeated
  general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/ParametersSpecificationSequence/attribute_value_constraint:
    de57c9a81d37:
      checked: general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/ParametersSpecificationSequence/SelectorAttribute/value-fixed
    7bc9f8e07f92:
      checked: general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/ParametersSpecificationSequence/SelectorAttribute/value-fixed.2
    a3971f25d1c8:
      checked:
        - general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/ParametersSpecificationSequence/item-key-repeated
        - general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/ParametersSpecificationSequence/implied-value
  general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/ParametersSpecificationSequence/ModifiableConstraintFlag:
    254a4faea771: {not_for_a_file: receiver}
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionProtocolElementNumber:
    65c3271a43d4:
      checked:
        - performed_ct_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionProtocolElementNumber/item-reference
        - performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPInstanceUID/required
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionBeamNumber:
    c0958171f81d:
      checked: performed_ct_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionBeamNumber/item-reference
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPClassUID:
    410d9b7c73ce:
      checked: performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPClassUID/check
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/ConvolutionKernel:
    1a0d1b0a6868:
      checked: performed_ct_reconstruction/ReconstructionProtocolElementSequence/ConvolutionKernel/check
  defined_storage/StorageProtocolElementSpecificationSequence:
    dd67b005fd85:
      checked: defined_storage/StorageProtocolElementSpecificationSequence/item-key-repeated
  defined_storage/StorageProtocolElementSpecificationSequence/ParametersSpecificationSequence/attribute_value_constraint:
    d66cfa48bca0:
      checked: defined_storage/StorageProtocolElementSpecificationSequence/ParametersSpecificationSequence/SelectorAttribute/value-fixed
    a3971f25d1c8:
      checked:
        - defined_storage/StorageProtocolElementSpecificationSequence/ParametersSpecificationSequence/item-key-repeated
        - defined_storage/StorageProtocolElementSpecificationSequence/ParametersSpecificationSequence/implied-value
  defined_storage/StorageProtocolElementSpecificationSequence/ParametersSpecificationSequence/ModifiableConstraintFlag:
    254a4faea771: {not_for_a_file: receiver}
  performed_storage/StorageProtocolElementSequence/SourceAcquisitionProtocolElementNumber:
    0e208b263c90:
      checked:
        - performed_storage/StorageProtocolElementSequence/SourceAcquisitionProtocolElementNumber/item-reference
        - performed_storage/StorageProtocolElementSequence/ReferencedSOPInstanceUID/required
  performed_storage/StorageProtocolElementSequence/SourceReconstructionProtocolElementNumber:
    f9e2eea20e58:
      checked:
        - performed_storage/StorageProtocolElementSequence/SourceReconstructionProtocolElementNumber/item-reference
        - performed_storage/StorageProtocolElementSequence/ReferencedSOPInstanceUID/required
  performed_storage/StorageProtocolElementSequence/SourceAcquisitionBeamNumber:
    dde562fc9928:
      checked:
        - performed_storage/StorageProtocolElementSequence/SourceAcquisitionBeamNumber/item-reference
        - performed_storage/StorageProtocolElementSequence/SourceAcquisitionBeamNumber/item-reference.2
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence:
    a49df9239ca0:
      checked: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/implied-value
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/BeamNumber:
    d2803e3eb96c:
      checked:
        - performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/BeamNumber/value-fixed
        - performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/BeamNumber/value-fixed.2
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/FocalSpots:
    03cb209a16a4:
      checked:
        - performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/FocalSpots/value-count
        - performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/FocalSpots/value-order
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/XRayFilterDetailsSequence/FilterThicknessMinimum:
    0efdcc399b02:
      checked: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/XRayFilterDetailsSequence/FilterThicknessMinimum/value-count
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/XRayFilterDetailsSequence/FilterThicknessMaximum:
    53480f891530:
      checked: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/XRayFilterDetailsSequence/FilterThicknessMaximum/values-disagree
    0efdcc399b02:
      checked: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/XRayFilterDetailsSequence/FilterThicknessMaximum/value-count
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/PrimaryPositionerScanStartAngle:
    a41c88bf8d81:
      checked: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/PrimaryPositionerScanStartAngle/implied-presence
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/SecondaryPositionerScanStartAngle:
    a41c88bf8d81:
      checked: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/SecondaryPositionerScanStartAngle/implied-presence
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/PrimaryPositionerScanArc:
    a41c88bf8d81:
      checked: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/PrimaryPositionerScanArc/implied-presence
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/SecondaryPositionerScanArc:
    a41c88bf8d81:
      checked: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/SecondaryPositionerScanArc/implied-presence
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/PrimaryPositionerIncrement:
    a41c88bf8d81:
      checked: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/PrimaryPositionerIncrement/implied-presence
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/SecondaryPositionerIncrement:
    a41c88bf8d81:
      checked: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/SecondaryPositionerIncrement/implied-presence
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/DistanceSourceToDetector:
    a41c88bf8d81:
      checked: performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/DistanceSourceToDetector/implied-presence
  C.34.17.2:
    5ed24c2cedda: {not_for_a_file: outside}
    83e1b56e2697: {not_for_a_file: outside}
  performed_xa_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionProtocolElementNumber:
    65c3271a43d4:
      checked:
        - performed_xa_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionProtocolElementNumber/item-reference
        - performed_xa_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPInstanceUID/required
  performed_xa_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionBeamNumber:
    c0958171f81d:
      checked: performed_xa_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionBeamNumber/item-reference
  performed_xa_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPClassUID:
    142a62993750:
      checked: performed_xa_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPClassUID/check
  performed_xa_reconstruction/ReconstructionProtocolElementSequence/MaskVisibilityPercentage:
    1338ce423bd9:
      checked: performed_xa_reconstruction/ReconstructionProtocolElementSequence/MaskVisibilityPercentage/value-range
  performed_xa_reconstruction/ReconstructionProtocolElementSequence/ConvolutionKernel:
    1a0d1b0a6868:
      checked: performed_xa_reconstruction/ReconstructionProtocolElementSequence/ConvolutionKernel/check
  inventory/TotalNumberOfStudyRecords:
    5cc6976db7dc:
      checked:
        - inventory/TotalNumberOfStudyRecords/value-count
        - inventory/TotalNumberOfStudyRecords/value-count.2
  inventory/InventoriedStudiesSequence:
    20776462814b:
      checked: inventory/InventoriedStudiesSequence/StudyDate/values-disagree
      note: only StudyDate is compared with the scope
  inventory/InventoriedStudiesSequence/ModalitiesInStudy:
    d1a581fc619e:
      checked:
        - inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/Modality/values-disagree
        - inventory/InventoriedStudiesSequence/ModalitiesInStudy/implied-value
  inventory/InventoriedStudiesSequence/ItemInventoryDateTime:
    39b29bdca9ba:
      checked:
        - inventory/InventoriedStudiesSequence/ItemInventoryDateTime/value-order
        - inventory/InventoriedStudiesSequence/ItemInventoryDateTime/implied-value
  inventory/InventoriedStudiesSequence/PhysiciansReadingStudyIdentificationSequence:
    e469acb54d21:
      checked: inventory/InventoriedStudiesSequence/PhysiciansReadingStudyIdentificationSequence/value-count
  inventory/InventoriedStudiesSequence/ConsultingPhysicianIdentificationSequence:
    175f60cc7659:
      checked: inventory/InventoriedStudiesSequence/ConsultingPhysicianIdentificationSequence/value-count
  inventory/InventoriedStudiesSequence/PhysiciansOfRecordIdentificationSequence:
    a926159ff80e:
      checked: inventory/InventoriedStudiesSequence/PhysiciansOfRecordIdentificationSequence/value-count
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/NumberOfFrames:
    9142d0105735: {not_for_a_file: explains}
  C.38.1.1.5:
    f24cc19f67a3:
      checked: inventory_reference/ReferencedSOPInstanceUID/values-disagree
    f95fce570f3b:
      checked: instances/inventory/IncorporatedInventoryInstanceSequence/InventoryLevel/reference-value
    db560eba47b4:
      open: needs the studies of the target matched against the scope, as a query is
  C.38.1.1.6:
    da3f58aff104: {not_for_a_file: outside}
  C.38.1.2.3:
    e41496050dfa:
      checked:
        - inventory/InventoriedStudiesSequence/NumberOfStudyRelatedSeries/value-count
        - inventory/InventoriedStudiesSequence/NumberOfStudyRelatedInstances/value-count
    f62afdac8c2b:
      checked:
        - inventory/InventoriedStudiesSequence/NumberOfStudyRelatedSeries/value-count
        - inventory/InventoriedStudiesSequence/NumberOfStudyRelatedSeries/implied-count
        - inventory/InventoriedStudiesSequence/NumberOfStudyRelatedInstances/value-count
        - inventory/InventoriedStudiesSequence/NumberOfStudyRelatedInstances/implied-count
  C.38.1.2.7:
    168da97f060e:
      checked:
        - inventory/InventoriedStudiesSequence/FileSetAccessSequence/FolderAccessURI/attribute-demanded
        - inventory/InventoriedStudiesSequence/FileSetAccessSequence/FolderAccessURI/value-form
        - inventory/InventoriedStudiesSequence/FileSetAccessSequence/FileAccessURI/attribute-demanded
        - inventory/InventoriedStudiesSequence/FileSetAccessSequence/FileAccessURI/value-form
  C.38.1.2.9:
    bfadbce0357a:
      checked:
        - inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InstanceAvailability/values-disagree
        - inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/InstanceAvailability/values-disagree
        - inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/InstanceAvailability/values-disagree.2
    f728a641b919: {not_for_a_file: explains}
  C.38.1.3.1:
    4f4098283999:
      checked:
        - inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/FileSetAccessSequence/FolderAccessURI/attribute-demanded
        - inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/FileSetAccessSequence/FolderAccessURI/value-form
        - inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/FileSetAccessSequence/FileAccessURI/attribute-demanded
        - inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/FileSetAccessSequence/FileAccessURI/value-form
  C.38.1.4.2:
    61fdc9f1ed15:
      checked: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/FileAccessSequence/FileAccessURI/attribute-demanded
  C.38.1.4.3:
    057f0bc64b8b: {not_for_a_file: outside}
  C.38.1.4.5:
    be04f303b995: {not_for_a_file: outside}
  C.38.2.1.1.1:
    a95d64e35d84:
      checked:
        - scope_of_inventory/ScopeOfInventorySequence/GeneralMatchingSequence/attribute-barred
        - scope_of_inventory/ScopeOfInventorySequence/ListOfUIDMatchingSequence/attribute-barred
      note: only the usual query keys are checked
  C.38.2.1.1.2:
    6c77cd009496:
      checked:
        - scope_of_inventory/ScopeOfInventorySequence/GeneralMatchingSequence/attribute-barred.2
        - scope_of_inventory/ScopeOfInventorySequence/EmptyValueMatchingSequence/attribute-barred
        - scope_of_inventory/ScopeOfInventorySequence/ListOfUIDMatchingSequence/attribute-barred.2
        - scope_of_inventory/ScopeOfInventorySequence/RangeMatchingSequence/attribute-barred
      note: only the usual query keys are checked
  C.38.2.1.1.3:
    4447c3aead28:
      checked: scope_of_inventory/ScopeOfInventorySequence/RangeMatchingSequence/values-disagree
      note: only the usual query keys are checked
    fb482973ab42:
      checked: scope_of_inventory/ScopeOfInventorySequence/RangeMatchingSequence/attribute-demanded
      note: only the usual query keys are checked
    d6f8afbe1b2a:
      checked: scope_of_inventory/ScopeOfInventorySequence/RangeMatchingSequence/value-order
  C.38.2.1.1.5:
    bc2bc4e6c025:
      checked: scope_of_inventory/ScopeOfInventorySequence/EmptyValueMatchingSequence/value-fixed
      note: only the usual query keys are checked
  stored_file_access/MAC:
    145d88628f0d:
      checked: stored_file_access/MAC/implied-count
  C.38.2.2.1.1:
    606f1214b066:
      checked: stored_file_access/FileAccessURI/value-form
  inventory_reference/ReferencedSOPClassUID:
    0a0689bab3a5:
      checked: inventory_reference/ReferencedSOPClassUID/value-fixed
  C.38.2.3.1.2:
    76ea373622bc:
      checked:
        - inventory/IncorporatedInventoryInstanceSequence/FileAccessURI/attribute-demanded
        - inventory/IncorporatedInventoryInstanceSequence/IncorporatedInventoryInstanceSequence/FileAccessURI/attribute-demanded
        - inventory/IncorporatedInventoryInstanceSequence/IncorporatedInventoryInstanceSequence/IncorporatedInventoryInstanceSequence/FileAccessURI/attribute-demanded
      note: only the first three levels of the tree are checked
