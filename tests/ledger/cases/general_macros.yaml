# Codes, the general macros and the model of an IOD (PS3.3 8, 10, A.1, C.1, C.2.2.1.1).
cases:
  - of: basic_code_sequence/URNCodeValue/value-form
    keeps: {URNCodeValue: "urn:lex:us:federal:codified.regulation:2013-04-25;45CFR164"}
    breaks: {URNCodeValue: "urn:12345"}

  - of: basic_code_sequence/LongCodeValue/value-form
    keeps: {LongCodeValue: 621566751000087104}
    breaks: {LongCodeValue: "ftp://example.org/codes/76752008"}

  - of: basic_code_sequence/CodeValue/implied-value
    keeps: {CodeValue: 76752008}
    breaks: {CodeValue: "urn:oid:1.2.3"}

  - of: basic_code_sequence/CodeMeaning/value-form
    keeps: {CodeValue: 1, CodingSchemeDesignator: UCUM, CodeMeaning: no units}
    breaks: {CodeValue: 1, CodingSchemeDesignator: UCUM, CodeMeaning: 1}

  - of: basic_code_sequence/CodingSchemeDesignator/value-form
    keeps: {CodeValue: 1.2.3, CodingSchemeDesignator: ISO_OID}
    breaks: {CodeValue: HOSPITAL, CodingSchemeDesignator: ISO_OID}

  - of: basic_code_sequence/CodingSchemeVersion/attribute-demanded
    keeps: {CodeValue: I.D.1, CodingSchemeDesignator: BI, CodingSchemeVersion: "3.0"}
    breaks: {CodeValue: I.D.1, CodingSchemeDesignator: BI}

  - of: enhanced_code_sequence/ContextGroupVersion/value-form
    given: {MappingResource: DCMR, ContextIdentifier: 4031}
    keeps: {ContextGroupVersion: 20020904}
    breaks: {ContextGroupVersion: 20020904120000+0100}

  - of: enhanced_code_sequence/ContextGroupVersion/implied-value
    given: {MappingResource: DCMR, ContextIdentifier: 4031}
    keeps: {ContextGroupVersion: 20020904}
    breaks: {ContextGroupVersion: 20020904000000}

  - of: enhanced_code_sequence/ContextIdentifier/value-form
    given: {MappingResource: DCMR}
    keeps: {ContextIdentifier: 4031}
    breaks: {ContextIdentifier: CID 4031}

  - of: sop_common/ContextGroupIdentificationSequence/ContextGroupVersion/value-form
    given: {MappingResource: DCMR, ContextIdentifier: 4031}
    keeps: {ContextGroupVersion: 20020904}
    breaks: {ContextGroupVersion: 20020904120000+0100}

  - of: sop_common/ContextGroupIdentificationSequence/ContextGroupVersion/implied-value
    given: {MappingResource: DCMR, ContextIdentifier: 4031}
    keeps: {ContextGroupVersion: 20020904}
    breaks: {ContextGroupVersion: 20020904000000}

  - of: sop_common/ContextGroupIdentificationSequence/ContextIdentifier/value-form
    given: {MappingResource: DCMR}
    keeps: {ContextIdentifier: 4031}
    breaks: {ContextIdentifier: CID 4031}

  - of: person_identification/PersonIdentificationCodeSequence/CodeMeaning/implied-value
    keeps: {CodeMeaning: Smith^John}
    breaks: {CodeMeaning: John Smith}

  - of: content_item/RationalDenominatorValue/value-range
    given: {ValueType: NUMERIC, NumericValue: 0.5, RationalNumeratorValue: 1}
    keeps: {RationalDenominatorValue: 2}
    breaks: {RationalDenominatorValue: 0}

  - of: content_item/FloatingPointValue/implied-value
    given: {ValueType: NUMERIC, NumericValue: 0.5, RationalNumeratorValue: 1}
    keeps: {FloatingPointValue: 0.5}
    breaks: {FloatingPointValue: 5}

  - of: content_item/RationalNumeratorValue/implied-value
    given: {ValueType: NUMERIC, NumericValue: 0.5, RationalDenominatorValue: 2}
    keeps: {RationalNumeratorValue: 1}
    breaks: {RationalNumeratorValue: 9}

  - of: content_item/ObservationStartDateTime/implied-value
    given: {ObservationDateTime: 20200102}
    keeps: {ObservationStartDateTime: 20200101}
    breaks: {ObservationStartDateTime: 20200105}

  - of: content_item/ReferencedSOPSequence/ReferencedFrameNumber/frame-number-range
    given: {parent.ValueType: IMAGE}
    keeps: {ReferencedFrameNumber: [1, 2]}
    breaks: {ReferencedFrameNumber: [0, 1]}

  - of: image_sop_instance_reference/ReferencedFrameNumber/frame-number-range
    keeps: {ReferencedFrameNumber: [1, 2]}
    breaks: {ReferencedFrameNumber: [0, 1]}

  - of: referenced_instances_and_access/ReferencedSOPSequence/ReferencedFrameNumber/frame-number-range
    keeps: {ReferencedFrameNumber: [1, 2]}
    breaks: {ReferencedFrameNumber: [0, 1]}

  - of: storage/STOWRSStorageSequence/StorageURL/value-form
    keeps: {StorageURL: "https://example.org/studies"}
    breaks: {StorageURL: example.org/studies}

  - of: referenced_instances_and_access/WADORetrievalSequence/RetrieveURI/value-form
    keeps: {RetrieveURI: "https://example.org/wado"}
    breaks: {RetrieveURI: "/wado"}

  - of: assertion/PertinentDocumentsSequence/RetrieveURI/value-form
    keeps: {RetrieveURI: "https://example.org/wado"}
    breaks: {RetrieveURI: "/wado"}

  - of: series_and_instance_reference/ReferencedSeriesSequence/values-disagree
    keeps: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2,
      ReferencedInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}, {SeriesInstanceUID: 1.3,
      ReferencedInstanceSequence: [{ReferencedSOPInstanceUID: 1.3.1}]}]}
    breaks: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2,
      ReferencedInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}, {SeriesInstanceUID: 1.3,
      ReferencedInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}]}

  - of: general_contributing_sources/ContributingSOPInstancesReferenceSequence/ReferencedSeriesSequence/values-disagree
    keeps: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2,
      ReferencedInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}, {SeriesInstanceUID: 1.3,
      ReferencedInstanceSequence: [{ReferencedSOPInstanceUID: 1.3.1}]}]}
    breaks: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2,
      ReferencedInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}, {SeriesInstanceUID: 1.3,
      ReferencedInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}]}

  - of:
      - sc_image/NominalScannedPixelSpacing/pixel-spacing
      - sc_multi_frame_image/NominalScannedPixelSpacing/pixel-spacing
    given: {top.Rows: 2, ConversionType: DF}
    keeps: {NominalScannedPixelSpacing: [1, 1]}
    breaks: {NominalScannedPixelSpacing: [0, 1]}

  - of: digital_x_ray_detector/DetectorElementSpacing/pixel-spacing
    given: {top.Rows: 2}
    keeps: {DetectorElementSpacing: [1, 1]}
    breaks: {DetectorElementSpacing: [0, 1]}

  - of: rt_image/ImagePlanePixelSpacing/pixel-spacing
    given: {top.Rows: 2}
    keeps: {ImagePlanePixelSpacing: [1, 1]}
    breaks: {ImagePlanePixelSpacing: [0, 1]}

  - of:
      - ophthalmic_optical_coherence_tomography_en_face_image/PixelSpacing/pixel-spacing
      - ophthalmic_thickness_map/PixelSpacing/pixel-spacing
    given: {top.Rows: 2}
    keeps: {PixelSpacing: [1, 1]}
    breaks: {PixelSpacing: [0, 1]}

  - of: ct_reconstruction/CTReconstructionSequence/ReconstructionPixelSpacing/pixel-spacing
    given: {top.Rows: 2}
    keeps: {ReconstructionPixelSpacing: [1, 1]}
    breaks: {ReconstructionPixelSpacing: [0, 1]}

  - of: x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/ImagerPixelSpacing/pixel-spacing
    given: {top.Rows: 2}
    keeps: {ImagerPixelSpacing: [1, 1]}
    breaks: {ImagerPixelSpacing: [0, 1]}

  - of: x_ray_projection_pixel_calibration/ProjectionPixelCalibrationSequence/ObjectPixelSpacingInCenterOfBeam/pixel-spacing
    given: {top.Rows: 2, DistanceObjectToTableTop: 100}
    keeps: {ObjectPixelSpacingInCenterOfBeam: [1, 1]}
    breaks: {ObjectPixelSpacingInCenterOfBeam: [0, 1]}

  - of: breast_tomosynthesis_contributing_sources/ContributingSourcesSequence/DetectorElementSpacing/pixel-spacing
    given: {Rows: 2}
    keeps: {DetectorElementSpacing: [1, 1]}
    breaks: {DetectorElementSpacing: [0, 1]}

  - of:
      - x_ray_3d_angiographic_image_contributing_sources/ContributingSourcesSequence/ImagerPixelSpacing/pixel-spacing
      - x_ray_3d_craniofacial_image_contributing_sources/ContributingSourcesSequence/ImagerPixelSpacing/pixel-spacing
    given: {Rows: 2}
    keeps: {ImagerPixelSpacing: [1, 1]}
    breaks: {ImagerPixelSpacing: [0, 1]}

  - of: performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReconstructionPixelSpacing/pixel-spacing
    given: {Rows: 2}
    keeps: {ReconstructionPixelSpacing: [1, 1]}
    breaks: {ReconstructionPixelSpacing: [0, 1]}

  - of: roi_contour/ROIContourSequence/SourcePixelPlanesCharacteristicsSequence/PixelSpacing/pixel-spacing
    given: {Rows: 2}
    keeps: {PixelSpacing: [1, 1]}
    breaks: {PixelSpacing: [0, 1]}

  - of: rt_beams/BeamSequence/CompensatorSequence/CompensatorPixelSpacing/pixel-spacing
    given: {CompensatorRows: 2, parent.NumberOfCompensators: 1}
    keeps: {CompensatorPixelSpacing: [1, 1]}
    breaks: {CompensatorPixelSpacing: [0, 1]}

  - of: rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/CompensatorPixelSpacing/pixel-spacing
    given: {CompensatorRows: 2, parent.NumberOfCompensators: 1}
    keeps: {CompensatorPixelSpacing: [1, 1]}
    breaks: {CompensatorPixelSpacing: [0, 1]}

  - of: displayed_area/DisplayedAreaSelectionSequence/PresentationPixelSpacing/pixel-spacing
    given: {PresentationSizeMode: TRUE SIZE}
    keeps: {PresentationPixelSpacing: [1, 1]}
    breaks: {PresentationPixelSpacing: [-1, 1]}

  - of: displayed_area/DisplayedAreaSelectionSequence/PresentationPixelSpacing/implied-value
    given: {PresentationSizeMode: TRUE SIZE}
    keeps: {PresentationPixelSpacing: [1, 1]}
    breaks: {PresentationPixelSpacing: [0, 1]}

  - of: general_contributing_sources/OperatorIdentificationSequence/value-count
    given: {OperatorIdentificationSequence: [{InstitutionName: X}, {InstitutionName: Y}]}
    keeps: {OperatorsName: [A^B, C^D]}
    breaks: {OperatorsName: A^B}

  - of: hl7v2_hierarchic_designator/UniversalEntityID/value-form
    given: {UniversalEntityIDType: ISO}
    keeps: {UniversalEntityID: 1.2.3}
    breaks: {UniversalEntityID: HOSPITAL}

  - of: issuer_of_patient_id/IssuerOfPatientIDQualifiersSequence/UniversalEntityID/value-form
    given: {UniversalEntityIDType: ISO}
    keeps: {UniversalEntityID: 1.2.3}
    breaks: {UniversalEntityID: HOSPITAL}

  - of: performed_procedure_step_summary/PerformedProcedureStepEndDate/implied-value
    given: {PerformedProcedureStepStartDate: 20200102}
    keeps: {PerformedProcedureStepEndDate: 20200102}
    breaks: {PerformedProcedureStepEndDate: 20190102}

  - of: selector_attribute/SelectorSequencePointerPrivateCreator/values-disagree
    given: {SelectorSequencePointer: [BeamSequence, 0x00090001]}
    keeps: {SelectorSequencePointerPrivateCreator: [~, ACME]}
    breaks: {SelectorSequencePointerPrivateCreator: [ACME, ACME]}

  - of: selector_attribute/SelectorSequencePointerItems/value-range
    given: {SelectorSequencePointer: [BeamSequence, 0x00090001]}
    keeps: {SelectorSequencePointerItems: [0, 1]}
    breaks: {SelectorSequencePointerItems: [-1, 1]}

  - of: extended_selector_attribute/SelectorAttributeVR/value-form
    keeps: {SelectorAttributeVR: DS}
    breaks: {SelectorAttributeVR: XX}

  - of: selector_attribute/SelectorValueNumber/value-fixed
    given: {SelectorAttribute: KVP}
    keeps: {SelectorValueNumber: 1}
    breaks: {SelectorValueNumber: 0}

  - of: extended_selector_attribute/SelectorAttributeKeyword/values-disagree
    given: {SelectorAttribute: PatientAge}
    keeps: {SelectorAttributeKeyword: PatientAge}
    breaks: {SelectorAttributeKeyword: PatientsAge}

  - of: extended_selector_attribute/SelectorAttributeVR/values-disagree
    given: {SelectorAttribute: SmallestImagePixelValue}
    keeps: {SelectorAttributeVR: SS}
    breaks: {SelectorAttributeVR: DS}

  - of: selector_attribute/SelectorAttribute/value-form
    keeps: {SelectorAttribute: 0x00090001}
    breaks: {SelectorAttribute: 0x00091001}

  - of: selector_attribute/SelectorSequencePointer/value-form
    keeps: {SelectorSequencePointer: [BeamSequence, 0x00090001]}
    breaks: {SelectorSequencePointer: [BeamSequence, 0x00091001]}

  - of: selector_attribute/SelectorSequencePointer/value-fixed
    keeps: {SelectorSequencePointer: [BeamSequence, 0x00090001]}
    breaks: {SelectorSequencePointer: [BeamSequence, BeamName]}

  - of: mandatory_view_and_slice_progression_direction/SliceProgressionDirection/attribute-demanded
    iod: enhanced_us_volume
    given: {SliceProgressionDirection: APEX_TO_BASE}
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{}]}]}

  - of: optional_view_and_slice_progression_direction/SliceProgressionDirection/attribute-demanded
    iod: enhanced_mr_image
    given: {SliceProgressionDirection: APEX_TO_BASE}
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{}]}]}

  - of: attribute_value_constraint/ConstraintValueSequence/value-count
    given: {ConstraintType: RANGE_INCL, SelectorAttributeVR: DS}
    keeps: {ConstraintValueSequence: [{SelectorDSValue: 1}, {SelectorDSValue: 2}]}
    breaks: {ConstraintValueSequence: [{SelectorDSValue: 1}]}

  - of: attribute_value_constraint/ConstraintValueSequence/value-order
    given: {ConstraintType: RANGE_INCL, SelectorAttributeVR: DS}
    keeps: {ConstraintValueSequence: [{SelectorDSValue: 1}, {SelectorDSValue: 2}]}
    breaks: {ConstraintValueSequence: [{SelectorDSValue: 2}, {SelectorDSValue: 1}]}

  - of: attribute_value_constraint/ConstraintValueSequence/SelectorCodeSequenceValue/value-count
    given: {parent.ConstraintType: EQUAL, parent.SelectorAttributeVR: SQ}
    keeps: {SelectorCodeSequenceValue: [1^DCM]}
    breaks: {SelectorCodeSequenceValue: [1^DCM, 2^DCM]}

  - of: attribute_value_constraint/ConstraintValueSequence/value-count.2
    given: {ConstraintType: EQUAL, SelectorAttributeVR: DS}
    keeps: {ConstraintValueSequence: [{SelectorDSValue: 1}]}
    breaks: {ConstraintValueSequence: [{SelectorDSValue: [1, 2]}]}

  - of: attribute_value_constraint/ConstraintValueSequence/SelectorUIValue/attribute-demanded
    given: {parent.ConstraintType: MEMBER_OF_CID, parent.SelectorAttributeVR: SQ}
    keeps: {SelectorUIValue: 1.2.840.10008.6.1.37}
    breaks: {SelectorCodeSequenceValue: 1^DCM}

  - of: attribute_value_constraint/ConstraintValueSequence/SelectorUIValue/value-fixed
    given: {parent.ConstraintType: MEMBER_OF_CID, parent.SelectorAttributeVR: UI}
    keeps: {SelectorUIValue: 1.2.840.10008.6.1.37}
    breaks: {SelectorUIValue: 1.2.840.10008.2.16.4}

  - of: attribute_value_constraint/ConstraintType/values-disagree
    keeps: {ConstraintType: LESS_THAN, SelectorAttributeVR: DS}
    breaks: {ConstraintType: LESS_THAN, SelectorAttributeVR: CS}

  - of: reference_location/OffsetDistance/value-range
    keeps: {OffsetDistance: 10}
    breaks: {OffsetDistance: -10}

  - of: assertion/PertinentDocumentsSequence/attribute-demanded
    keeps: {PertinentDocumentsSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    breaks: {PertinentDocumentsSequence: [{}]}

  - of: assertion/AssertionExpirationDateTime/implied-value
    given: {AssertionDateTime: 20200101}
    keeps: {AssertionExpirationDateTime: 20210101}
    breaks: {AssertionExpirationDateTime: 20190101}

  - of: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConstituentConceptualVolumeUID/values-disagree
    given: {parent.ConceptualVolumeCombinationFlag: YES, parent.ConceptualVolumeUID: 1.2.3}
    keeps: {ConstituentConceptualVolumeUID: 1.2.4}
    breaks: {ConstituentConceptualVolumeUID: 1.2.3}

  - of: conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedDirectSegmentInstanceSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.11}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.4}

  - of: conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/item-reference
    given: {ReferencedDirectSegmentInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3}],
      top.SOPInstanceUID: 1.2.3, top.SegmentReferenceSequence: [{SegmentReferenceIndex: 1,
      DirectSegmentReferenceSequence: [{}]}]}
    keeps: {ReferencedSegmentReferenceIndex: 1}
    breaks: {ReferencedSegmentReferenceIndex: 9}

  - of: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedDirectSegmentInstanceSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.11}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.4}

  - of: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/item-reference
    given: {ReferencedDirectSegmentInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3}],
      top.SOPInstanceUID: 1.2.3, top.SegmentReferenceSequence: [{SegmentReferenceIndex: 1,
      DirectSegmentReferenceSequence: [{}]}]}
    keeps: {ReferencedSegmentReferenceIndex: 1}
    breaks: {ReferencedSegmentReferenceIndex: 9}

  - of: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeSegmentationReferenceSequence/ReferencedDirectSegmentInstanceSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.11}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.4}

  - of: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/item-reference
    given: {ReferencedDirectSegmentInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3}],
      top.SOPInstanceUID: 1.2.3, top.SegmentReferenceSequence: [{SegmentReferenceIndex: 1,
      DirectSegmentReferenceSequence: [{}]}]}
    keeps: {ReferencedSegmentReferenceIndex: 1}
    breaks: {ReferencedSegmentReferenceIndex: 9}

  - of: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeCombinationExpression/value-form
    given: {ConceptualVolumeCombinationFlag: YES, ConceptualVolumeConstituentSequence: [{}, {}, {},
      {}, {}]}
    keeps:
      {ConceptualVolumeCombinationExpression: "(INTERSECTION (UNION 1 2) (NEGATION (UNION 3 4 5) ))"}
    breaks: {ConceptualVolumeCombinationExpression: "(1 UNION 2)"}

  - of: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeCombinationExpression/value-form.2
    given: {ConceptualVolumeCombinationFlag: YES, ConceptualVolumeConstituentSequence: [{}, {}, {},
      {}, {}]}
    keeps:
      {ConceptualVolumeCombinationExpression: "(INTERSECTION (UNION 1 2) (NEGATION (UNION 3 4 5) ))"}
    breaks: {ConceptualVolumeCombinationExpression: "(UNION 1 (UNION 2 3)"}

  - of: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeCombinationExpression/value-form.3
    given: {ConceptualVolumeCombinationFlag: YES, ConceptualVolumeConstituentSequence: [{}, {}, {},
      {}, {}]}
    keeps:
      {ConceptualVolumeCombinationExpression: "(INTERSECTION (UNION 1 2) (NEGATION (UNION 3 4 5) ))"}
    breaks: {ConceptualVolumeCombinationExpression: "(SUBTRACTION (UNION 1 2) 3 4)"}

  - of: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeCombinationExpression/item-reference
    given: {ConceptualVolumeCombinationFlag: YES, ConceptualVolumeConstituentSequence: [{}, {}, {},
      {}, {}]}
    keeps:
      {ConceptualVolumeCombinationExpression: "(INTERSECTION (UNION 1 2) (NEGATION (UNION 3 4 5) ))"}
    breaks: {ConceptualVolumeCombinationExpression: "(UNION 1 6)"}

  - of: outline_definition/VerticesOfThePolygonalOutline/geometry
    given: {OutlineShapeType: POLYGONAL}
    keeps: {VerticesOfThePolygonalOutline: [0, 0, 9, 0, 8, 9, 0, 9]}
    breaks: {VerticesOfThePolygonalOutline: [0, 0, 9, 9, 9, 0, 0, 9]}

  - of: outline_definition/VerticesOfThePolygonalOutline/geometry.2
    given: {OutlineShapeType: POLYGONAL}
    keeps: {VerticesOfThePolygonalOutline: [0, 0, 9, 0, 8, 9, 0, 9]}
    breaks: {VerticesOfThePolygonalOutline: [0, 0, 9, 0, 8, 9, 0, 0]}

  - of: outline_definition/VerticesOfThePolygonalOutline/implied-geometry
    given: {OutlineShapeType: POLYGONAL}
    keeps: {VerticesOfThePolygonalOutline: [0, 0, 9, 0, 8, 9, 0, 9]}
    breaks: {VerticesOfThePolygonalOutline: [0, 0, 9, 0, 9, 9, 0, 9]}

  - of: outline_definition/OutlineLeftVerticalEdge/implied-geometry
    given: {OutlineShapeType: RECTANGULAR, OutlineRightVerticalEdge: 5}
    keeps: {OutlineLeftVerticalEdge: -5}
    breaks: {OutlineLeftVerticalEdge: 9}

  - of: outline_definition/OutlineUpperHorizontalEdge/implied-geometry
    given: {OutlineShapeType: RECTANGULAR, OutlineLowerHorizontalEdge: -5}
    keeps: {OutlineUpperHorizontalEdge: 5}
    breaks: {OutlineUpperHorizontalEdge: -9}

  - of: outline_definition/DiameterOfCircularOutline/value-range
    given: {OutlineShapeType: CIRCULAR}
    keeps: {DiameterOfCircularOutline: 5}
    breaks: {DiameterOfCircularOutline: -5}

  - of: patient_to_equipment_relationship/ImageToEquipmentMappingMatrix/geometry
    keeps: {ImageToEquipmentMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 6, 0, 0, 1, 7, 0, 0, 0, 1]}
    breaks: {ImageToEquipmentMappingMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 6, 7, 1]}

  - of: patient_to_equipment_relationship/ImageToEquipmentMappingMatrix/geometry.2
    keeps: {ImageToEquipmentMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 6, 0, 0, 1, 7, 0, 0, 0, 1]}
    breaks: {ImageToEquipmentMappingMatrix: [2, 0, 0, 5, 0, 1, 0, 6, 0, 0, 1, 7, 0, 0, 0, 1]}

  - of: patient_support_position/PatientSupportPositionDeviceParameterSequence/ReferencedDeviceIndex/item-reference
    keeps: {parent.PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC,
      top.PatientSupportDevicesSequence: [{DeviceIndex: 1}], ReferencedDeviceIndex: 1}
    breaks: {parent.PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC,
      ReferencedDeviceIndex: 2, top.NumberOfPatientSupportDevices: 0}

  - of: patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/MeasurementUnitsCodeSequence/code-fixed
    given: {parent.parent.PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC}
    keeps: {ValueType: NUMERIC, ConceptNameCodeSequence: 126801^DCM,
      MeasurementUnitsCodeSequence: deg^UCUM}
    breaks: {ValueType: NUMERIC, ConceptNameCodeSequence: 126801^DCM,
      MeasurementUnitsCodeSequence: rad^UCUM}

  - of: patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/MeasurementUnitsCodeSequence/code-fixed.2
    given: {parent.parent.PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC}
    keeps: {ValueType: NUMERIC, ConceptNameCodeSequence: 126806^DCM,
      MeasurementUnitsCodeSequence: mm^UCUM}
    breaks: {ValueType: NUMERIC, ConceptNameCodeSequence: 126806^DCM,
      MeasurementUnitsCodeSequence: cm^UCUM}

  - of: patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/MeasurementUnitsCodeSequence/code-fixed.3
    given: {parent.parent.PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC}
    keeps: {ValueType: NUMERIC, ConceptNameCodeSequence: 1^99X,
      MeasurementUnitsCodeSequence: mm^UCUM}
    breaks: {ValueType: NUMERIC, ConceptNameCodeSequence: 1^99X,
      MeasurementUnitsCodeSequence: cm^UCUM}

  - of: patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/value-order
    given: {parent.PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC}
    keeps: {PatientSupportPositionParameterSequence: [{ConceptNameCodeSequence: 126801^DCM,
      PatientSupportPositionParameterOrderIndex: 1}, {ConceptNameCodeSequence: 126806^DCM,
      PatientSupportPositionParameterOrderIndex: 2}, {ConceptNameCodeSequence: 126807^DCM,
      PatientSupportPositionParameterOrderIndex: 3}, {ConceptNameCodeSequence: 126808^DCM,
      PatientSupportPositionParameterOrderIndex: 4}, {ConceptNameCodeSequence: 126802^DCM,
      PatientSupportPositionParameterOrderIndex: 5}, {ConceptNameCodeSequence: 126803^DCM,
      PatientSupportPositionParameterOrderIndex: 6}]}
    breaks: {PatientSupportPositionParameterSequence: [{ConceptNameCodeSequence: 126803^DCM,
      PatientSupportPositionParameterOrderIndex: 1}, {ConceptNameCodeSequence: 126802^DCM,
      PatientSupportPositionParameterOrderIndex: 2}, {ConceptNameCodeSequence: 126808^DCM,
      PatientSupportPositionParameterOrderIndex: 3}, {ConceptNameCodeSequence: 126807^DCM,
      PatientSupportPositionParameterOrderIndex: 4}, {ConceptNameCodeSequence: 126806^DCM,
      PatientSupportPositionParameterOrderIndex: 5}, {ConceptNameCodeSequence: 126801^DCM,
      PatientSupportPositionParameterOrderIndex: 6}]}

  - of: patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/implied-value
    given: {parent.PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC}
    keeps: {PatientSupportPositionParameterSequence: [{ConceptNameCodeSequence: 126801^DCM,
      PatientSupportPositionParameterOrderIndex: 1}, {ConceptNameCodeSequence: 126806^DCM,
      PatientSupportPositionParameterOrderIndex: 2}, {ConceptNameCodeSequence: 126807^DCM,
      PatientSupportPositionParameterOrderIndex: 3}, {ConceptNameCodeSequence: 126808^DCM,
      PatientSupportPositionParameterOrderIndex: 4}, {ConceptNameCodeSequence: 126802^DCM,
      PatientSupportPositionParameterOrderIndex: 5}, {ConceptNameCodeSequence: 126803^DCM,
      PatientSupportPositionParameterOrderIndex: 6}]}
    breaks: {PatientSupportPositionParameterSequence: [{ConceptNameCodeSequence: 126801^DCM,
      PatientSupportPositionParameterOrderIndex: 1}, {ConceptNameCodeSequence: 126812^DCM,
      PatientSupportPositionParameterOrderIndex: 2}]}

  - of: patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/value-order.2
    given: {parent.PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC}
    keeps: {PatientSupportPositionParameterSequence: [{ConceptNameCodeSequence: 126814^DCM,
      PatientSupportPositionParameterOrderIndex: 1}, {ConceptNameCodeSequence: 126812^DCM,
      PatientSupportPositionParameterOrderIndex: 2}, {ConceptNameCodeSequence: 126813^DCM,
      PatientSupportPositionParameterOrderIndex: 3}, {ConceptNameCodeSequence: 126815^DCM,
      PatientSupportPositionParameterOrderIndex: 4}, {ConceptNameCodeSequence: 126816^DCM,
      PatientSupportPositionParameterOrderIndex: 5}, {ConceptNameCodeSequence: 126817^DCM,
      PatientSupportPositionParameterOrderIndex: 6}]}
    breaks: {PatientSupportPositionParameterSequence: [{ConceptNameCodeSequence: 126817^DCM,
      PatientSupportPositionParameterOrderIndex: 1}, {ConceptNameCodeSequence: 126816^DCM,
      PatientSupportPositionParameterOrderIndex: 2}, {ConceptNameCodeSequence: 126815^DCM,
      PatientSupportPositionParameterOrderIndex: 3}, {ConceptNameCodeSequence: 126813^DCM,
      PatientSupportPositionParameterOrderIndex: 4}, {ConceptNameCodeSequence: 126812^DCM,
      PatientSupportPositionParameterOrderIndex: 5}, {ConceptNameCodeSequence: 126814^DCM,
      PatientSupportPositionParameterOrderIndex: 6}]}

  - of: patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/implied-value.2
    given: {parent.PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC}
    keeps: {PatientSupportPositionParameterSequence: [{ConceptNameCodeSequence: 126814^DCM,
      PatientSupportPositionParameterOrderIndex: 1}, {ConceptNameCodeSequence: 126812^DCM,
      PatientSupportPositionParameterOrderIndex: 2}, {ConceptNameCodeSequence: 126813^DCM,
      PatientSupportPositionParameterOrderIndex: 3}, {ConceptNameCodeSequence: 126815^DCM,
      PatientSupportPositionParameterOrderIndex: 4}, {ConceptNameCodeSequence: 126816^DCM,
      PatientSupportPositionParameterOrderIndex: 5}, {ConceptNameCodeSequence: 126817^DCM,
      PatientSupportPositionParameterOrderIndex: 6}]}
    breaks: {PatientSupportPositionParameterSequence: [{ConceptNameCodeSequence: 126814^DCM,
      PatientSupportPositionParameterOrderIndex: 1}, {ConceptNameCodeSequence: 126805^DCM,
      PatientSupportPositionParameterOrderIndex: 2}]}

  - of: general_procedure_protocol_reference/ReferencedDefinedProtocolSequence/SourceAcquisitionProtocolElementNumber/implied-count
    keeps: {SourceAcquisitionProtocolElementNumber: 1}
    breaks: {SourceAcquisitionProtocolElementNumber: [1, 2]}

  - of: general_procedure_protocol_reference/ReferencedDefinedProtocolSequence/SourceReconstructionProtocolElementNumber/implied-count
    keeps: {SourceReconstructionProtocolElementNumber: 1}
    breaks: {SourceReconstructionProtocolElementNumber: [1, 2]}

  - of: general_procedure_protocol_reference/ReferencedPerformedProtocolSequence/SourceAcquisitionProtocolElementNumber/implied-count
    keeps: {SourceAcquisitionProtocolElementNumber: 1}
    breaks: {SourceAcquisitionProtocolElementNumber: [1, 2]}

  - of: general_procedure_protocol_reference/ReferencedPerformedProtocolSequence/SourceReconstructionProtocolElementNumber/implied-count
    keeps: {SourceReconstructionProtocolElementNumber: 1}
    breaks: {SourceReconstructionProtocolElementNumber: [1, 2]}

  - of: referenced_image/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
    given: {top.SOPInstanceUID: 1.9,
      top.ReferencedImageEvidenceSequence: [{ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: derivation_image/DerivationImageSequence/SourceImageSequence/ReferencedSOPInstanceUID/item-reference
    given: {top.SOPInstanceUID: 1.9,
      top.SourceImageEvidenceSequence: [{ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: patient/ReferencedPatientPhotoSequence/ReferencedSOPSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.7}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: presentation_state_relationship_macro/ReferencedSeriesSequence/SeriesInstanceUID/values-disagree
    given: {top.SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.9}]}
    keeps: {SeriesInstanceUID: 1.2.4}
    breaks: {SeriesInstanceUID: 1.2.3}

  - of:
      - sr_document_general/CurrentRequestedProcedureEvidenceSequence/ReferencedSeriesSequence/SeriesInstanceUID/values-disagree
      - key_object_document/CurrentRequestedProcedureEvidenceSequence/ReferencedSeriesSequence/SeriesInstanceUID/values-disagree
    given: {top.SeriesInstanceUID: 1.2.3,
      ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]}
    keeps: {SeriesInstanceUID: 1.2.4}
    breaks: {SeriesInstanceUID: 1.2.3}

  - of: sr_document_general/PertinentOtherEvidenceSequence/ReferencedSeriesSequence/SeriesInstanceUID/values-disagree
    given: {top.SeriesInstanceUID: 1.2.3,
      ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]}
    keeps: {SeriesInstanceUID: 1.2.4}
    breaks: {SeriesInstanceUID: 1.2.3}

  - of: basic_code_sequence/LongCodeValue/forbidden
    keeps: {LongCodeValue: 621566751000087104}
    breaks: {LongCodeValue: "http://snomed.info/id/76752008"}

  - of: basic_code_sequence/URNCodeValue/forbidden
    keeps: {URNCodeValue: "urn:lex:us:federal:codified.regulation:2013-04-25;45CFR164"}
    breaks: {URNCodeValue: 12345}

  - of: value-length
    at: general_study/ProcedureCodeSequence
    keeps: {CodeValue: 1234567890123456}
    breaks: {CodeValue: 621566751000087104}

  - of: basic_code_sequence/LongCodeValue/forbidden
    keeps: {LongCodeValue: 621566751000087104}
    breaks: {LongCodeValue: 12345}

  - of: basic_code_sequence/URNCodeValue/allowed
    keeps: {CodeValue: 1}
    breaks: {CodeValue: 1, URNCodeValue: "urn:oid:1.2.840.10008.2"}

  - of: enhanced_code_sequence/MappingResource/defined
    given: {ContextIdentifier: 1}
    keeps: {MappingResource: DCMR}
    breaks: {MappingResource: OTHER}

  - of: enhanced_code_sequence/ContextGroupExtensionCreatorUID/required
    given: {ContextGroupExtensionFlag: Y}
    keeps: {ContextGroupExtensionCreatorUID: 1.2.3}
    breaks: {}

  - of: content_item/NumericValue/check
    given: {ValueType: NUMERIC}
    keeps: {NumericValue: 1}
    breaks: {NumericValue: [1, 2]}

  - of: content_item/FloatingPointValue/check-NumericValue
    given: {ValueType: NUMERIC, NumericValue: 1, RationalNumeratorValue: 1}
    keeps: {FloatingPointValue: 1}
    breaks: {FloatingPointValue: [1, 2]}

  - of: content_item/RationalNumeratorValue/check-NumericValue
    given: {ValueType: NUMERIC, NumericValue: 1, RationalNumeratorValue: 1}
    keeps: {RationalNumeratorValue: 1}
    breaks: {RationalNumeratorValue: [1, 2]}

  - of: content_item/RationalDenominatorValue/check-NumericValue
    given: {ValueType: NUMERIC, NumericValue: 1, RationalNumeratorValue: 1}
    keeps: {RationalDenominatorValue: 1}
    breaks: {RationalDenominatorValue: [1, 2]}

  - of: image_plane/PixelSpacing/pixel-spacing
    given: {Rows: 2, Columns: 2}
    keeps: {PixelSpacing: [1, 1]}
    breaks: {PixelSpacing: [0, 1]}

  - of: selector_attribute/SelectorSequencePointerPrivateCreator/check-SelectorSequencePointer
    given: {SelectorSequencePointer: [BeamSequence, 0x00090001]}
    keeps: {SelectorSequencePointerPrivateCreator: [~, ACME]}
    breaks: {SelectorSequencePointerPrivateCreator: ACME}

  - of: selector_attribute/SelectorSequencePointerItems/check-SelectorSequencePointer
    given: {SelectorSequencePointer: [BeamSequence, 0x00090001]}
    keeps: {SelectorSequencePointerItems: [1, 1]}
    breaks: {SelectorSequencePointerItems: 1}

  - of: attribute_value_constraint/ConstraintValueSequence/check-ConstraintType
    given: {ConstraintType: EQUAL, SelectorAttributeVR: DS}
    keeps: {ConstraintValueSequence: [{SelectorDSValue: 1}]}
    breaks: {ConstraintValueSequence: [{SelectorDSValue: 1}, {SelectorDSValue: 2}]}

  - of: attribute_value_constraint/ConstraintValueSequence/not-empty
    given: {ConstraintType: MEMBER_OF, SelectorAttributeVR: DS}
    keeps: {ConstraintValueSequence: [{SelectorDSValue: 1}]}
    breaks: {ConstraintValueSequence: ~}

  - of: protocol_element_identification/ProtocolElementNumber/check
    keeps: {ProtocolElementNumber: 1}
    breaks: {ProtocolElementNumber: 0}

  - of: conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentIndex/check
    keeps: {ConceptualVolumeConstituentIndex: 1}
    breaks: {ConceptualVolumeConstituentIndex: 0}

  - of: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentIndex/check
    given: {parent.ConceptualVolumeCombinationFlag: YES}
    keeps: {ConceptualVolumeConstituentIndex: 1}
    breaks: {ConceptualVolumeConstituentIndex: 0}

  - of: outline_definition/VerticesOfThePolygonalOutline/check-NumberOfPolygonalVertices
    given: {OutlineShapeType: POLYGONAL, VerticesOfThePolygonalOutline: [0, 0, 9, 0, 8, 9, 0, 9]}
    keeps: {NumberOfPolygonalVertices: 4}
    breaks: {NumberOfPolygonalVertices: 3}

  - of: patient_support_position/PatientSupportPositionDeviceParameterSequence/not-empty
    given: {PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC}
    keeps: {PatientSupportPositionDeviceParameterSequence: [{}]}
    breaks: {PatientSupportPositionDeviceParameterSequence: ~}

  - of: patient_support_position/PatientSupportPositionDeviceParameterSequence/check-PatientSupportPositionSpecificationMethod
    given: {PatientSupportPositionSpecificationMethod: GLOBAL}
    keeps: {PatientSupportPositionDeviceParameterSequence: [{}]}
    breaks: {PatientSupportPositionDeviceParameterSequence: [{}, {}]}

  - of: patient_support_position/PatientSupportPositionDeviceParameterSequence/DeviceOrderIndex/check
    given: {parent.PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC}
    keeps: {DeviceOrderIndex: 1}
    breaks: {DeviceOrderIndex: 0}

  - of: patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/PatientSupportPositionParameterOrderIndex/check
    given: {parent.parent.PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC}
    keeps: {PatientSupportPositionParameterOrderIndex: 1}
    breaks: {PatientSupportPositionParameterOrderIndex: 0}

  - of: image_plane/ImagePositionPatient/required
    keeps: {ImagePositionPatient: [0, 0, 0]}
    breaks: {}

  - of: module-not-allowed
    at: iod/ultrasound_image
    given: {SegmentedRedPaletteColorLookupTableData: [0, 1, 0], PaletteColorLookupTableUID: 1.2.3}
    keeps: {PhotometricInterpretation: PALETTE COLOR}
    breaks: {PhotometricInterpretation: MONOCHROME2}

  - of: clinical_trial_subject/ClinicalTrialProtocolID/required
    given: {ClinicalTrialSponsorName: A}
    keeps: {ClinicalTrialProtocolID: A}
    breaks: {}

  - of: enhanced_general_equipment/Manufacturer/not-empty
    iod: enhanced_ct_image
    keeps: {Manufacturer: A}
    breaks: {Manufacturer: ~}
