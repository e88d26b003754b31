# IODs and modules of the second generation of RT objects (PS3.3 A.86, C.36.3 to C.36.29).
version: 1
ledger:
  A.86.1.1.1.1:
    b2f863f31d66: {not_for_a_file: receiver}
    f04a2845bbd7: {not_for_a_file: explains}
  A.86.1.2.4.2:
    ccd3c957a8b1:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
    c3401fce9f4d:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
  A.86.1.3.1:
    96e6b9f38a84: {not_for_a_file: explains}
  A.86.1.3.4.2:
    ccd3c957a8b1:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
    c3401fce9f4d:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
  A.86.1.4.4.2:
    2057cc74e7c7:
      open: needs a demand that the targets of one file all differ
  A.86.1.4.4.3:
    ccd3c957a8b1:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
    a1565c074f3f:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
  A.86.1.5.4.2:
    3917e1e6e9c4:
      checked: iod/c_arm_photon_electron_radiation/EquipmentFrameOfReferenceUID/iod-value
    ccd3c957a8b1:
      checked: iod/c_arm_photon_electron_radiation/RadiationDosimeterUnitSequence/code-outside-group
  A.86.1.5.4.3:
    ccd3c957a8b1:
      checked: iod/c_arm_photon_electron_radiation/RTTreatmentTechniqueCodeSequence/implied-value
  A.86.1.5.4.4:
    ccd3c957a8b1:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
  A.86.1.6.4.2:
    3917e1e6e9c4:
      checked: iod/tomotherapeutic_radiation/EquipmentFrameOfReferenceUID/iod-value
    f4b6250e470c:
      checked: iod/tomotherapeutic_radiation/RadiationDosimeterUnitSequence/code-outside-group
  A.86.1.6.4.3:
    e48d0f392f15:
      checked: iod/tomotherapeutic_radiation/RTTreatmentTechniqueCodeSequence/implied-value
  A.86.1.6.4.4:
    f4b6250e470c:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
  A.86.1.7.4.2:
    000565966b95:
      checked: iod/robotic_arm_radiation/EquipmentFrameOfReferenceUID/iod-value
    3e5b63a840a5:
      checked: iod/robotic_arm_radiation/RadiationDosimeterUnitSequence/code-outside-group
  A.86.1.7.4.3:
    3e5b63a840a5:
      checked: iod/robotic_arm_radiation/RTTreatmentTechniqueCodeSequence/implied-value
  A.86.1.7.4.4:
    f4b6250e470c:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
  A.86.1.9.1:
    62c41da5528e: {not_for_a_file: explains}
  A.86.1.9.4.2:
    2af8dd4a765a:
      checked:
        - iod/rt_radiation_salvage_record/EquipmentFrameOfReferenceUID/iod-value
        - iod/rt_radiation_salvage_record/EquipmentFrameOfReferenceUID/iod-value.2
    872027d62220:
      checked:
        - iod/rt_radiation_salvage_record/RadiationDosimeterUnitSequence/iod-value
        - iod/rt_radiation_salvage_record/RadiationDosimeterUnitSequence/iod-value.2
  A.86.1.9.4.3:
    872027d62220:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
  A.86.1.9.4.4:
    872027d62220:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
    53c06ce5fbaa:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
  A.86.1.9.4.5:
    af79bb9e54fb: {not_for_a_file: outside}
  A.86.1.10.4.2:
    3917e1e6e9c4:
      checked: iod/c_arm_photon_electron_radiation_record/EquipmentFrameOfReferenceUID/iod-value
    872027d62220:
      checked: iod/c_arm_photon_electron_radiation_record/RadiationDosimeterUnitSequence/code-outside-group
  A.86.1.10.4.3:
    e48d0f392f15:
      checked: iod/c_arm_photon_electron_radiation_record/RTTreatmentTechniqueCodeSequence/implied-value
  A.86.1.10.4.4:
    872027d62220:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
    53c06ce5fbaa:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
  A.86.1.11.4.2:
    3917e1e6e9c4:
      checked: iod/tomotherapeutic_radiation_record/EquipmentFrameOfReferenceUID/iod-value
    872027d62220:
      checked: iod/tomotherapeutic_radiation_record/RadiationDosimeterUnitSequence/code-outside-group
  A.86.1.11.4.3:
    e48d0f392f15:
      checked: iod/tomotherapeutic_radiation_record/RTTreatmentTechniqueCodeSequence/implied-value
  A.86.1.11.4.4:
    872027d62220:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
  A.86.1.12.4.2:
    a478cf6d532c:
      checked: iod/robotic_arm_radiation_record/EquipmentFrameOfReferenceUID/iod-value
    872027d62220:
      checked: iod/robotic_arm_radiation_record/RadiationDosimeterUnitSequence/code-outside-group
  A.86.1.12.4.3:
    e48d0f392f15:
      checked: iod/robotic_arm_radiation_record/RTTreatmentTechniqueCodeSequence/implied-value
  A.86.1.12.4.4:
    872027d62220:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
    53c06ce5fbaa:
      not_for_a_file: explains
      note: the context groups are extensible, so a code outside them is at most a note
  A.86.1.15.4.2:
    ecfee95583f2:
      checked:
        - iod/enhanced_rt_image/PatientOrientation/attribute-barred
        - iod/enhanced_rt_image/OverlayData/attribute-barred
        - iod/enhanced_rt_image/RescaleIntercept/attribute-barred
        - iod/enhanced_rt_image/ModalityLUTSequence/attribute-barred
        - iod/enhanced_rt_image/WindowCenter/attribute-barred
        - iod/enhanced_rt_image/VOILUTSequence/attribute-barred
        - iod/enhanced_rt_image/ImageComments/implied-presence
  A.86.1.15.4.3:
    8f81dcc89e10:
      checked:
        - iod/enhanced_rt_image/SamplesPerPixel/iod-value
        - iod/enhanced_continuous_rt_image/SamplesPerPixel/iod-value
        - image_pixel_description/SamplesPerPixel/samples-per-pixel
    86725659ed00:
      checked:
        - iod/enhanced_rt_image/PhotometricInterpretation/iod-value
        - iod/enhanced_continuous_rt_image/PhotometricInterpretation/iod-value
    bc9785b54688:
      checked:
        - iod/enhanced_rt_image/BitsAllocated/iod-value
        - iod/enhanced_continuous_rt_image/BitsAllocated/iod-value
    118019efffa2:
      checked:
        - iod/enhanced_rt_image/BitsStored/iod-value
        - iod/enhanced_continuous_rt_image/BitsStored/iod-value
    e1b2021dfcd5:
      checked: image_pixel_description/HighBit/check-BitsStored
    d791709471e5:
      checked:
        - iod/enhanced_rt_image/PixelRepresentation/iod-value
        - iod/enhanced_continuous_rt_image/PixelRepresentation/iod-value
  A.86.1.15.5.1:
    6b89344ce360:
      checked:
        - iod/enhanced_rt_image/ImagerPixelSpacing/attribute-barred
        - pixel_measures/PixelMeasuresSequence/ImagerPixelSpacing/attribute-barred
        - iod/enhanced_rt_image/ImagerPixelSpacing/attribute-barred.2
  A.86.1.16.4.2:
    89715053068a:
      checked:
        - iod/enhanced_continuous_rt_image/PatientOrientation/attribute-barred
        - iod/enhanced_continuous_rt_image/OverlayData/attribute-barred
        - iod/enhanced_continuous_rt_image/RescaleIntercept/attribute-barred
        - iod/enhanced_continuous_rt_image/ModalityLUTSequence/attribute-barred
        - iod/enhanced_continuous_rt_image/WindowCenter/attribute-barred
        - iod/enhanced_continuous_rt_image/VOILUTSequence/attribute-barred
        - iod/enhanced_continuous_rt_image/DimensionOrganizationSequence/attribute-barred
        - iod/enhanced_continuous_rt_image/ImageComments/implied-presence
  A.86.1.16.4.3:
    633e7ac45102:
      checked:
        - iod/enhanced_continuous_rt_image/SamplesPerPixel/iod-value
        - iod/enhanced_continuous_rt_image/PhotometricInterpretation/iod-value
        - iod/enhanced_continuous_rt_image/BitsAllocated/iod-value
        - iod/enhanced_continuous_rt_image/BitsStored/iod-value
        - iod/enhanced_continuous_rt_image/PixelRepresentation/iod-value
  A.86.1.16.5.1:
    6b89344ce360:
      checked:
        - iod/enhanced_continuous_rt_image/ImagerPixelSpacing/attribute-barred
        - pixel_measures/PixelMeasuresSequence/ImagerPixelSpacing/attribute-barred.2
        - iod/enhanced_continuous_rt_image/ImagerPixelSpacing/attribute-barred.2
  radiotherapy_common_instance/AuthorIdentificationSequence/identified_person_or_device:
    a6a09b272a26:
      checked: radiotherapy_common_instance/AuthorIdentificationSequence/ObserverType/value-fixed
  rt_physician_intent/RTPhysicianIntentSequence/RTPhysicianIntentIndex:
    a052c0555587:
      checked: rt_physician_intent/RTPhysicianIntentSequence/RTPhysicianIntentIndex/check
  rt_physician_intent/RTPhysicianIntentSequence/RTPhysicianIntentPredecessorSequence:
    06b20a4777df:
      checked: rt_physician_intent/RTPhysicianIntentSequence/RTPhysicianIntentPredecessorSequence/ReferencedSOPClassUID/implied-value
  rt_enhanced_prescription/RTPrescriptionSequence/RTPrescriptionIndex:
    a052c0555587:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/RTPrescriptionIndex/check
  rt_enhanced_prescription/RTPrescriptionSequence/ReferencedRTPhysicianIntentIndex:
    7325e5b76931:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/ReferencedRTPhysicianIntentIndex/item-reference
  rt_enhanced_prescription/RTPrescriptionSequence/ReferencedParentRTPrescriptionIndex:
    315561a3365b:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/ReferencedParentRTPrescriptionIndex/item-reference
    eceeb2ca049b:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/ReferencedParentRTPrescriptionIndex/item-reference.2
  rt_enhanced_prescription/RTPrescriptionSequence/ReferencedDosimetricObjectivesSequence:
    c8d931818867:
      checked: rt_enhanced_prescription/DosimetricObjectiveSequence/item-key-repeated
  rt_enhanced_prescription/RTPrescriptionSequence/ReferencedDosimetricObjectivesSequence/ReferencedDosimetricObjectiveUID:
    38489efec6f7:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/ReferencedDosimetricObjectivesSequence/ReferencedDosimetricObjectiveUID/item-reference
  rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/ConceptualVolumeBlockingConstraint:
    84ff028d9402: {not_for_a_file: receiver}
    c3a05f9efe29: {not_for_a_file: receiver}
  rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/ConceptualVolumeSequence:
    10ffb454b873:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/item-key-repeated
  rt_enhanced_prescription/RTPrescriptionSequence/ReferencedRTTreatmentPhaseSequence/ReferencedRTTreatmentPhaseIndex:
    df989bde554b:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/ReferencedRTTreatmentPhaseSequence/ReferencedRTTreatmentPhaseIndex/item-reference
  rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence:
    6ede243e3130:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence/ReferencedRTPrescriptionIndex/implied-reference
  rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence/ReferencedRTPrescriptionIndex:
    eef1720fb0e9:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence/ReferencedRTPrescriptionIndex/item-reference
  rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence/NumberOfIntervalFractions:
    9da64251aea1:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence/NumberOfIntervalFractions/value-range
    b45a06e746bf:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence/NumberOfIntervalFractions/value-range.2
  rt_enhanced_prescription/RTPrescriptionSequence/TeletherapyRadiationType:
    9ca9ca7cf9c6:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/TeletherapyRadiationType/attribute-barred
  rt_enhanced_prescription/RTPrescriptionSequence/BrachytherapySourceType:
    71bc6623bc07:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/BrachytherapySourceType/attribute-barred
  rt_enhanced_prescription/DosimetricObjectiveSequence:
    "1588860e5036":
      checked: rt_enhanced_prescription/RTPrescriptionSequence/ReferencedDosimetricObjectivesSequence/ReferencedDosimetricObjectiveUID/item-reference
    6f1f3aebc84c:
      checked: rt_enhanced_prescription/DosimetricObjectiveSequence/DosimetricObjectiveUID/item-reference
  rt_enhanced_prescription/DosimetricObjectiveSequence/ReferencedConceptualVolumeUID:
    f57d0836c472:
      checked: rt_enhanced_prescription/DosimetricObjectiveSequence/ReferencedConceptualVolumeUID/item-reference
  C.36.6.1.1:
    "e02856058685":
      checked:
        - rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/TherapeuticRoleTypeCodeSequence/implied-value
        - rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/TherapeuticRoleTypeCodeSequence/implied-value.2
        - rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/TherapeuticRoleTypeCodeSequence/implied-value.3
  C.36.6.1.3:
    872aa98472cf: {not_for_a_file: explains}
  C.36.6.1.5:
    ba2a8f1936ce:
      checked: rt_enhanced_prescription/RTPrescriptionSequence/ReferencedParentRTPrescriptionIndex/item-reference.2
  C.36.6.1.6:
    ea9eb0787312:
      checked: rt_enhanced_prescription/DosimetricObjectiveSequence/DosimetricObjectiveUID/item-reference
  C.36.6.1.7:
    4e6b9f3d774c: {not_for_a_file: receiver}
    bd12e03b1511: {not_for_a_file: receiver}
    9ca1a625dfc2: {not_for_a_file: explains}
  C.36.6.1.8:
    bb9061278376: {not_for_a_file: outside}
  rt_treatment_phase_intent/IntendedRTTreatmentPhaseSequence:
    5ead0fcc8112:
      checked: rt_treatment_phase_intent/IntendedRTTreatmentPhaseSequence/IntendedPhaseStartDate/implied-value
      note: after an item without a value, the order is compared only with the first item
  rt_treatment_phase_intent/IntendedRTTreatmentPhaseSequence/rt_treatment_phase:
    2c6d3e87dc40:
      checked: rt_treatment_phase_intent/IntendedRTTreatmentPhaseSequence/RTTreatmentPhaseIndex/item-number
  C.36.8:
    1cf47e3c5202: {not_for_a_file: receiver}
    32c5dd925744: {not_for_a_file: receiver}
    83bd99bbd6bd: {not_for_a_file: receiver}
  rt_segment_annotation/extended_content_identification:
    be33a551f139: {not_for_a_file: outside}
  rt_segment_annotation/RTSegmentAnnotationSequence/RTSegmentAnnotationIndex:
    a052c0555587:
      checked: rt_segment_annotation/RTSegmentAnnotationSequence/RTSegmentAnnotationIndex/check
  rt_segment_annotation/RTSegmentAnnotationSequence/ReferencedSegmentReferenceIndex:
    9e8f112c4575:
      checked: rt_segment_annotation/RTSegmentAnnotationSequence/ReferencedSegmentReferenceIndex/item-reference
  rt_segment_annotation/RTSegmentAnnotationSequence/SegmentedRTAccessoryDeviceSequence/DeviceIndex:
    a052c0555587:
      checked: rt_segment_annotation/RTSegmentAnnotationSequence/SegmentedRTAccessoryDeviceSequence/DeviceIndex/check
  rt_segment_annotation/RTSegmentAnnotationSequence/RecommendedPresentationOpacity:
    759a7ec7c4df:
      checked: rt_segment_annotation/RTSegmentAnnotationSequence/RecommendedPresentationOpacity/value-range
  C.36.8.1.1:
    7ff18179404d:
      checked:
        - rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence/implied-value
        - rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence/implied-value.2
        - rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence/implied-value.3
        - rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence/implied-value.4
        - rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence/implied-value.5
        - rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence/implied-value.6
  segment_reference/SegmentReferenceSequence/SegmentReferenceIndex:
    a052c0555587:
      checked: segment_reference/SegmentReferenceSequence/SegmentReferenceIndex/check
  segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSegmentNumber:
    10cf9d2ccdbb:
      checked: segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSegmentNumber/value-count
  segment_reference/ReferencedSpatialRegistrationSequence:
    458a073b779d: {not_for_a_file: outside}
  C.36.9.1.1:
    cf6a32a7e4d1:
      checked: segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSOPSequence/ReferencedSOPClassUID/value-fixed
    b6b5eacd52b0:
      checked:
        - segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSegmentNumber/required
        - segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedFiducialsUID/required
        - segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedROINumber/required
        - segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSurfaceNumber/required
  C.36.9.1.2:
    ebd39fa7c1a4:
      checked: segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence/ConceptualVolumeCombinationFlag/value-fixed
    972b792ac950:
      checked: segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence/ConceptualVolumeSegmentationDefinedFlag/value-fixed
    5ea469212138:
      checked:
        - segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence/ConceptualVolumeConstituentSequence/ConstituentConceptualVolumeUID/item-reference
        - conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/allowed
    a473d19d45bf:
      checked:
        - segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence/ConceptualVolumeConstituentSequence/ConstituentConceptualVolumeUID/item-reference
        - segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence/ConceptualVolumeConstituentSequence/ConstituentConceptualVolumeUID/implied-reference
  C.36.9.1.3:
    fc5df7450d49:
      checked:
        - segment_reference/SegmentReferenceSequence/item-key-repeated
        - segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence/ConceptualVolumeUID/item-key-repeated
  rt_radiation_set/ReferencedRTPhysicianIntentSequence:
    de54b5835d86:
      checked: rt_radiation_set/ReferencedRTPhysicianIntentSequence/ReferencedSOPClassUID/implied-value
  rt_radiation_set/TreatmentPositionGroupSequence:
    605c9dafd651:
      checked: rt_radiation_set/TreatmentPositionGroupSequence/ReferencedRTRadiationSequence/ReferencedSOPInstanceUID/item-reference
  rt_radiation_set/TreatmentPositionGroupSequence/TreatmentPositionGroupUID:
    4050a1315a06:
      checked: rt_radiation_set/TreatmentPositionGroupSequence/item-key-repeated.2
  rt_radiation_set/TreatmentPositionGroupSequence/ReferencedRTRadiationSequence:
    dd7d58e3dc8f:
      checked:
        - rt_radiation_set/TreatmentPositionGroupSequence/item-key-repeated
        - rt_radiation_set/RTRadiationSequence/ReferencedSOPInstanceUID/implied-reference
  rt_radiation_set/DefinitionSourceSequence:
    273b59f024fe:
      checked: rt_radiation_set/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
  C.36.10.1.2:
    e7a57ca99d88:
      checked: instances/rt_radiation_set/RTRadiationSequence/ReferencedSOPInstanceUID/targets-differ
    d99503a71771:
      checked: instances/rt_radiation_set/RTRadiationSequence/ReferencedSOPInstanceUID/targets-differ
    db8fbd386642:
      checked: instances/rt_radiation_set/RTRadiationSequence/ReferencedSOPInstanceUID/targets-differ.2
      note: devices that have the same label
    0aa000328f38:
      checked: rt_radiation_set/RTRadiationSequence/ReferencedSOPClassUID/value-fixed
    641cb56efce2:
      checked: rt_radiation_set/RTRadiationSequence/ReferencedSOPClassUID/value-fixed
    c8e754bd2e6e:
      checked: rt_radiation_set/RTRadiationSequence/ReferencedSOPClassUID/value-fixed
    0502611c88a5:
      checked: rt_radiation_set/RTRadiationSequence/ReferencedSOPClassUID/value-fixed
    dcf7fb26b4ab:
      checked: rt_radiation_set/RTRadiationSequence/ReferencedSOPClassUID/value-fixed
  C.36.10.1.3:
    ecde4a0a25e6: {not_for_a_file: explains}
  C.36.11:
    6ef95111945d: {not_for_a_file: explains}
    b17d78311ef6: {not_for_a_file: explains}
  rt_dose_contribution/RadiationDoseIdentificationSequence/RadiationDoseIdentificationIndex:
    a052c0555587:
      checked: rt_dose_contribution/RadiationDoseIdentificationSequence/RadiationDoseIdentificationIndex/check
  rt_dose_contribution/RadiationDoseIdentificationSequence/ConceptualVolumeSequence:
    9a64b7ea5312:
      checked: rt_dose_contribution/RadiationDoseIdentificationSequence/item-key-repeated
  rt_dose_contribution/RadiationDoseSequence:
    86d54d6b2ecc:
      checked:
        - rt_dose_contribution/RadiationDoseSequence/item-key-repeated
        - rt_radiation_set/RTRadiationSequence/ReferencedSOPInstanceUID/item-reference
        - rt_dose_contribution/RadiationDoseSequence/ReferencedRTRadiationSequence/ReferencedSOPInstanceUID/item-reference
  rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence:
    e6e848ca01ca:
      checked: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/implied-value
    12572dffbd52:
      checked: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/check-RadiationDoseIdentificationSequence
  rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/PrimaryDoseValueIndicator:
    c34482ebe99e:
      checked: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/value-count
  rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/ReferencedRadiationDoseIdentificationIndex:
    a02e1ad7202d:
      checked: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/ReferencedRadiationDoseIdentificationIndex/item-reference
  rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/DoseValuesSequence:
    2bda3dad5168:
      checked: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/DoseValuesSequence/item-key-repeated
  rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/ExpectedInVivoMeasurementValueIndex:
    a052c0555587:
      checked: rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/ExpectedInVivoMeasurementValueIndex/check
  C.36.11.1.1:
    7bc0dc8f70a4:
      checked:
        - rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/DoseValuesSequence/MetersetToDoseMappingSequence/CumulativeMeterset/value-fixed
        - rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/DoseValuesSequence/MetersetToDoseMappingSequence/RadiationDoseValue/value-fixed
        - rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/MetersetToDoseMappingSequence/CumulativeMeterset/value-fixed
        - rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/MetersetToDoseMappingSequence/RadiationDoseValue/value-fixed
        - rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/MetersetToDoseMappingSequence/CumulativeMeterset/value-fixed
        - rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/MetersetToDoseMappingSequence/RadiationDoseValue/value-fixed
    b521a6e1be58:
      checked: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/values-disagree
    0704b7dcae70:
      checked:
        - rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/DoseValuesSequence/MetersetToDoseMappingSequence/CumulativeMeterset/value-order
        - rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/MetersetToDoseMappingSequence/CumulativeMeterset/value-order
        - rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/MetersetToDoseMappingSequence/CumulativeMeterset/value-order
    a8e69daba791:
      checked:
        - rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/DoseValuesSequence/MetersetToDoseMappingSequence/RadiationDoseValue/value-order
        - rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/MetersetToDoseMappingSequence/RadiationDoseValue/value-order
        - rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/MetersetToDoseMappingSequence/RadiationDoseValue/value-order
    8faa9feaf9d6: {not_for_a_file: receiver}
  C.36.11.1.2:
    c4686d3d364b: {not_for_a_file: explains}
  rt_delivery_device_common/RTBeamModifierDefinitionDistance:
    790d02bdbc60: {not_for_a_file: explains}
    e72f84d1b549:
      checked: rt_delivery_device_common/RTBeamModifierDefinitionDistance/check
  C.36.12.1.1:
    ac5e6dc51de7: {not_for_a_file: receiver}
    bf98016c00bc: {not_for_a_file: receiver}
  C.36.12.1.2:
    afba794d542e: {not_for_a_file: receiver}
  c_arm_photon_electron_beam/NumberOfRTControlPoints:
    2bea7fc05f14:
      checked: c_arm_photon_electron_beam/NumberOfRTControlPoints/check
  c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence:
    7d5614b11ad5:
      checked: c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/check-NumberOfRTControlPoints
  c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/ReferencedRadiationGenerationModeIndex:
    ada3a0504f3a:
      checked: c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/ReferencedRadiationGenerationModeIndex/item-reference
  tomotherapeutic_beam/NumberOfRTControlPoints:
    2bea7fc05f14:
      checked: tomotherapeutic_beam/NumberOfRTControlPoints/check
  tomotherapeutic_beam/TomotherapeuticControlPointSequence:
    7d5614b11ad5:
      checked: tomotherapeutic_beam/TomotherapeuticControlPointSequence/check-NumberOfRTControlPoints
  tomotherapeutic_beam/TomotherapeuticControlPointSequence/ReferencedRadiationGenerationModeIndex:
    ada3a0504f3a:
      checked: tomotherapeutic_beam/TomotherapeuticControlPointSequence/ReferencedRadiationGenerationModeIndex/item-reference
  tomotherapeutic_beam/TomotherapeuticControlPointSequence/TomotherapeuticLeafOpenDurations:
    1548fda37a82:
      checked: tomotherapeutic_beam/TomotherapeuticControlPointSequence/TomotherapeuticLeafOpenDurations/value-count
    ecd2194fe162:
      checked: tomotherapeutic_beam/TomotherapeuticControlPointSequence/TomotherapeuticLeafOpenDurations/value-count
  tomotherapeutic_beam/TomotherapeuticControlPointSequence/TomotherapeuticLeafInitialClosedDurations:
    1548fda37a82:
      checked: tomotherapeutic_beam/TomotherapeuticControlPointSequence/TomotherapeuticLeafInitialClosedDurations/value-count
    851b11e5091b:
      checked: tomotherapeutic_beam/TomotherapeuticControlPointSequence/TomotherapeuticLeafInitialClosedDurations/value-count
  C.36.17.1:
    4d6cc93f85e7:
      checked:
        - tomotherapeutic_beam/TomotherapeuticControlPointSequence/CumulativeMeterset/values-disagree
        - tomotherapeutic_beam/TomotherapeuticControlPointSequence/CumulativeMeterset/values-disagree.2
      note: >-
        only where a control point gives its durations, and the meterset or a planned rate gives the
        time
  robotic_arm_path/NumberOfRTControlPoints:
    84ab76ace10c:
      checked: robotic_arm_path/NumberOfRTControlPoints/check
  robotic_arm_path/RoboticPathControlPointSequence:
    7d5614b11ad5:
      checked: robotic_arm_path/RoboticPathControlPointSequence/check-NumberOfRTControlPoints
  robotic_arm_path/RoboticPathControlPointSequence/ReferencedRadiationGenerationModeIndex:
    ada3a0504f3a:
      checked: robotic_arm_path/RoboticPathControlPointSequence/ReferencedRadiationGenerationModeIndex/item-reference
  rt_radiation_record_set/ReferencedRTRadiationSetSequence:
    3588963bd725:
      checked: rt_radiation_record_set/ReferencedRTRadiationSetSequence/ReferencedSOPClassUID/implied-value
  C.36.20.1.1:
    e97fca5c22e7:
      checked: instances/rt_radiation_record_set/ReferencedRTRadiationRecordSequence/ReferencedSOPInstanceUID/targets-differ
      note: devices that have the same label
    7454a471f962:
      open: needs a count of the files that refer to one target
    43a0116669ca:
      checked: instances/rt_radiation_record_set/ReferencedRTRadiationRecordSequence/TreatmentSessionUID/reference-value
    0aa000328f38:
      checked: rt_radiation_record_set/ReferencedRTRadiationRecordSequence/ReferencedSOPClassUID/value-fixed
    641cb56efce2:
      checked: rt_radiation_record_set/ReferencedRTRadiationRecordSequence/ReferencedSOPClassUID/value-fixed
    c8e754bd2e6e:
      checked: rt_radiation_record_set/ReferencedRTRadiationRecordSequence/ReferencedSOPClassUID/value-fixed
    0502611c88a5:
      checked: rt_radiation_record_set/ReferencedRTRadiationRecordSequence/ReferencedSOPClassUID/value-fixed
    b1c4fb88c5ee:
      checked: rt_radiation_record_set/ReferencedRTRadiationRecordSequence/ReferencedSOPClassUID/value-fixed
  C.36.20.1.2:
    f7ac5dfd1410:
      checked:
        - rt_radiation_record_set/ClinicalFractionNumber/implied-value
        - rt_radiation_set_delivery_instruction/ClinicalFractionNumber/implied-value
    639f162744b7:
      checked:
        - rt_radiation_record_set/RTRadiationSetDeliveryNumber/implied-value
        - rt_radiation_set_delivery_instruction/RTRadiationSetDeliveryNumber/implied-value
  C.36.20.1.3:
    27db4ea3427b:
      open: needs a join over all the records and the radiation set at once
    e6bc8636d63e:
      open: needs a join over all the records and the radiation set at once
  rt_dose_contribution_record/RadiationDoseIdentificationSequence/RadiationDoseIdentificationIndex:
    a052c0555587:
      checked: rt_dose_contribution_record/RadiationDoseIdentificationSequence/RadiationDoseIdentificationIndex/check
  rt_dose_contribution_record/RadiationDoseSequence:
    2751e9ec505b:
      checked:
        - rt_dose_contribution_record/RadiationDoseSequence/item-key-repeated
        - rt_radiation_record_set/ReferencedRTRadiationRecordSequence/ReferencedSOPInstanceUID/item-reference
        - rt_dose_contribution_record/RadiationDoseSequence/ReferencedRTRadiationRecordSequence/ReferencedSOPInstanceUID/item-reference
  rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence:
    97ad8ad2fe33:
      checked: rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/implied-value
    12572dffbd52:
      checked: rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/check-RadiationDoseIdentificationSequence
  rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/ReferencedRadiationDoseIdentificationIndex:
    a02e1ad7202d:
      checked: rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/ReferencedRadiationDoseIdentificationIndex/item-reference
  rt_radiation_record_common/ReferencedRTInstanceSequence:
    30cf84d13960:
      checked: rt_radiation_record_common/ReferencedRTInstanceSequence/ReferencedSOPClassUID/value-fixed
  rt_radiation_record_common/TreatmentToleranceViolationSequence/TreatmentToleranceViolationDescription:
    6ba8c885241d: {not_for_a_file: receiver}
  rt_radiation_record_common/TreatmentToleranceViolationSequence/OverrideSequence/OperatorIdentificationSequence/identified_person_or_device:
    a6a09b272a26:
      checked: rt_radiation_record_common/TreatmentToleranceViolationSequence/OverrideSequence/OperatorIdentificationSequence/ObserverType/value-fixed
  rt_radiation_record_common/ConfirmationSequence:
    "356726007526": {not_for_a_file: explains}
  rt_radiation_salvage_record/NumberOfRTControlPoints:
    2bea7fc05f14:
      checked: rt_radiation_salvage_record/NumberOfRTControlPoints/check
  rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence:
    7d5614b11ad5:
      checked: rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence/check-NumberOfRTControlPoints
  rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence/ReferencedRadiationGenerationModeIndex:
    ada3a0504f3a:
      checked: rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence/ReferencedRadiationGenerationModeIndex/item-reference
  C.36.23.1.1:
    75b0e64baf69:
      checked:
        - rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence/attribute-barred
        - rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence/ParallelRTBeamDelimiterPositions/attribute-barred
      note: only the usual parameters of a control point are looked for
  rt_radiation_set_delivery_instruction/ReferencedRTRadiationSetSequence:
    4fa51489f627:
      checked: rt_radiation_set_delivery_instruction/ReferencedRTRadiationSetSequence/ReferencedSOPClassUID/implied-value
  rt_radiation_set_delivery_instruction/RTRadiationTaskSequence:
    ebf40e05d01d:
      checked:
        - rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/item-key-repeated
        - rt_radiation_set_delivery_instruction/OmittedRadiationSequence/item-key-repeated
        - rt_radiation_set_delivery_instruction/OmittedRadiationSequence/ReferencedRTRadiationSequence/ReferencedSOPInstanceUID/values-disagree
        - instances/rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/reference-value
    410158f5af67:
      checked:
        - rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/item-key-repeated
        - rt_radiation_set_delivery_instruction/OmittedRadiationSequence/item-key-repeated
        - rt_radiation_set_delivery_instruction/OmittedRadiationSequence/ReferencedRTRadiationSequence/ReferencedSOPInstanceUID/values-disagree
        - instances/rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/reference-value
    71b7561a8d65:
      checked: instances/rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/reference-value
      note: radiations that are omitted from a complete fraction
  rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ReferencedRTRadiationSequence:
    7c089ec320be:
      checked:
        - rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ReferencedRTRadiationSequence/ReferencedSOPClassUID/value-fixed
        - instances/rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ReferencedRTRadiationSequence/ReferencedSOPInstanceUID/reference-number
  rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/RTDeliveryStartPatientPositionSequence:
    9fb5da110a87: {not_for_a_file: receiver}
  rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ContinuationEndMeterset:
    b07c5c142a53:
      checked: rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ContinuationEndMeterset/values-disagree
  rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/RadiationOrderIndex:
    a052c0555587:
      checked: rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/RadiationOrderIndex/check
  rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ReferencedRTTreatmentPreparationSequence:
    2353689dc47a:
      checked: rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ReferencedRTTreatmentPreparationSequence/ReferencedSOPClassUID/implied-value
  rt_radiation_set_delivery_instruction/OmittedRadiationSequence:
    6cb4935cc3d4: {not_for_a_file: receiver}
  rt_radiation_set_delivery_instruction/OmittedRadiationSequence/ReferencedRTRadiationSequence:
    7c089ec320be:
      checked:
        - rt_radiation_set_delivery_instruction/OmittedRadiationSequence/ReferencedRTRadiationSequence/ReferencedSOPClassUID/value-fixed
        - instances/rt_radiation_set_delivery_instruction/OmittedRadiationSequence/ReferencedRTRadiationSequence/ReferencedSOPInstanceUID/reference-number
  C.36.25.1.1:
    62db13477c5c: {not_for_a_file: outside}
  enhanced_rt_image_device/BeamModifierCoordinatesPresenceFlag:
    62e77fcb235b:
      checked: enhanced_rt_image_device/BeamModifierCoordinatesPresenceFlag/implied-value
  enhanced_rt_image_device/RTBeamModifierDefinitionDistance:
    e95b57595928: {not_for_a_file: explains}
    e72f84d1b549:
      checked: enhanced_rt_image_device/RTBeamModifierDefinitionDistance/check
  enhanced_rt_image_device/patient_position_acquisition_device:
    4a09b51be609:
      checked: enhanced_rt_image_device/AcquisitionDeviceSequence/ReferencedDefinedDeviceIndex/attribute-barred
  enhanced_rt_image/StopCumulativeMeterset:
    1bc64ad51aa4:
      checked: enhanced_rt_image/StopCumulativeMeterset/values-disagree
  C.36.27.1.1:
    6821571ee8eb:
      checked:
        - enhanced_rt_image/ImageType/values-disagree
        - enhanced_rt_image/ImageType/implied-value
        - enhanced_rt_image/ImageType/values-disagree.5
        - enhanced_rt_image/ImageType/values-disagree.7
    ba8a6beb9292:
      checked:
        - enhanced_rt_image/ImageType/values-disagree.2
        - enhanced_rt_image/ImageType/values-disagree.4
        - enhanced_rt_image/ImageType/values-disagree.6
        - enhanced_rt_image/ImageType/values-disagree.8
    cc79e1a5ebd0:
      checked:
        - enhanced_rt_image/ImageType/values-disagree
        - enhanced_rt_image/ImageType/values-disagree.2
        - enhanced_rt_image/ImageType/values-disagree.3
        - enhanced_rt_image/ImageType/values-disagree.4
        - enhanced_rt_image/ImageType/values-disagree.5
        - enhanced_rt_image/ImageType/values-disagree.6
        - enhanced_rt_image/ImageType/values-disagree.7
        - enhanced_rt_image/ImageType/values-disagree.8
        - enhanced_rt_image/ImageType/value-count
    828fa46372c1:
      checked:
        - rt_image_frame_general_content/RTImageFrameGeneralContentSequence/FrameType/value-fixed.2
        - enhanced_rt_image/ImageType/enumerated-2
  C.36.29:
    8f5b671ec6db:
      checked: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/not-empty
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionTaskIndex:
    a052c0555587:
      checked: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionTaskIndex/check
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence:
    9a2854e9ec2e:
      checked:
        - rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/value-count
        - rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/value-count.2
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/AcquisitionSubtaskIndex:
    a052c0555587:
      checked: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/AcquisitionSubtaskIndex/check
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/ReferencedBaselineParametersRTRadiationInstanceSequence/ReferencedBeamNumber:
    3804871ea46a:
      checked: reference-beam
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/ReferencedDeviceIndex:
    16a7549b388c:
      checked: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/ReferencedDeviceIndex/item-reference
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/RTBeamModifierDefinitionDistance:
    0a6688a45268: {not_for_a_file: explains}
    e72f84d1b549:
      checked: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/RTBeamModifierDefinitionDistance/check
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/AdditionalRTAccessoryDeviceSequence/ReferencedDeviceIndex:
    6395e12ae8ce:
      checked: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/AdditionalRTAccessoryDeviceSequence/ReferencedDeviceIndex/item-reference
  C.36.29.1:
    46b1f7961bc4:
      checked:
        - rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/value-count
        - rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/value-count.2
