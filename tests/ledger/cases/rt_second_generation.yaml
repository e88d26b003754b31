# IODs and modules of the second generation of RT objects (PS3.3 A.86, C.36.3 to C.36.29).
cases:
  - of: iod/c_arm_photon_electron_radiation/EquipmentFrameOfReferenceUID/iod-value
    keeps: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.1}
    breaks: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.2}

  - of: iod/c_arm_photon_electron_radiation/RadiationDosimeterUnitSequence/code-outside-group
    keeps: {RadiationDosimeterUnitSequence: "{MU}^UCUM"}
    breaks: {RadiationDosimeterUnitSequence: Gy^UCUM}

  - of: iod/c_arm_photon_electron_radiation/RTDeviceDistanceReferenceLocationCodeSequence/iod-value
    keeps: {RTDeviceDistanceReferenceLocationCodeSequence: 130358^DCM}
    breaks: {RTDeviceDistanceReferenceLocationCodeSequence: 130359^DCM}

  - of: iod/c_arm_photon_electron_radiation/RTRecordFlag/iod-value
    keeps: {RTRecordFlag: NO}
    breaks: {RTRecordFlag: YES}

  - of: iod/c_arm_photon_electron_radiation/RTTreatmentTechniqueCodeSequence/implied-value
    keeps: {RTTreatmentTechniqueCodeSequence: 130102^DCM}
    breaks: {RTTreatmentTechniqueCodeSequence: 130108^DCM}

  - of: iod/tomotherapeutic_radiation/EquipmentFrameOfReferenceUID/iod-value
    keeps: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.1}
    breaks: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.2}

  - of: iod/tomotherapeutic_radiation/RadiationDosimeterUnitSequence/code-outside-group
    keeps: {RadiationDosimeterUnitSequence: "{MU}^UCUM"}
    breaks: {RadiationDosimeterUnitSequence: Gy^UCUM}

  - of: iod/tomotherapeutic_radiation/RTDeviceDistanceReferenceLocationCodeSequence/iod-value
    keeps: {RTDeviceDistanceReferenceLocationCodeSequence: 130358^DCM}
    breaks: {RTDeviceDistanceReferenceLocationCodeSequence: 130359^DCM}

  - of: iod/tomotherapeutic_radiation/RTRecordFlag/iod-value
    keeps: {RTRecordFlag: NO}
    breaks: {RTRecordFlag: YES}

  - of: iod/tomotherapeutic_radiation/RTTreatmentTechniqueCodeSequence/implied-value
    keeps: {RTTreatmentTechniqueCodeSequence: 130108^DCM}
    breaks: {RTTreatmentTechniqueCodeSequence: 130102^DCM}

  - of: iod/robotic_arm_radiation/EquipmentFrameOfReferenceUID/iod-value
    keeps: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.2}
    breaks: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.1}

  - of: iod/robotic_arm_radiation/RadiationDosimeterUnitSequence/code-outside-group
    keeps: {RadiationDosimeterUnitSequence: "{MU}^UCUM"}
    breaks: {RadiationDosimeterUnitSequence: Gy^UCUM}

  - of: iod/robotic_arm_radiation/RTDeviceDistanceReferenceLocationCodeSequence/iod-value
    keeps: {RTDeviceDistanceReferenceLocationCodeSequence: 130358^DCM}
    breaks: {RTDeviceDistanceReferenceLocationCodeSequence: 130359^DCM}

  - of: iod/robotic_arm_radiation/RTRecordFlag/iod-value
    keeps: {RTRecordFlag: NO}
    breaks: {RTRecordFlag: YES}

  - of: iod/robotic_arm_radiation/RTTreatmentTechniqueCodeSequence/implied-value
    keeps: {RTTreatmentTechniqueCodeSequence: 130139^DCM}
    breaks: {RTTreatmentTechniqueCodeSequence: 130102^DCM}

  - of: iod/c_arm_photon_electron_radiation_record/EquipmentFrameOfReferenceUID/iod-value
    keeps: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.1}
    breaks: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.2}

  - of: iod/c_arm_photon_electron_radiation_record/RadiationDosimeterUnitSequence/code-outside-group
    keeps: {RadiationDosimeterUnitSequence: "{MU}^UCUM"}
    breaks: {RadiationDosimeterUnitSequence: Gy^UCUM}

  - of: iod/c_arm_photon_electron_radiation_record/RTDeviceDistanceReferenceLocationCodeSequence/iod-value
    keeps: {RTDeviceDistanceReferenceLocationCodeSequence: 130358^DCM}
    breaks: {RTDeviceDistanceReferenceLocationCodeSequence: 130359^DCM}

  - of: iod/c_arm_photon_electron_radiation_record/RTRecordFlag/iod-value
    keeps: {RTRecordFlag: YES}
    breaks: {RTRecordFlag: NO}

  - of: iod/c_arm_photon_electron_radiation_record/RTTreatmentTechniqueCodeSequence/implied-value
    keeps: {RTTreatmentTechniqueCodeSequence: 130102^DCM}
    breaks: {RTTreatmentTechniqueCodeSequence: 130108^DCM}

  - of: iod/c_arm_photon_electron_radiation_record/RTRadiationPhysicalAndGeometricContentDetailFlag/iod-value
    keeps: {RTRadiationPhysicalAndGeometricContentDetailFlag: IDENT_ONLY}
    breaks: {RTRadiationPhysicalAndGeometricContentDetailFlag: FULL}

  - of: iod/tomotherapeutic_radiation_record/EquipmentFrameOfReferenceUID/iod-value
    keeps: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.1}
    breaks: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.2}

  - of: iod/tomotherapeutic_radiation_record/RadiationDosimeterUnitSequence/code-outside-group
    keeps: {RadiationDosimeterUnitSequence: "{MU}^UCUM"}
    breaks: {RadiationDosimeterUnitSequence: Gy^UCUM}

  - of: iod/tomotherapeutic_radiation_record/RTDeviceDistanceReferenceLocationCodeSequence/iod-value
    keeps: {RTDeviceDistanceReferenceLocationCodeSequence: 130358^DCM}
    breaks: {RTDeviceDistanceReferenceLocationCodeSequence: 130359^DCM}

  - of: iod/tomotherapeutic_radiation_record/RTRecordFlag/iod-value
    keeps: {RTRecordFlag: YES}
    breaks: {RTRecordFlag: NO}

  - of: iod/tomotherapeutic_radiation_record/RTTreatmentTechniqueCodeSequence/implied-value
    keeps: {RTTreatmentTechniqueCodeSequence: 130108^DCM}
    breaks: {RTTreatmentTechniqueCodeSequence: 130102^DCM}

  - of: iod/tomotherapeutic_radiation_record/RTRadiationPhysicalAndGeometricContentDetailFlag/iod-value
    keeps: {RTRadiationPhysicalAndGeometricContentDetailFlag: IDENT_ONLY}
    breaks: {RTRadiationPhysicalAndGeometricContentDetailFlag: FULL}

  - of: iod/robotic_arm_radiation_record/EquipmentFrameOfReferenceUID/iod-value
    keeps: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.2}
    breaks: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.1}

  - of: iod/robotic_arm_radiation_record/RadiationDosimeterUnitSequence/code-outside-group
    keeps: {RadiationDosimeterUnitSequence: "{MU}^UCUM"}
    breaks: {RadiationDosimeterUnitSequence: Gy^UCUM}

  - of: iod/robotic_arm_radiation_record/RTDeviceDistanceReferenceLocationCodeSequence/iod-value
    keeps: {RTDeviceDistanceReferenceLocationCodeSequence: 130358^DCM}
    breaks: {RTDeviceDistanceReferenceLocationCodeSequence: 130359^DCM}

  - of: iod/robotic_arm_radiation_record/RTRecordFlag/iod-value
    keeps: {RTRecordFlag: YES}
    breaks: {RTRecordFlag: NO}

  - of: iod/robotic_arm_radiation_record/RTTreatmentTechniqueCodeSequence/implied-value
    keeps: {RTTreatmentTechniqueCodeSequence: 130139^DCM}
    breaks: {RTTreatmentTechniqueCodeSequence: 130102^DCM}

  - of: iod/robotic_arm_radiation_record/RTRadiationPhysicalAndGeometricContentDetailFlag/iod-value
    keeps: {RTRadiationPhysicalAndGeometricContentDetailFlag: IDENT_ONLY}
    breaks: {RTRadiationPhysicalAndGeometricContentDetailFlag: FULL}

  - of: iod/rt_radiation_salvage_record/EquipmentFrameOfReferenceUID/iod-value
    given: {ReferencedRTInstanceSequence: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.13}}
    keeps: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.1}
    breaks: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.2}

  - of: iod/rt_radiation_salvage_record/EquipmentFrameOfReferenceUID/iod-value.2
    given: {ReferencedRTInstanceSequence: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.15}}
    keeps: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.2}
    breaks: {EquipmentFrameOfReferenceUID: 1.2.840.10008.1.4.3.1}

  - of: iod/rt_radiation_salvage_record/RadiationDosimeterUnitSequence/iod-value
    given: {ReferencedRTInstanceSequence: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.13}}
    keeps: {RadiationDosimeterUnitSequence: "{MU}^UCUM"}
    breaks: {RadiationDosimeterUnitSequence: Gy^UCUM}

  - of: iod/rt_radiation_salvage_record/RadiationDosimeterUnitSequence/iod-value.2
    given: {ReferencedRTInstanceSequence: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.14}}
    keeps: {RadiationDosimeterUnitSequence: "{MU}^UCUM"}
    breaks: {RadiationDosimeterUnitSequence: Gy^UCUM}

  - of: iod/rt_radiation_salvage_record/RTRecordFlag/iod-value
    keeps: {RTRecordFlag: YES}
    breaks: {RTRecordFlag: NO}

  - of: iod/rt_radiation_salvage_record/TreatmentRecordContentOrigin/iod-value
    keeps: {TreatmentRecordContentOrigin: USER}
    breaks: {TreatmentRecordContentOrigin: DEVICE}

  - of: iod/enhanced_rt_image/PatientOrientation/attribute-barred
    keeps: {}
    breaks: {PatientOrientation: [A, F]}

  - of: iod/enhanced_rt_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayData: [zeros=2]}

  - of: iod/enhanced_rt_image/RescaleIntercept/attribute-barred
    keeps: {}
    breaks: {RescaleIntercept: 0}

  - of: iod/enhanced_rt_image/ModalityLUTSequence/attribute-barred
    keeps: {}
    breaks: {ModalityLUTSequence: [{}]}

  - of: iod/enhanced_rt_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40}

  - of: iod/enhanced_rt_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{}]}

  - of: iod/enhanced_rt_image/ImageComments/implied-presence
    keeps: {}
    breaks: {ImageComments: Portal}

  - of: iod/enhanced_rt_image/ImagerPixelSpacing/attribute-barred
    keeps: {}
    breaks: {ImagerPixelSpacing: [1, 1]}

  - of: pixel_measures/PixelMeasuresSequence/ImagerPixelSpacing/attribute-barred
    keeps: {}
    breaks: {ImagerPixelSpacing: [1, 1]}

  - of: iod/enhanced_rt_image/ImagerPixelSpacing/attribute-barred.2
    keeps: {}
    breaks: {shared.FramePixelDataPropertiesSequence: {ImagerPixelSpacing: [1, 1]}}

  - of: iod/enhanced_rt_image/SamplesPerPixel/iod-value
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3, PhotometricInterpretation: RGB}

  - of: iod/enhanced_rt_image/PhotometricInterpretation/iod-value
    keeps: {PhotometricInterpretation: MONOCHROME2}
    breaks: {PhotometricInterpretation: MONOCHROME1}

  - of: iod/enhanced_rt_image/BitsAllocated/iod-value
    keeps: {BitsAllocated: 16}
    breaks: {BitsAllocated: 32}

  - of: iod/enhanced_rt_image/BitsStored/iod-value
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 12}

  - of: iod/enhanced_rt_image/PixelRepresentation/iod-value
    keeps: {PixelRepresentation: 0}
    breaks: {PixelRepresentation: 1}

  - of: iod/enhanced_continuous_rt_image/PatientOrientation/attribute-barred
    keeps: {}
    breaks: {PatientOrientation: [A, F]}

  - of: iod/enhanced_continuous_rt_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayData: [zeros=2]}

  - of: iod/enhanced_continuous_rt_image/RescaleIntercept/attribute-barred
    keeps: {}
    breaks: {RescaleIntercept: 0}

  - of: iod/enhanced_continuous_rt_image/ModalityLUTSequence/attribute-barred
    keeps: {}
    breaks: {ModalityLUTSequence: [{}]}

  - of: iod/enhanced_continuous_rt_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40}

  - of: iod/enhanced_continuous_rt_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{}]}

  - of: iod/enhanced_continuous_rt_image/DimensionOrganizationSequence/attribute-barred
    keeps: {}
    breaks: {DimensionOrganizationSequence: [{}]}

  - of: iod/enhanced_continuous_rt_image/ImageComments/implied-presence
    keeps: {}
    breaks: {ImageComments: Portal}

  - of: iod/enhanced_continuous_rt_image/ImagerPixelSpacing/attribute-barred
    keeps: {}
    breaks: {ImagerPixelSpacing: [1, 1]}

  - of: pixel_measures/PixelMeasuresSequence/ImagerPixelSpacing/attribute-barred.2
    keeps: {}
    breaks: {ImagerPixelSpacing: [1, 1]}

  - of: iod/enhanced_continuous_rt_image/ImagerPixelSpacing/attribute-barred.2
    keeps: {}
    breaks: {shared.FramePixelDataPropertiesSequence: {ImagerPixelSpacing: [1, 1]}}

  - of: iod/enhanced_continuous_rt_image/SamplesPerPixel/iod-value
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3, PhotometricInterpretation: RGB}

  - of: iod/enhanced_continuous_rt_image/PhotometricInterpretation/iod-value
    keeps: {PhotometricInterpretation: MONOCHROME2}
    breaks: {PhotometricInterpretation: MONOCHROME1}

  - of: iod/enhanced_continuous_rt_image/BitsAllocated/iod-value
    keeps: {BitsAllocated: 16}
    breaks: {BitsAllocated: 32}

  - of: iod/enhanced_continuous_rt_image/BitsStored/iod-value
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 12}

  - of: iod/enhanced_continuous_rt_image/PixelRepresentation/iod-value
    keeps: {PixelRepresentation: 0}
    breaks: {PixelRepresentation: 1}

  - of: radiotherapy_common_instance/AuthorIdentificationSequence/ObserverType/value-fixed
    keeps: {ObserverType: PSN}
    breaks: {ObserverType: DEV}

  - of: rt_radiation_record_common/TreatmentToleranceViolationSequence/OverrideSequence/OperatorIdentificationSequence/ObserverType/value-fixed
    keeps: {ObserverType: PSN}
    breaks: {ObserverType: DEV}

  - of: rt_enhanced_prescription/RTPrescriptionSequence/ReferencedRTPhysicianIntentIndex/item-reference
    given: {top.RTPhysicianIntentSequence: [{RTPhysicianIntentIndex: 1}]}
    keeps: {ReferencedRTPhysicianIntentIndex: 1}
    breaks: {ReferencedRTPhysicianIntentIndex: 9}

  - of: rt_enhanced_prescription/RTPrescriptionSequence/ReferencedParentRTPrescriptionIndex/item-reference
    keeps: [{RTPrescriptionIndex: 1, ReferencedRTPhysicianIntentIndex: 1}, {RTPrescriptionIndex: 2,
      ReferencedParentRTPrescriptionIndex: 1}]
    breaks: [{RTPrescriptionIndex: 1, ReferencedRTPhysicianIntentIndex: 1}, {RTPrescriptionIndex: 2,
      ReferencedParentRTPrescriptionIndex: 9}]

  - of: rt_enhanced_prescription/RTPrescriptionSequence/ReferencedParentRTPrescriptionIndex/item-reference.2
    keeps: [{RTPrescriptionIndex: 1, ReferencedRTPhysicianIntentIndex: 1}, {RTPrescriptionIndex: 2,
      ReferencedParentRTPrescriptionIndex: 1}, {RTPrescriptionIndex: 3,
      ReferencedParentRTPrescriptionIndex: 1}]
    breaks: [{RTPrescriptionIndex: 1, ReferencedRTPhysicianIntentIndex: 1}, {RTPrescriptionIndex: 2,
      ReferencedParentRTPrescriptionIndex: 1}, {RTPrescriptionIndex: 3,
      ReferencedParentRTPrescriptionIndex: 2}]

  - of: rt_enhanced_prescription/RTPrescriptionSequence/ReferencedDosimetricObjectivesSequence/ReferencedDosimetricObjectiveUID/item-reference
    given: {top.DosimetricObjectiveSequence: [{DosimetricObjectiveUID: 1.2}]}
    keeps: {ReferencedDosimetricObjectiveUID: 1.2}
    breaks: {ReferencedDosimetricObjectiveUID: 1.3}

  - of: rt_enhanced_prescription/DosimetricObjectiveSequence/DosimetricObjectiveUID/item-reference
    given:
      {top.RTPrescriptionSequence: {ReferencedDosimetricObjectivesSequence: {ReferencedDosimetricObjectiveUID: 1.2}}}
    keeps: {DosimetricObjectiveUID: 1.2}
    breaks: [{DosimetricObjectiveUID: 1.2}, {DosimetricObjectiveUID: 1.3}]

  - of: rt_enhanced_prescription/DosimetricObjectiveSequence/item-key-repeated
    given:
      {top.RTPrescriptionSequence: {ReferencedDosimetricObjectivesSequence: {ReferencedDosimetricObjectiveUID: 1.2}}}
    keeps: {DosimetricObjectiveSequence: [{DosimetricObjectiveUID: 1.2},
      {DosimetricObjectiveUID: 1.3}]}
    breaks: {DosimetricObjectiveSequence: [{DosimetricObjectiveUID: 1.2},
      {DosimetricObjectiveUID: 1.2}]}

  - of: rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/item-key-repeated
    keeps: {RTAnatomicPrescriptionSequence: [{ConceptualVolumeSequence: {ConceptualVolumeUID: 1.2}},
      {ConceptualVolumeSequence: {ConceptualVolumeUID: 1.3}}]}
    breaks:
      {RTAnatomicPrescriptionSequence: [{ConceptualVolumeSequence: {ConceptualVolumeUID: 1.2}},
      {ConceptualVolumeSequence: {ConceptualVolumeUID: 1.2}}]}

  - of: rt_enhanced_prescription/DosimetricObjectiveSequence/ReferencedConceptualVolumeUID/item-reference
    given: {top.RTPrescriptionSequence: {ReferencedDosimetricObjectivesSequence: [{}],
      RTAnatomicPrescriptionSequence: {ConceptualVolumeSequence: {ConceptualVolumeUID: 1.2}}}}
    keeps: {ReferencedConceptualVolumeUID: 1.2}
    breaks: {ReferencedConceptualVolumeUID: 1.3}

  - of: rt_enhanced_prescription/RTPrescriptionSequence/ReferencedRTTreatmentPhaseSequence/ReferencedRTTreatmentPhaseIndex/item-reference
    given: {top.IntendedRTTreatmentPhaseSequence: [{RTTreatmentPhaseIndex: 1}],
      top.RTTreatmentPhaseIntentPresenceFlag: YES}
    keeps: {ReferencedRTTreatmentPhaseIndex: 1}
    breaks: {ReferencedRTTreatmentPhaseIndex: 9}

  - of: rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence/ReferencedRTPrescriptionIndex/item-reference
    at: rt_enhanced_prescription/RTPrescriptionSequence
    keeps: [{RTPrescriptionIndex: 1}, {RTPrescriptionIndex: 2,
      FractionBasedRelationshipSequence: {ReferencedRTPrescriptionIndex: 1}}]
    breaks: [{RTPrescriptionIndex: 1}, {RTPrescriptionIndex: 2,
      FractionBasedRelationshipSequence: {ReferencedRTPrescriptionIndex: 9}}]

  - of: rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence/ReferencedRTPrescriptionIndex/implied-reference
    at: rt_enhanced_prescription/RTPrescriptionSequence
    keeps: [{RTPrescriptionIndex: 1}, {RTPrescriptionIndex: 2,
      FractionBasedRelationshipSequence: {ReferencedRTPrescriptionIndex: 1}}]
    breaks: [{RTPrescriptionIndex: 1}, {RTPrescriptionIndex: 2,
      FractionBasedRelationshipSequence: {ReferencedRTPrescriptionIndex: 2}}]

  - of: rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence/NumberOfIntervalFractions/value-range
    given: {FractionBasedRelationshipIntervalAnchor: START}
    keeps: {NumberOfIntervalFractions: 2}
    breaks: {NumberOfIntervalFractions: -2}

  - of: rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence/NumberOfIntervalFractions/value-range.2
    given: {FractionBasedRelationshipIntervalAnchor: END}
    keeps: {NumberOfIntervalFractions: -2}
    breaks: {NumberOfIntervalFractions: 2}

  - of: rt_enhanced_prescription/RTPrescriptionSequence/TeletherapyRadiationType/attribute-barred
    given: {TeletherapyRadiationType: PHOTON}
    keeps: {RadiotherapyTreatmentType: TELETHERAPY}
    breaks: {RadiotherapyTreatmentType: BRACHYTHERAPY}

  - of: rt_enhanced_prescription/RTPrescriptionSequence/BrachytherapySourceType/attribute-barred
    given: {BrachytherapySourceType: ISOTOPIC}
    keeps: {RadiotherapyTreatmentType: BRACHYTHERAPY}
    breaks: {RadiotherapyTreatmentType: TELETHERAPY}

  - of: rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/TherapeuticRoleTypeCodeSequence/implied-value
    given: {TherapeuticRoleTypeCodeSequence: 130049^DCM}
    keeps: {TherapeuticRoleCategoryCodeSequence: 130041^DCM}
    breaks: {TherapeuticRoleCategoryCodeSequence: 130042^DCM}

  - of: rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/TherapeuticRoleTypeCodeSequence/implied-value.2
    given: {TherapeuticRoleTypeCodeSequence: 130057^DCM}
    keeps: {TherapeuticRoleCategoryCodeSequence: 130042^DCM}
    breaks: {TherapeuticRoleCategoryCodeSequence: 130041^DCM}

  - of: rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/TherapeuticRoleTypeCodeSequence/implied-value.3
    given: {TherapeuticRoleTypeCodeSequence: 112171^DCM}
    keeps: {TherapeuticRoleCategoryCodeSequence: 130746^DCM}
    breaks: {TherapeuticRoleCategoryCodeSequence: 130041^DCM}

  - of: rt_treatment_phase_intent/IntendedRTTreatmentPhaseSequence/IntendedPhaseStartDate/implied-value
    given: {top.RTTreatmentPhaseIntentPresenceFlag: YES}
    keeps: [{IntendedPhaseStartDate: 20240101}, {IntendedPhaseStartDate: 20240201}]
    breaks: [{IntendedPhaseStartDate: 20240201}, {IntendedPhaseStartDate: 20240101}]

  - of: rt_treatment_phase_intent/IntendedRTTreatmentPhaseSequence/RTTreatmentPhaseIndex/item-number
    given: {top.RTTreatmentPhaseIntentPresenceFlag: YES}
    keeps: {RTTreatmentPhaseIndex: 1}
    breaks: {RTTreatmentPhaseIndex: 0}

  - of: rt_segment_annotation/RTSegmentAnnotationSequence/ReferencedSegmentReferenceIndex/item-reference
    given: {top.SegmentReferenceSequence: [{SegmentReferenceIndex: 1}]}
    keeps: {ReferencedSegmentReferenceIndex: 1}
    breaks: {ReferencedSegmentReferenceIndex: 9}

  - of: rt_segment_annotation/RTSegmentAnnotationSequence/item-key-repeated
    keeps: {RTSegmentAnnotationSequence: [{SegmentCharacteristicsPrecedence: 1},
      {SegmentCharacteristicsPrecedence: 2}]}
    breaks: {RTSegmentAnnotationSequence: [{SegmentCharacteristicsPrecedence: 1},
      {SegmentCharacteristicsPrecedence: 1}]}

  - of: rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence/implied-value
    given: {SegmentAnnotationTypeCodeSequence: 130049^DCM}
    keeps: {SegmentAnnotationCategoryCodeSequence: 130041^DCM}
    breaks: {SegmentAnnotationCategoryCodeSequence: 130042^DCM}

  - of: rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence/implied-value.2
    given: {SegmentAnnotationTypeCodeSequence: 130057^DCM}
    keeps: {SegmentAnnotationCategoryCodeSequence: 130042^DCM}
    breaks: {SegmentAnnotationCategoryCodeSequence: 130041^DCM}

  - of: rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence/implied-value.3
    given: {SegmentAnnotationTypeCodeSequence: 130069^DCM}
    keeps: {SegmentAnnotationCategoryCodeSequence: 130043^DCM}
    breaks: {SegmentAnnotationCategoryCodeSequence: 130041^DCM}

  - of: rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence/implied-value.4
    given: {SegmentAnnotationTypeCodeSequence: 130078^DCM}
    keeps: {SegmentAnnotationCategoryCodeSequence: 130045^DCM}
    breaks: {SegmentAnnotationCategoryCodeSequence: 130041^DCM}

  - of: rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence/implied-value.5
    given: {SegmentAnnotationTypeCodeSequence: 130048^DCM}
    keeps: {SegmentAnnotationCategoryCodeSequence: 130046^DCM}
    breaks: {SegmentAnnotationCategoryCodeSequence: 130041^DCM}

  - of: rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence/implied-value.6
    given: {SegmentAnnotationTypeCodeSequence: 130067^DCM}
    keeps: {SegmentAnnotationCategoryCodeSequence: 130047^DCM}
    breaks: {SegmentAnnotationCategoryCodeSequence: 130041^DCM}

  - of: rt_segment_annotation/RTSegmentAnnotationSequence/RecommendedPresentationOpacity/value-range
    keeps: {RecommendedPresentationOpacity: 0.5}
    breaks: {RecommendedPresentationOpacity: 50}

  - of: segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSegmentNumber/value-count
    given: {ReferencedSOPSequence: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.4}}
    keeps: {ReferencedSegmentNumber: 1}
    breaks: {ReferencedSegmentNumber: [1, 2]}

  - of: segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSOPSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.4}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence/ConceptualVolumeCombinationFlag/value-fixed
    keeps: {ConceptualVolumeCombinationFlag: YES}
    breaks: {ConceptualVolumeCombinationFlag: NO}

  - of: segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence/ConceptualVolumeSegmentationDefinedFlag/value-fixed
    keeps: {ConceptualVolumeSegmentationDefinedFlag: NO}
    breaks: {ConceptualVolumeSegmentationDefinedFlag: YES}

  - of: segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence/ConceptualVolumeConstituentSequence/ConstituentConceptualVolumeUID/item-reference
    at: segment_reference/SegmentReferenceSequence
    keeps: [{DirectSegmentReferenceSequence: {ConceptualVolumeUID: 1.2}},
      {CombinationSegmentReferenceSequence: {ConceptualVolumeUID: 1.3,
      ConceptualVolumeCombinationFlag: YES,
      ConceptualVolumeConstituentSequence: {ConstituentConceptualVolumeUID: 1.2}}}]
    breaks: [{DirectSegmentReferenceSequence: {ConceptualVolumeUID: 1.2}},
      {CombinationSegmentReferenceSequence: {ConceptualVolumeUID: 1.3,
      ConceptualVolumeCombinationFlag: YES,
      ConceptualVolumeConstituentSequence: {ConstituentConceptualVolumeUID: 1.9}}}]

  - of: segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence/ConceptualVolumeConstituentSequence/ConstituentConceptualVolumeUID/implied-reference
    at: segment_reference/SegmentReferenceSequence
    keeps: [{DirectSegmentReferenceSequence: {ConceptualVolumeUID: 1.2}},
      {CombinationSegmentReferenceSequence: {ConceptualVolumeUID: 1.3,
      ConceptualVolumeCombinationFlag: YES,
      ConceptualVolumeConstituentSequence: {ConstituentConceptualVolumeUID: 1.2}}},
      {CombinationSegmentReferenceSequence: {ConceptualVolumeUID: 1.4,
      ConceptualVolumeCombinationFlag: YES,
      ConceptualVolumeConstituentSequence: {ConstituentConceptualVolumeUID: 1.2}}}]
    breaks: [{DirectSegmentReferenceSequence: {ConceptualVolumeUID: 1.2}},
      {CombinationSegmentReferenceSequence: {ConceptualVolumeUID: 1.3,
      ConceptualVolumeCombinationFlag: YES,
      ConceptualVolumeConstituentSequence: {ConstituentConceptualVolumeUID: 1.2}}},
      {CombinationSegmentReferenceSequence: {ConceptualVolumeUID: 1.4,
      ConceptualVolumeCombinationFlag: YES,
      ConceptualVolumeConstituentSequence: {ConstituentConceptualVolumeUID: 1.3}}}]

  - of: segment_reference/SegmentReferenceSequence/item-key-repeated
    keeps: {SegmentReferenceSequence: [{DirectSegmentReferenceSequence: {ConceptualVolumeUID: 1.2}},
      {DirectSegmentReferenceSequence: {ConceptualVolumeUID: 1.3}}]}
    breaks:
      {SegmentReferenceSequence: [{DirectSegmentReferenceSequence: {ConceptualVolumeUID: 1.2}},
      {DirectSegmentReferenceSequence: {ConceptualVolumeUID: 1.2}}]}

  - of: segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence/ConceptualVolumeUID/item-key-repeated
    at: segment_reference/SegmentReferenceSequence
    keeps: [{DirectSegmentReferenceSequence: {ConceptualVolumeUID: 1.2}},
      {CombinationSegmentReferenceSequence: {ConceptualVolumeUID: 1.3,
      ConceptualVolumeCombinationFlag: YES,
      ConceptualVolumeConstituentSequence: {ConstituentConceptualVolumeUID: 1.2}}}]
    breaks: [{DirectSegmentReferenceSequence: {ConceptualVolumeUID: 1.2}},
      {CombinationSegmentReferenceSequence: {ConceptualVolumeUID: 1.2,
      ConceptualVolumeCombinationFlag: YES,
      ConceptualVolumeConstituentSequence: {ConstituentConceptualVolumeUID: 1.2}}}]

  - of: rt_radiation_set/TreatmentPositionGroupSequence/item-key-repeated
    keeps:
      {TreatmentPositionGroupSequence: [{ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}},
      {ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.3}}]}
    breaks:
      {TreatmentPositionGroupSequence: [{ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}},
      {ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}}]}

  - of: rt_radiation_set/TreatmentPositionGroupSequence/ReferencedRTRadiationSequence/ReferencedSOPInstanceUID/item-reference
    given: {top.RTRadiationSequence: [{ReferencedSOPInstanceUID: 1.2}]}
    keeps: {ReferencedSOPInstanceUID: 1.2}
    breaks: {ReferencedSOPInstanceUID: 1.3}

  - of: rt_radiation_set/RTRadiationSequence/ReferencedSOPInstanceUID/implied-reference
    given:
      {top.TreatmentPositionGroupSequence: {ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}}}
    keeps: {ReferencedSOPInstanceUID: 1.2}
    breaks: [{ReferencedSOPInstanceUID: 1.2}, {ReferencedSOPInstanceUID: 1.3}]

  - of: rt_radiation_set/TreatmentPositionGroupSequence/item-key-repeated.2
    keeps: {TreatmentPositionGroupSequence: [{TreatmentPositionGroupUID: 1.2},
      {TreatmentPositionGroupUID: 1.3}]}
    breaks: {TreatmentPositionGroupSequence: [{TreatmentPositionGroupUID: 1.2},
      {TreatmentPositionGroupUID: 1.2}]}

  - of: rt_radiation_set/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.8}

  - of: rt_radiation_set/RTRadiationSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.13}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}

  - of: rt_radiation_record_common/ReferencedRTInstanceSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.13}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}

  - of: rt_radiation_record_set/ReferencedRTRadiationRecordSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.17}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}

  - of: rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ReferencedRTRadiationSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.13}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}

  - of: rt_radiation_set_delivery_instruction/OmittedRadiationSequence/ReferencedRTRadiationSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.13}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}

  - of: rt_radiation_set/ReferencedRTPhysicianIntentSequence/ReferencedSOPClassUID/implied-value
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.10}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}

  - of: rt_physician_intent/RTPhysicianIntentSequence/RTPhysicianIntentPredecessorSequence/ReferencedSOPClassUID/implied-value
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.10}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}

  - of: rt_radiation_record_set/ReferencedRTRadiationSetSequence/ReferencedSOPClassUID/implied-value
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.12}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}

  - of: rt_radiation_set_delivery_instruction/ReferencedRTRadiationSetSequence/ReferencedSOPClassUID/implied-value
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.12}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}

  - of: rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ReferencedRTTreatmentPreparationSequence/ReferencedSOPClassUID/implied-value
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.22}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}

  - of: rt_dose_contribution/RadiationDoseIdentificationSequence/item-key-repeated
    keeps:
      {RadiationDoseIdentificationSequence: [{ConceptualVolumeSequence: {ConceptualVolumeUID: 1.2}},
      {ConceptualVolumeSequence: {ConceptualVolumeUID: 1.3}}]}
    breaks:
      {RadiationDoseIdentificationSequence: [{ConceptualVolumeSequence: {ConceptualVolumeUID: 1.2}},
      {ConceptualVolumeSequence: {ConceptualVolumeUID: 1.2}}]}

  - of: rt_dose_contribution/RadiationDoseSequence/item-key-repeated
    keeps:
      {RadiationDoseSequence: [{ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}},
      {ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.3}}]}
    breaks:
      {RadiationDoseSequence: [{ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}},
      {ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}}]}

  - of: rt_radiation_set/RTRadiationSequence/ReferencedSOPInstanceUID/item-reference
    given:
      {top.RadiationDoseSequence: {ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}}}
    keeps: {ReferencedSOPInstanceUID: 1.2}
    breaks: [{ReferencedSOPInstanceUID: 1.2}, {ReferencedSOPInstanceUID: 1.3}]

  - of: rt_dose_contribution/RadiationDoseSequence/ReferencedRTRadiationSequence/ReferencedSOPInstanceUID/item-reference
    given: {top.RTRadiationSequence: [{ReferencedSOPInstanceUID: 1.2}]}
    keeps: {ReferencedSOPInstanceUID: 1.2}
    breaks: {ReferencedSOPInstanceUID: 1.3}

  - of: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/ReferencedRadiationDoseIdentificationIndex/item-reference
    given: {top.RadiationDoseIdentificationSequence: [{RadiationDoseIdentificationIndex: 1}]}
    keeps: {ReferencedRadiationDoseIdentificationIndex: 1}
    breaks: {ReferencedRadiationDoseIdentificationIndex: 9}

  - of: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/implied-value
    keeps: {RadiationDoseValuesParametersSequence: [{ReferencedRadiationDoseIdentificationIndex: 1},
      {ReferencedRadiationDoseIdentificationIndex: 2}]}
    breaks:
      {RadiationDoseValuesParametersSequence: [{ReferencedRadiationDoseIdentificationIndex: 1},
      {ReferencedRadiationDoseIdentificationIndex: 1}]}

  - of: rt_dose_contribution_record/RadiationDoseSequence/item-key-repeated
    keeps:
      {RadiationDoseSequence: [{ReferencedRTRadiationRecordSequence: {ReferencedSOPInstanceUID: 1.2}},
      {ReferencedRTRadiationRecordSequence: {ReferencedSOPInstanceUID: 1.3}}]}
    breaks:
      {RadiationDoseSequence: [{ReferencedRTRadiationRecordSequence: {ReferencedSOPInstanceUID: 1.2}},
      {ReferencedRTRadiationRecordSequence: {ReferencedSOPInstanceUID: 1.2}}]}

  - of: rt_radiation_record_set/ReferencedRTRadiationRecordSequence/ReferencedSOPInstanceUID/item-reference
    given:
      {top.RadiationDoseSequence: {ReferencedRTRadiationRecordSequence: {ReferencedSOPInstanceUID: 1.2}}}
    keeps: {ReferencedSOPInstanceUID: 1.2}
    breaks: [{ReferencedSOPInstanceUID: 1.2}, {ReferencedSOPInstanceUID: 1.3}]

  - of: rt_dose_contribution_record/RadiationDoseSequence/ReferencedRTRadiationRecordSequence/ReferencedSOPInstanceUID/item-reference
    given: {top.ReferencedRTRadiationRecordSequence: [{ReferencedSOPInstanceUID: 1.2}]}
    keeps: {ReferencedSOPInstanceUID: 1.2}
    breaks: {ReferencedSOPInstanceUID: 1.3}

  - of: rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/ReferencedRadiationDoseIdentificationIndex/item-reference
    given: {top.RadiationDoseIdentificationSequence: [{RadiationDoseIdentificationIndex: 1}]}
    keeps: {ReferencedRadiationDoseIdentificationIndex: 1}
    breaks: {ReferencedRadiationDoseIdentificationIndex: 9}

  - of: rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/implied-value
    keeps: {RadiationDoseValuesParametersSequence: [{ReferencedRadiationDoseIdentificationIndex: 1},
      {ReferencedRadiationDoseIdentificationIndex: 2}]}
    breaks:
      {RadiationDoseValuesParametersSequence: [{ReferencedRadiationDoseIdentificationIndex: 1},
      {ReferencedRadiationDoseIdentificationIndex: 1}]}

  - of: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/value-count
    keeps: {RadiationDoseValuesParametersSequence: [{PrimaryDoseValueIndicator: YES},
      {PrimaryDoseValueIndicator: NO}]}
    breaks: {RadiationDoseValuesParametersSequence: [{PrimaryDoseValueIndicator: YES},
      {PrimaryDoseValueIndicator: YES}]}

  - of: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/DoseValuesSequence/item-key-repeated
    keeps: {DoseValuesSequence: [{RadiobiologicalDoseEffectFlag: YES},
      {RadiobiologicalDoseEffectFlag: NO}]}
    breaks: {DoseValuesSequence: [{RadiobiologicalDoseEffectFlag: YES},
      {RadiobiologicalDoseEffectFlag: YES}]}

  - of: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/DoseValuesSequence/MetersetToDoseMappingSequence/CumulativeMeterset/value-fixed
    keeps: [{CumulativeMeterset: 0}, {CumulativeMeterset: 2}]
    breaks: [{CumulativeMeterset: 1}, {CumulativeMeterset: 2}]

  - of: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/DoseValuesSequence/MetersetToDoseMappingSequence/RadiationDoseValue/value-fixed
    keeps: [{RadiationDoseValue: 0}, {RadiationDoseValue: 2}]
    breaks: [{RadiationDoseValue: 1}, {RadiationDoseValue: 2}]

  - of: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/DoseValuesSequence/MetersetToDoseMappingSequence/CumulativeMeterset/value-order
    keeps: [{CumulativeMeterset: 0}, {CumulativeMeterset: 2}]
    breaks: [{CumulativeMeterset: 0}, {CumulativeMeterset: 0}]

  - of: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/DoseValuesSequence/MetersetToDoseMappingSequence/RadiationDoseValue/value-order
    keeps: [{RadiationDoseValue: 0}, {RadiationDoseValue: 2}, {RadiationDoseValue: 2}]
    breaks: [{RadiationDoseValue: 0}, {RadiationDoseValue: 2}, {RadiationDoseValue: 1}]

  - of: rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/MetersetToDoseMappingSequence/CumulativeMeterset/value-fixed
    keeps: [{CumulativeMeterset: 0}, {CumulativeMeterset: 2}]
    breaks: [{CumulativeMeterset: 1}, {CumulativeMeterset: 2}]

  - of: rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/MetersetToDoseMappingSequence/RadiationDoseValue/value-fixed
    keeps: [{RadiationDoseValue: 0}, {RadiationDoseValue: 2}]
    breaks: [{RadiationDoseValue: 1}, {RadiationDoseValue: 2}]

  - of: rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/MetersetToDoseMappingSequence/CumulativeMeterset/value-order
    keeps: [{CumulativeMeterset: 0}, {CumulativeMeterset: 2}]
    breaks: [{CumulativeMeterset: 0}, {CumulativeMeterset: 0}]

  - of: rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/MetersetToDoseMappingSequence/RadiationDoseValue/value-order
    keeps: [{RadiationDoseValue: 0}, {RadiationDoseValue: 2}, {RadiationDoseValue: 2}]
    breaks: [{RadiationDoseValue: 0}, {RadiationDoseValue: 2}, {RadiationDoseValue: 1}]

  - of: rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/MetersetToDoseMappingSequence/CumulativeMeterset/value-fixed
    keeps: [{CumulativeMeterset: 0}, {CumulativeMeterset: 2}]
    breaks: [{CumulativeMeterset: 1}, {CumulativeMeterset: 2}]

  - of: rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/MetersetToDoseMappingSequence/RadiationDoseValue/value-fixed
    keeps: [{RadiationDoseValue: 0}, {RadiationDoseValue: 2}]
    breaks: [{RadiationDoseValue: 1}, {RadiationDoseValue: 2}]

  - of: rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/MetersetToDoseMappingSequence/CumulativeMeterset/value-order
    keeps: [{CumulativeMeterset: 0}, {CumulativeMeterset: 2}]
    breaks: [{CumulativeMeterset: 0}, {CumulativeMeterset: 0}]

  - of: rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/MetersetToDoseMappingSequence/RadiationDoseValue/value-order
    keeps: [{RadiationDoseValue: 0}, {RadiationDoseValue: 2}, {RadiationDoseValue: 2}]
    breaks: [{RadiationDoseValue: 0}, {RadiationDoseValue: 2}, {RadiationDoseValue: 1}]

  - of: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/values-disagree
    keeps:
      {RadiationDoseValuesParametersSequence: [{DoseValuesSequence: {MetersetToDoseMappingSequence: [{CumulativeMeterset: 0},
      {CumulativeMeterset: 100}]}},
      {DoseValuesSequence: {MetersetToDoseMappingSequence: [{CumulativeMeterset: 0},
      {CumulativeMeterset: 100}]}}]}
    breaks:
      {RadiationDoseValuesParametersSequence: [{DoseValuesSequence: {MetersetToDoseMappingSequence: [{CumulativeMeterset: 0},
      {CumulativeMeterset: 100}]}},
      {DoseValuesSequence: {MetersetToDoseMappingSequence: [{CumulativeMeterset: 0},
      {CumulativeMeterset: 80}]}}]}

  - of: c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/ReferencedRadiationGenerationModeIndex/item-reference
    given: {top.RadiationGenerationModeSequence: [{RadiationGenerationModeIndex: 1}],
      top.NumberOfRadiationGenerationModes: 1}
    keeps: {ReferencedRadiationGenerationModeIndex: 1}
    breaks: {ReferencedRadiationGenerationModeIndex: 9}

  - of: tomotherapeutic_beam/TomotherapeuticControlPointSequence/ReferencedRadiationGenerationModeIndex/item-reference
    given: {top.RadiationGenerationModeSequence: [{RadiationGenerationModeIndex: 1}],
      top.NumberOfRadiationGenerationModes: 1}
    keeps: {ReferencedRadiationGenerationModeIndex: 1}
    breaks: {ReferencedRadiationGenerationModeIndex: 9}

  - of: robotic_arm_path/RoboticPathControlPointSequence/ReferencedRadiationGenerationModeIndex/item-reference
    given: {top.RadiationGenerationModeSequence: [{RadiationGenerationModeIndex: 1}],
      top.NumberOfRadiationGenerationModes: 1}
    keeps: {ReferencedRadiationGenerationModeIndex: 1}
    breaks: {ReferencedRadiationGenerationModeIndex: 9}

  - of: rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence/ReferencedRadiationGenerationModeIndex/item-reference
    given: {top.RadiationGenerationModeSequence: [{RadiationGenerationModeIndex: 1}],
      top.NumberOfRadiationGenerationModes: 1}
    keeps: {ReferencedRadiationGenerationModeIndex: 1}
    breaks: {ReferencedRadiationGenerationModeIndex: 9}

  - of: rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence/attribute-barred
    keeps: {RTRadiationSalvageRecordControlPointSequence: [{SourceRollAngle: 5}, {}]}
    breaks: {SourceRollAngle: 5, RTRadiationSalvageRecordControlPointSequence: [{}, {}]}

  - of: rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence/ParallelRTBeamDelimiterPositions/attribute-barred
    keeps: {RTBeamLimitingDeviceOpeningSequence: {ParallelRTBeamDelimiterPositions: [2, 3]}}
    breaks: {ParallelRTBeamDelimiterPositions: [2, 3]}

  - of: tomotherapeutic_beam/TomotherapeuticControlPointSequence/TomotherapeuticLeafOpenDurations/value-count
    given: {top.RTRecordFlag: NO, top.NumberOfRTBeamLimitingDevices: 1,
      top.RTBeamLimitingDeviceDefinitionSequence: {DeviceTypeCodeSequence: 130333^DCM,
      ParallelRTBeamDelimiterDeviceSequence: {NumberOfParallelRTBeamDelimiters: 3,
      ParallelRTBeamDelimiterOpeningMode: BINARY}}}
    keeps: {TomotherapeuticLeafOpenDurations: [0.1, 0.2, 0.3]}
    breaks: {TomotherapeuticLeafOpenDurations: [0.1, 0.2]}

  - of: tomotherapeutic_beam/TomotherapeuticControlPointSequence/TomotherapeuticLeafInitialClosedDurations/value-count
    given: {top.RTRecordFlag: NO, top.NumberOfRTBeamLimitingDevices: 1,
      top.RTBeamLimitingDeviceDefinitionSequence: {DeviceTypeCodeSequence: 130333^DCM,
      ParallelRTBeamDelimiterDeviceSequence: {NumberOfParallelRTBeamDelimiters: 3,
      ParallelRTBeamDelimiterOpeningMode: BINARY}}}
    keeps: {TomotherapeuticLeafInitialClosedDurations: [0.1, 0.2, 0.3]}
    breaks: {TomotherapeuticLeafInitialClosedDurations: [0.1, 0.2]}

  - of: tomotherapeutic_beam/TomotherapeuticControlPointSequence/CumulativeMeterset/values-disagree
    given: {top.RTRecordFlag: NO, top.RadiationDosimeterUnitSequence: s^UCUM}
    keeps: [{CumulativeMeterset: 0, TomotherapeuticLeafOpenDurations: [0.4, 0.3],
      TomotherapeuticLeafInitialClosedDurations: [0, 0.1]}, {CumulativeMeterset: 0.5}]
    breaks: [{CumulativeMeterset: 0, TomotherapeuticLeafOpenDurations: [0.4, 0.3],
      TomotherapeuticLeafInitialClosedDurations: [0, 0.4]}, {CumulativeMeterset: 0.5}]

  - of: tomotherapeutic_beam/TomotherapeuticControlPointSequence/CumulativeMeterset/values-disagree.2
    given: {top.RTRecordFlag: NO, top.RadiationDosimeterUnitSequence: "{MU}^UCUM"}
    keeps: [{CumulativeMeterset: 0, TomotherapeuticLeafOpenDurations: [0.4, 0.3],
      TomotherapeuticLeafInitialClosedDurations: [0, 0.1], DeliveryRate: 10,
      DeliveryRateUnitSequence: "{MU}/s^UCUM"}, {CumulativeMeterset: 5}]
    breaks: [{CumulativeMeterset: 0, TomotherapeuticLeafOpenDurations: [0.4, 0.3],
      TomotherapeuticLeafInitialClosedDurations: [0, 0.4], DeliveryRate: 10,
      DeliveryRateUnitSequence: "{MU}/s^UCUM"}, {CumulativeMeterset: 5}]

  - of: rt_radiation_record_set/ClinicalFractionNumber/implied-value
    keeps: {ClinicalFractionNumber: 1}
    breaks: {ClinicalFractionNumber: 0}

  - of: rt_radiation_record_set/RTRadiationSetDeliveryNumber/implied-value
    keeps: {RTRadiationSetDeliveryNumber: 1}
    breaks: {RTRadiationSetDeliveryNumber: 0}

  - of: rt_radiation_set_delivery_instruction/ClinicalFractionNumber/implied-value
    keeps: {ClinicalFractionNumber: 1}
    breaks: {ClinicalFractionNumber: 0}

  - of: rt_radiation_set_delivery_instruction/RTRadiationSetDeliveryNumber/implied-value
    keeps: {RTRadiationSetDeliveryNumber: 1}
    breaks: {RTRadiationSetDeliveryNumber: 0}

  - of: rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/item-key-repeated
    keeps:
      {RTRadiationTaskSequence: [{ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}},
      {ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.3}}]}
    breaks:
      {RTRadiationTaskSequence: [{ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}},
      {ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}}]}

  - of: rt_radiation_set_delivery_instruction/OmittedRadiationSequence/item-key-repeated
    keeps:
      {OmittedRadiationSequence: [{ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}},
      {ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.3}}]}
    breaks:
      {OmittedRadiationSequence: [{ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}},
      {ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}}]}

  - of: rt_radiation_set_delivery_instruction/OmittedRadiationSequence/ReferencedRTRadiationSequence/ReferencedSOPInstanceUID/values-disagree
    given:
      {top.RTRadiationTaskSequence: {ReferencedRTRadiationSequence: {ReferencedSOPInstanceUID: 1.2}}}
    keeps: {ReferencedSOPInstanceUID: 1.3}
    breaks: {ReferencedSOPInstanceUID: 1.2}

  - of: rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ContinuationEndMeterset/values-disagree
    given: {TreatmentDeliveryContinuationFlag: YES, ContinuationStartMeterset: 50}
    keeps: {ContinuationEndMeterset: 80}
    breaks: {ContinuationEndMeterset: 20}

  - of: enhanced_rt_image_device/AcquisitionDeviceSequence/ReferencedDefinedDeviceIndex/attribute-barred
    given: {top.NumberOfAcquisitionDevices: 1}
    keeps: {}
    breaks: {ReferencedDefinedDeviceIndex: 1}

  - of: enhanced_rt_image_device/BeamModifierCoordinatesPresenceFlag/implied-value
    given: {NumberOfRTBeamLimitingDevices: 1,
      top.RTBeamLimitingDeviceDefinitionSequence: {DeviceTypeCodeSequence: 130331^DCM,
      ParallelRTBeamDelimiterDeviceSequence: [{}]}}
    keeps: {BeamModifierCoordinatesPresenceFlag: YES}
    breaks: {BeamModifierCoordinatesPresenceFlag: NO}

  - of: enhanced_rt_image/StopCumulativeMeterset/values-disagree
    given: {StartCumulativeMeterset: 5}
    keeps: {StopCumulativeMeterset: 8}
    breaks: {StopCumulativeMeterset: 2}

  - of: enhanced_rt_image/ImageType/values-disagree
    iod: enhanced_rt_image
    given: {NumberOfFrames: 2,
      PerFrameFunctionalGroupsSequence: [{RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL,
      PRIMARY, TREATMENT, IMAGE, ACQUIRED]}},
      {RTImageFrameGeneralContentSequence: {FrameType: [DERIVED, PRIMARY, TREATMENT, IMAGE,
      ACQUIRED]}}]}
    keeps: {ImageType: [MIXED, PRIMARY, TREATMENT, IMAGE, ACQUIRED]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE, ACQUIRED]}

  - of: enhanced_rt_image/ImageType/values-disagree.2
    iod: enhanced_rt_image
    given: {ImageType: [MIXED, PRIMARY, TREATMENT, IMAGE, ACQUIRED]}
    keeps: {NumberOfFrames: 2,
      PerFrameFunctionalGroupsSequence: [{RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL,
      PRIMARY, TREATMENT, IMAGE, ACQUIRED]}},
      {RTImageFrameGeneralContentSequence: {FrameType: [DERIVED, PRIMARY, TREATMENT, IMAGE,
      ACQUIRED]}}]}
    breaks: {NumberOfFrames: 2,
      PerFrameFunctionalGroupsSequence: [{RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL,
      PRIMARY, TREATMENT, IMAGE, ACQUIRED]}},
      {RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE,
      ACQUIRED]}}]}

  - of: enhanced_rt_image/ImageType/values-disagree.3
    iod: enhanced_rt_image
    given: {NumberOfFrames: 2,
      PerFrameFunctionalGroupsSequence: [{RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL,
      PRIMARY, TREATMENT, IMAGE, ACQUIRED]}},
      {RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE,
      ACQUIRED]}}]}
    keeps: {ImageType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE, ACQUIRED]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, PLANNED, IMAGE, ACQUIRED]}

  - of: enhanced_rt_image/ImageType/implied-value
    iod: enhanced_rt_image
    given: {NumberOfFrames: 2,
      PerFrameFunctionalGroupsSequence: [{RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL,
      PRIMARY, TREATMENT, IMAGE, ACQUIRED]}},
      {RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL, PRIMARY, PLANNED, IMAGE,
      ACQUIRED]}}]}
    keeps: {ImageType: [ORIGINAL, PRIMARY, MIXED, IMAGE, ACQUIRED]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE, ACQUIRED]}

  - of: enhanced_rt_image/ImageType/values-disagree.4
    iod: enhanced_rt_image
    given: {ImageType: [ORIGINAL, PRIMARY, MIXED, IMAGE, ACQUIRED]}
    keeps: {NumberOfFrames: 2,
      PerFrameFunctionalGroupsSequence: [{RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL,
      PRIMARY, TREATMENT, IMAGE, ACQUIRED]}},
      {RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL, PRIMARY, PLANNED, IMAGE,
      ACQUIRED]}}]}
    breaks: {NumberOfFrames: 2,
      PerFrameFunctionalGroupsSequence: [{RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL,
      PRIMARY, TREATMENT, IMAGE, ACQUIRED]}},
      {RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE,
      ACQUIRED]}}]}

  - of: enhanced_rt_image/ImageType/values-disagree.5
    iod: enhanced_rt_image
    given: {NumberOfFrames: 2,
      PerFrameFunctionalGroupsSequence: [{RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL,
      PRIMARY, TREATMENT, IMAGE, ACQUIRED]}},
      {RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL, PRIMARY, TREATMENT, DOSE,
      ACQUIRED]}}]}
    keeps: {ImageType: [ORIGINAL, PRIMARY, TREATMENT, MIXED, ACQUIRED]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE, ACQUIRED]}

  - of: enhanced_rt_image/ImageType/values-disagree.6
    iod: enhanced_rt_image
    given: {ImageType: [ORIGINAL, PRIMARY, TREATMENT, MIXED, ACQUIRED]}
    keeps: {NumberOfFrames: 2,
      PerFrameFunctionalGroupsSequence: [{RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL,
      PRIMARY, TREATMENT, IMAGE, ACQUIRED]}},
      {RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL, PRIMARY, TREATMENT, DOSE,
      ACQUIRED]}}]}
    breaks: {NumberOfFrames: 2,
      PerFrameFunctionalGroupsSequence: [{RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL,
      PRIMARY, TREATMENT, IMAGE, ACQUIRED]}},
      {RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE,
      ACQUIRED]}}]}

  - of: enhanced_rt_image/ImageType/values-disagree.7
    iod: enhanced_rt_image
    given: {NumberOfFrames: 2,
      PerFrameFunctionalGroupsSequence: [{RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL,
      PRIMARY, TREATMENT, IMAGE, ACQUIRED]}},
      {RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE,
      PREDICTED]}}]}
    keeps: {ImageType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE, MIXED]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE, ACQUIRED]}

  - of: enhanced_rt_image/ImageType/values-disagree.8
    iod: enhanced_rt_image
    given: {ImageType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE, MIXED]}
    keeps: {NumberOfFrames: 2,
      PerFrameFunctionalGroupsSequence: [{RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL,
      PRIMARY, TREATMENT, IMAGE, ACQUIRED]}},
      {RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE,
      PREDICTED]}}]}
    breaks: {NumberOfFrames: 2,
      PerFrameFunctionalGroupsSequence: [{RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL,
      PRIMARY, TREATMENT, IMAGE, ACQUIRED]}},
      {RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE,
      ACQUIRED]}}]}

  - of: enhanced_rt_image/ImageType/value-count
    given: {shared.RTImageFrameGeneralContentSequence: {FrameType: [ORIGINAL, PRIMARY, TREATMENT,
      IMAGE, ACQUIRED]}}
    keeps: {ImageType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE, ACQUIRED]}
    breaks: {ImageType: [ORIGINAL, PRIMARY]}

  - of: rt_image_frame_general_content/RTImageFrameGeneralContentSequence/FrameType/value-fixed.2
    keeps: {FrameType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE, ACQUIRED]}
    breaks: {FrameType: [ORIGINAL, SECONDARY, TREATMENT, IMAGE, ACQUIRED]}

  - of: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/value-count
    given: {AcquisitionTaskWorkitemCodeSequence: 121702^DCM}
    keeps: {AcquisitionSubtaskSequence: [{}]}
    breaks: {AcquisitionSubtaskSequence: [{}, {}]}

  - of: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/value-count.2
    given: {AcquisitionTaskWorkitemCodeSequence: 121703^DCM}
    keeps: {AcquisitionSubtaskSequence: [{}, {}]}
    breaks: {AcquisitionSubtaskSequence: [{}]}

  - of: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/ReferencedDeviceIndex/item-reference
    given: {top.AcquisitionDeviceSequence: [{DeviceIndex: 1}], top.NumberOfAcquisitionDevices: 2}
    keeps: {ReferencedDeviceIndex: 1}
    breaks: {ReferencedDeviceIndex: 9}

  - of: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/AdditionalRTAccessoryDeviceSequence/ReferencedDeviceIndex/item-reference
    given: {top.GeneralAccessoryDefinitionSequence: [{DeviceIndex: 1}],
      top.NumberOfGeneralAccessories: 1}
    keeps: {ReferencedDeviceIndex: 1}
    breaks: {ReferencedDeviceIndex: 9}

  - of: rt_physician_intent/RTPhysicianIntentSequence/RTPhysicianIntentIndex/check
    keeps: {RTPhysicianIntentIndex: 1}
    breaks: {RTPhysicianIntentIndex: 0}

  - of: rt_enhanced_prescription/RTPrescriptionSequence/RTPrescriptionIndex/check
    keeps: {RTPrescriptionIndex: 1}
    breaks: {RTPrescriptionIndex: 0}

  - of: rt_segment_annotation/RTSegmentAnnotationSequence/RTSegmentAnnotationIndex/check
    keeps: {RTSegmentAnnotationIndex: 1}
    breaks: {RTSegmentAnnotationIndex: 0}

  - of: rt_segment_annotation/RTSegmentAnnotationSequence/SegmentedRTAccessoryDeviceSequence/DeviceIndex/check
    keeps: {DeviceIndex: 1}
    breaks: {DeviceIndex: 0}

  - of: segment_reference/SegmentReferenceSequence/SegmentReferenceIndex/check
    keeps: {SegmentReferenceIndex: 1}
    breaks: {SegmentReferenceIndex: 0}

  - of: rt_dose_contribution/RadiationDoseIdentificationSequence/RadiationDoseIdentificationIndex/check
    keeps: {RadiationDoseIdentificationIndex: 1}
    breaks: {RadiationDoseIdentificationIndex: 0}

  - of: rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/ExpectedInVivoMeasurementValueIndex/check
    keeps: {ExpectedInVivoMeasurementValueIndex: 1}
    breaks: {ExpectedInVivoMeasurementValueIndex: 0}

  - of: rt_delivery_device_common/RTBeamModifierDefinitionDistance/check
    keeps: {RTBeamModifierDefinitionDistance: 0}
    breaks: {RTBeamModifierDefinitionDistance: -1}

  - of: c_arm_photon_electron_beam/NumberOfRTControlPoints/check
    keeps: {NumberOfRTControlPoints: 2}
    breaks: {NumberOfRTControlPoints: 1}

  - of: c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/check-NumberOfRTControlPoints
    keeps: {NumberOfRTControlPoints: 2, CArmPhotonElectronControlPointSequence: [{}, {}]}
    breaks: {NumberOfRTControlPoints: 3, CArmPhotonElectronControlPointSequence: [{}, {}]}

  - of: tomotherapeutic_beam/NumberOfRTControlPoints/check
    keeps: {NumberOfRTControlPoints: 2}
    breaks: {NumberOfRTControlPoints: 1}

  - of: tomotherapeutic_beam/TomotherapeuticControlPointSequence/check-NumberOfRTControlPoints
    keeps: {NumberOfRTControlPoints: 2, TomotherapeuticControlPointSequence: [{}, {}]}
    breaks: {NumberOfRTControlPoints: 3, TomotherapeuticControlPointSequence: [{}, {}]}

  - of: robotic_arm_path/NumberOfRTControlPoints/check
    keeps: {NumberOfRTControlPoints: 2}
    breaks: {NumberOfRTControlPoints: 1}

  - of: robotic_arm_path/RoboticPathControlPointSequence/check-NumberOfRTControlPoints
    keeps: {NumberOfRTControlPoints: 2, RoboticPathControlPointSequence: [{}, {}]}
    breaks: {NumberOfRTControlPoints: 3, RoboticPathControlPointSequence: [{}, {}]}

  - of: rt_dose_contribution_record/RadiationDoseIdentificationSequence/RadiationDoseIdentificationIndex/check
    keeps: {RadiationDoseIdentificationIndex: 1}
    breaks: {RadiationDoseIdentificationIndex: 0}

  - of: rt_radiation_salvage_record/NumberOfRTControlPoints/check
    keeps: {NumberOfRTControlPoints: 2}
    breaks: {NumberOfRTControlPoints: 1}

  - of: rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence/check-NumberOfRTControlPoints
    keeps: {NumberOfRTControlPoints: 2, RTRadiationSalvageRecordControlPointSequence: [{}, {}]}
    breaks: {NumberOfRTControlPoints: 3, RTRadiationSalvageRecordControlPointSequence: [{}, {}]}

  - of: rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/RadiationOrderIndex/check
    keeps: {RadiationOrderIndex: 1}
    breaks: {RadiationOrderIndex: 0}

  - of: enhanced_rt_image_device/RTBeamModifierDefinitionDistance/check
    keeps: {RTBeamModifierDefinitionDistance: 0}
    breaks: {RTBeamModifierDefinitionDistance: -1}

  - of: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionTaskIndex/check
    keeps: {AcquisitionTaskIndex: 1}
    breaks: {AcquisitionTaskIndex: 0}

  - of: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/AcquisitionSubtaskIndex/check
    keeps: {AcquisitionSubtaskIndex: 1}
    breaks: {AcquisitionSubtaskIndex: 0}

  - of: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/RTBeamModifierDefinitionDistance/check
    given: {RTDeviceDistanceReferenceLocationCodeSequence: 130358^DCM}
    keeps: {RTBeamModifierDefinitionDistance: 0}
    breaks: {RTBeamModifierDefinitionDistance: -1}

  - of: iod/rt_physician_intent/Modality/iod-value
    keeps: {Modality: RTINTENT}
    breaks: {Modality: RTPLAN}

  - of: iod/rt_segment_annotation/Modality/iod-value
    keeps: {Modality: RTSEGANN}
    breaks: {Modality: RTPLAN}

  - of: iod/rt_radiation_set/Modality/iod-value
    keeps: {Modality: RTRAD}
    breaks: {Modality: RTPLAN}

  - of: iod/c_arm_photon_electron_radiation/Modality/iod-value
    keeps: {Modality: RTRAD}
    breaks: {Modality: RTPLAN}

  - of: iod/tomotherapeutic_radiation/Modality/iod-value
    keeps: {Modality: RTRAD}
    breaks: {Modality: RTPLAN}

  - of: iod/robotic_arm_radiation/Modality/iod-value
    keeps: {Modality: RTRAD}
    breaks: {Modality: RTPLAN}

  - of: iod/rt_radiation_salvage_record/Modality/iod-value
    keeps: {Modality: RTRAD}
    breaks: {Modality: RTPLAN}

  - of: iod/c_arm_photon_electron_radiation_record/Modality/iod-value
    keeps: {Modality: RTRAD}
    breaks: {Modality: RTPLAN}

  - of: iod/tomotherapeutic_radiation_record/Modality/iod-value
    keeps: {Modality: RTRAD}
    breaks: {Modality: RTPLAN}

  - of: iod/robotic_arm_radiation_record/Modality/iod-value
    keeps: {Modality: RTRAD}
    breaks: {Modality: RTPLAN}

  - of: iod/rt_radiation_set_delivery_instruction/Modality/iod-value
    keeps: {Modality: PLAN}
    breaks: {Modality: RTPLAN}

  - of: iod/rt_treatment_preparation/Modality/iod-value
    keeps: {Modality: PLAN}
    breaks: {Modality: RTPLAN}

  - of: iod/enhanced_rt_image/Modality/iod-value
    keeps: {Modality: RTIMAGE}
    breaks: {Modality: RTPLAN}

  - of: iod/enhanced_continuous_rt_image/Modality/iod-value
    keeps: {Modality: RTIMAGE}
    breaks: {Modality: RTPLAN}

  - of: iod/rt_patient_position_acquisition_instruction/Modality/iod-value
    keeps: {Modality: PLAN}
    breaks: {Modality: RTPLAN}

  - of: image_pixel_description/SamplesPerPixel/samples-per-pixel
    iod: enhanced_rt_image
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: image_pixel_description/HighBit/check-BitsStored
    iod: enhanced_rt_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSegmentNumber/required
    given: {ReferencedSOPSequence: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.4}}
    keeps: {ReferencedSegmentNumber: 1}
    breaks: {}

  - of: segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedFiducialsUID/required
    given: {ReferencedSOPSequence: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.2}}
    keeps: {ReferencedFiducialsUID: 1.2}
    breaks: {}

  - of: segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedROINumber/required
    given: {ReferencedSOPSequence: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.3}}
    keeps: {ReferencedROINumber: 1}
    breaks: {}

  - of: segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSurfaceNumber/required
    given: {ReferencedSOPSequence: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.68.1}}
    keeps: {ReferencedSurfaceNumber: 1}
    breaks: {}

  - of: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/allowed
    at: segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence
    given: {ConceptualVolumeCombinationFlag: YES, ConceptualVolumeSegmentationDefinedFlag: NO}
    keeps: {ConceptualVolumeConstituentSequence: [{}]}
    breaks:
      {ConceptualVolumeConstituentSequence: {ConceptualVolumeConstituentSegmentationReferenceSequence: [{}]}}

  - of: rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/check-RadiationDoseIdentificationSequence
    given: {top.RadiationDoseIdentificationSequence: [{}, {}]}
    keeps: {RadiationDoseValuesParametersSequence: [{}, {}]}
    breaks: {RadiationDoseValuesParametersSequence: [{}]}

  - of: rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/check-RadiationDoseIdentificationSequence
    given: {top.RadiationDoseIdentificationSequence: [{}, {}]}
    keeps: {RadiationDoseValuesParametersSequence: [{}, {}]}
    breaks: {RadiationDoseValuesParametersSequence: [{}]}

  - of: enhanced_rt_image/ImageType/enumerated-2
    keeps: {ImageType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE, ACQUIRED]}
    breaks: {ImageType: [ORIGINAL, SECONDARY, TREATMENT, IMAGE, ACQUIRED]}

  - of: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/not-empty
    keeps: {AcquisitionSubtaskSequence: [{}]}
    breaks: {AcquisitionSubtaskSequence: ~}
