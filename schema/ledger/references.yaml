# Sentences on references that only describe, or that are conditions on another instance.
version: 1
ledger:
  C.11.23.1:
    0d8df01b660a:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ
    1e59c4108565:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.3
      note: the Volume Frame of Reference UID
    fae48f991a64:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.2
  C.12.2:
    317f73914912:
      checked: sop_instance_reference/ReferencedSOPInstanceUID/instance-unlisted
      note: references of a private class, and those that name their own series
  advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier:
    9c7d8a983eda:
      checked: instances/advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier/reference-number
  advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedSpatialRegistrationSequence:
    7467c3689fb0:
      checked: instances/advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedImageSequence/ReferencedSpatialRegistrationSequence/reference-demands
      note: whether a registration that is named relates the two
  advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier:
    9c7d8a983eda:
      checked: instances/advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier/reference-number
  content_item/ReferencedSOPSequence/ReferencedWaveformChannels:
    a122e48f6d71:
      checked: instances/ReferencedWaveformChannels/reference-number
  deformable_spatial_registration/DeformableRegistrationSequence/UsedFiducialsSequence/FiducialUID:
    392122947e86:
      checked: instances/deformable_spatial_registration/DeformableRegistrationSequence/UsedFiducialsSequence/FiducialUID/reference-number
  enhanced_xa_xrf_image/ReferencedImageEvidenceSequence:
    e021622b2b20:
      checked: referenced_image/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
  enhanced_xa_xrf_image/SourceImageEvidenceSequence:
    951115dc18bf:
      checked: derivation_image/DerivationImageSequence/SourceImageSequence/ReferencedSOPInstanceUID/item-reference
  image_sop_instance_reference/ReferencedFrameNumber:
    38a3dfaada6e:
      checked: reference-frame
  image_sop_instance_reference/ReferencedSegmentNumber:
    52acb01705de:
      checked: reference-segment
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/ReferencedOpticalPathIdentifier:
    ffbf48a38d9e:
      checked: instances/microscopy_bulk_simple_annotations/AnnotationGroupSequence/ReferencedOpticalPathIdentifier/reference-number
      note: annotations of several images
  ophthalmic_optical_coherence_tomography_en_face_image/ReferencedSurfaceMeshIdentificationSequence/ReferencedSurfaceNumber:
    2f0f5dd456d6:
      checked: instances/ophthalmic_optical_coherence_tomography_en_face_image/ReferencedSurfaceMeshIdentificationSequence/ReferencedSurfaceNumber/reference-number
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryContinuationSequence/ReferencedChannelNumber:
    3c3319150426:
      checked: instances/rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryContinuationSequence/ReferencedChannelNumber/reference-number
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryOrderSequence/ReferencedChannelNumber:
    3c3319150426:
      checked: instances/rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryOrderSequence/ReferencedChannelNumber/reference-number
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ReferencedBrachyApplicationSetupNumber:
    8a780516d7cf:
      checked: instances/rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ReferencedBrachyApplicationSetupNumber/reference-number
  rt_brachy_application_setup_delivery_instruction/OmittedApplicationSetupSequence/OmittedChannelSequence/ReferencedChannelNumber:
    12ae51fd6355:
      checked: instances/rt_brachy_application_setup_delivery_instruction/OmittedApplicationSetupSequence/OmittedChannelSequence/ReferencedChannelNumber/reference-number
  rt_brachy_application_setup_delivery_instruction/OmittedApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber:
    9ca4df4a9376:
      checked: instances/rt_brachy_application_setup_delivery_instruction/OmittedApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber/reference-number
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ApplicatorShapeReferencedROINumber:
    dd6609e88b9a:
      checked: instances/rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ApplicatorShapeReferencedROINumber/reference-roi
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedChannelNumber:
    3c3319150426:
      checked: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedChannelNumber/reference-number
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ApplicatorSequence:
    2de1f020684d:
      checked: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ApplicatorSequence/reference-demands
      note: presence where the plan has none
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedSnoutSequence:
    9daf5dc984fb:
      checked: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedSnoutSequence/reference-demands
      note: presence where the plan has none
  rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSetSequence/ReferencedRTRadiationSequence:
    d6163dc092a8:
      checked: instances/rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSetSequence/ReferencedRTRadiationSequence/ReferencedSOPInstanceUID/reference-number
  rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSetSequence/TreatmentPositionGroupSequence/ReferencedTreatmentPositionGroupUID:
    5f6c246ed5b2:
      checked: instances/rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSetSequence/TreatmentPositionGroupSequence/ReferencedTreatmentPositionGroupUID/reference-number
  rt_radiation_set/ReferencedRTPhysicianIntentSequence/ReferencedRTPrescriptionSequence/ReferencedRTPrescriptionIndex:
    123b54227dd2:
      checked: instances/rt_radiation_set/ReferencedRTPhysicianIntentSequence/ReferencedRTPrescriptionSequence/ReferencedRTPrescriptionIndex/reference-number
  segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedFiducialsUID:
    5bca18c1f8de:
      checked: instances/segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedFiducialsUID/reference-number
  segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSurfaceNumber:
    725c0fb7cb7a:
      checked: instances/segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSurfaceNumber/reference-number
  spatial_coordinates/GraphicData:
    215278586ba1:
      checked:
        - instances/spatial_coordinates/GraphicData/reference-bounds
        - instances/spatial_coordinates/GraphicData/reference-bounds.2
      note: an image that is not the first child, or is named by reference; the edge of one tile
  spatial_registration/RegistrationSequence/UsedFiducialsSequence/FiducialUID:
    392122947e86:
      checked: instances/spatial_registration/RegistrationSequence/UsedFiducialsSequence/FiducialUID/reference-number
  structure_set/StructureSetROISequence/DefinitionSourceSequence/ReferencedFiducialUID:
    8df2245b886f:
      checked: instances/structure_set/StructureSetROISequence/DefinitionSourceSequence/ReferencedFiducialUID/reference-number
  volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedSpatialRegistrationSequence:
    1c409a97871f:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSpatialRegistrationSequence/reference-demands
      note: whether a registration that is named relates the two
  waveform/WaveformSequence/ChannelDefinitionSequence/SourceWaveformSequence/ReferencedWaveformChannels:
    07f1e6f2b691:
      checked: instances/ReferencedWaveformChannels/reference-number
  x_ray_3d_image/ReferencedImageEvidenceSequence:
    e021622b2b20:
      checked: referenced_image/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
