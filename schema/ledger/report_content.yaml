# Structured reports: their IODs, modules and content items (PS3.3 A.35, C.17, C.18).
version: 1
ledger:
  A.35.1.1:
    53a82d566fdf:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content
  A.35.1.3.1.1:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content
  A.35.1.3.1.2:
    fef4a6f9764b:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content
  A.35.2.1:
    c4dbd239505a:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.2
  A.35.2.3.1.1:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.2
  A.35.2.3.1.2:
    fef4a6f9764b:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.2
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.2
  A.35.3.3.1.1:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.2
  A.35.3.3.1.2:
    24219af5c7f6:
      checked:
        - document_relationship/ContentSequence/RelationshipType/sr-content.3
        - document_relationship/ContentSequence/RelationshipType/sr-content.4
    731ae0afcc5f:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.3
    5133b757ac62:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/sr-content
  A.35.4.3.1.1:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.3
  A.35.4.3.1.2:
    fef4a6f9764b:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.4
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.5
  A.35.4.3.1.3:
    dffff98d2f30:
      checked:
        - iod/key_object_selection_document/ContentTemplateSequence/iod-value
        - template-missing
        - template-count
        - template-code
  A.35.5.3.1.1:
    967a430a55e0:
      checked:
        - iod/mammography_cad_sr/ContentTemplateSequence/iod-value
        - iod/mammography_cad_sr/ConceptNameCodeSequence/code-fixed
        - template-missing
        - template-count
        - template-code
    22a26d07edf6:
      checked: [template-missing, template-not-allowed]
      note: a copied finding that has no context at all, as nothing else shows that it is copied
  A.35.5.3.1.2:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.4
  A.35.5.3.1.3:
    05480e7ac851:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.5
    24219af5c7f6:
      checked:
        - document_relationship/ContentSequence/RelationshipType/sr-content.6
        - document_relationship/ContentSequence/RelationshipType/sr-content.7
  A.35.6.3.1.1:
    404ccbaf3455:
      checked:
        - iod/chest_cad_sr/ContentTemplateSequence/iod-value
        - iod/chest_cad_sr/ConceptNameCodeSequence/code-fixed
        - template-missing
        - template-count
        - template-code
    22a26d07edf6:
      checked: [template-missing, template-not-allowed]
      note: a copied finding that has no context at all, as nothing else shows that it is copied
  A.35.6.3.1.2:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.5
  A.35.6.3.1.3:
    05480e7ac851:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.6
    24219af5c7f6:
      checked:
        - document_relationship/ContentSequence/RelationshipType/sr-content.8
        - document_relationship/ContentSequence/RelationshipType/sr-content.9
  A.35.7.3.1.2:
    3d3765d582cf:
      checked: iod/procedure_log/ContentSequence/ObservationDateTime/attribute-demanded
    0e6d1e616037: {not_for_a_file: outside}
    e2e1861c37b3:
      checked: iod/procedure_log/ContentSequence/ObservationDateTime/value-order
      note: entries that another relationship parts are not compared
  A.35.7.3.1.3:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.6
  A.35.7.3.1.4:
    fef4a6f9764b:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.7
    24219af5c7f6:
      checked:
        - document_relationship/ContentSequence/RelationshipType/sr-content.10
        - document_relationship/ContentSequence/RelationshipType/implied-value
  A.35.8.3.1.2:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.7
  A.35.8.3.1.3:
    6bb24844974e:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.8
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.11
  A.35.8.3.1.4:
    b2d0361044e3:
      checked: iod/x_ray_radiation_dose_sr/CompletionFlag/iod-value
  A.35.9.3.1.1:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.8
  A.35.9.3.1.2:
    fef4a6f9764b:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.9
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.12
  A.35.9.3.1.3:
    90cb88eb1c01:
      checked:
        - iod/spectacle_prescription_report/ContentTemplateSequence/iod-value
        - iod/spectacle_prescription_report/ConceptNameCodeSequence/code-fixed
        - template-missing
        - template-count
        - template-code
  A.35.10.3.1.1:
    e0a1eea9e7d4:
      checked:
        - iod/colon_cad_sr/ContentTemplateSequence/iod-value
        - iod/colon_cad_sr/ConceptNameCodeSequence/code-fixed
        - template-missing
        - template-count
        - template-code
  A.35.10.3.1.2:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.9
  A.35.10.3.1.3:
    05480e7ac851:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.10
    24219af5c7f6:
      checked:
        - document_relationship/ContentSequence/RelationshipType/sr-content.13
        - document_relationship/ContentSequence/RelationshipType/implied-value.2
        - document_relationship/ContentSequence/RelationshipType/sr-content.14
  A.35.11.3.1.1:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.10
  A.35.11.3.1.2:
    fef4a6f9764b:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.11
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.15
  A.35.11.3.1.3:
    e36c30f823b1:
      checked:
        - iod/macular_grid_thickness_and_volume_report/ContentTemplateSequence/iod-value
        - iod/macular_grid_thickness_and_volume_report/ConceptNameCodeSequence/code-fixed
        - template-missing
        - template-count
        - template-code
  A.35.12.3.1.1:
    c0e26cf98144:
      checked:
        - iod/implantation_plan_sr_document/ContentTemplateSequence/iod-value
        - iod/implantation_plan_sr_document/ConceptNameCodeSequence/code-fixed
        - template-missing
        - template-count
        - template-code
  A.35.12.3.1.2:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.11
  A.35.12.3.1.3:
    24219af5c7f6:
      checked:
        - document_relationship/ContentSequence/RelationshipType/sr-content.16
        - document_relationship/ContentSequence/RelationshipType/sr-content.17
  A.35.13.3.1.1:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.12
  A.35.13.3.1.2:
    24219af5c7f6:
      checked:
        - document_relationship/ContentSequence/RelationshipType/sr-content.18
        - document_relationship/ContentSequence/RelationshipType/sr-content.19
    731ae0afcc5f:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.12
    5133b757ac62:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/sr-content
  A.35.14.3.1.2:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.13
  A.35.14.3.1.3:
    6bb24844974e:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.13
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.20
  A.35.15.3.1.1:
    3d5a026ac523:
      checked: document_content/ValueType/enumerated
  A.35.15.3.1.2:
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.21
    5133b757ac62:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/sr-content
  A.35.16.3.1.1:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.14
  A.35.16.3.1.2:
    fef4a6f9764b:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.14
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.22
  A.35.17.3.1.1:
    8910c6c4310d:
      checked:
        - iod/simplified_adult_echo_sr/ContentTemplateSequence/iod-value
        - iod/simplified_adult_echo_sr/ConceptNameCodeSequence/code-fixed
        - template-missing
        - template-count
        - template-code
  A.35.17.3.1.2:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.15
  A.35.17.3.1.3:
    fef4a6f9764b:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.15
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.23
  A.35.18.3.1.1:
    68ae0842fbe0:
      checked:
        - iod/patient_radiation_dose_sr/ContentTemplateSequence/iod-value
        - iod/patient_radiation_dose_sr/ConceptNameCodeSequence/code-fixed
        - template-missing
        - template-count
        - template-code
  A.35.18.3.1.2:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.16
  A.35.18.3.1.3:
    6bb24844974e:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.16
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.24
  A.35.19.3.1.1:
    767a6d802827:
      checked:
        - iod/planned_imaging_agent_administration_sr/ContentTemplateSequence/iod-value
        - iod/planned_imaging_agent_administration_sr/ConceptNameCodeSequence/code-fixed
        - template-missing
        - template-count
        - template-code
  A.35.19.3.1.2:
    83e3badb9340:
      checked: document_content/ValueType/sr-content.17
  A.35.19.3.1.3:
    6bb24844974e:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.17
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.25
  A.35.20.3.1.1:
    a48d83f13b1f:
      checked:
        - iod/performed_imaging_agent_administration_sr/ContentTemplateSequence/iod-value
        - iod/performed_imaging_agent_administration_sr/ConceptNameCodeSequence/code-fixed
        - template-missing
        - template-count
        - template-code
  A.35.20.3.1.2:
    83e3badb9340:
      checked: document_content/ValueType/sr-content.18
  A.35.20.3.1.3:
    6bb24844974e:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.18
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.26
  A.35.21.3.1.1:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.19
    63b513e9500b:
      checked:
        - image_reference/ReferencedSOPSequence/ReferencedSOPClassUID/iod-value
        - waveform_reference/ReferencedSOPSequence/ReferencedSOPClassUID/iod-value
  A.35.21.3.1.2:
    fef4a6f9764b:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.19
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.27
  A.35.21.3.1.3:
    dffff98d2f30:
      checked:
        - iod/rendition_selection_document/ContentTemplateSequence/iod-value
        - template-missing
        - template-count
        - template-code
  A.35.22.3.1.1:
    f4e71c590170:
      checked:
        - iod/enhanced_x_ray_radiation_dose_sr/ContentTemplateSequence/iod-value
        - iod/enhanced_x_ray_radiation_dose_sr/ConceptNameCodeSequence/code-fixed
        - template-missing
        - template-count
        - template-code
  A.35.22.3.1.2:
    6fdd8f89917c:
      checked: document_content/ValueType/sr-content.20
  A.35.22.3.1.3:
    6bb24844974e:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.20
    24219af5c7f6:
      checked: document_relationship/ContentSequence/RelationshipType/sr-content.28
  A.35.23.3.1.1:
    c0c8f9a32f07:
      checked:
        - iod/waveform_annotation_sr/ContentTemplateSequence/iod-value
        - template-missing
        - template-count
        - template-code
  A.35.23.3.1.2:
    83e3badb9340:
      checked: document_content/ValueType/sr-content.21
  A.35.23.3.1.3:
    86e411aed89c:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.21
    24219af5c7f6:
      checked:
        - document_relationship/ContentSequence/RelationshipType/sr-content.29
        - document_relationship/ContentSequence/RelationshipType/sr-content.30
  sr_document_general/VerificationFlag:
    d83a02a0fa81:
      checked: sr_document_general/VerificationFlag/values-disagree
  sr_document_general/PertinentOtherEvidenceSequence:
    a1505394ce46:
      checked: sr_document_general/PertinentOtherEvidenceSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/values-disagree
  hierarchical_series_reference/ReferencedSOPSequence:
    b4e10b24b486:
      checked: [reference-class, reference-series, reference-study]
  hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/MACCalculationTransferSyntaxUID:
    61e07aa2e975:
      checked: hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/MACCalculationTransferSyntaxUID/value-fixed
  C.17.2.2:
    93a51f134f72:
      checked:
        - encapsulated_document/IdenticalDocumentsSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/values-disagree
        - sr_document_general/IdenticalDocumentsSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/values-disagree
        - key_object_document/IdenticalDocumentsSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/values-disagree
    18d75d6e6f96:
      checked: key_object_document/CurrentRequestedProcedureEvidenceSequence/StudyInstanceUID/item-reference
    22dc1741a431: {not_for_a_file: outside}
    29e88023b914:
      open: needs the duplicates that a target names to be among those that the referrer names
  C.17.2.3:
    a27926b17394:
      checked:
        - composite_object_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
        - image_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
        - waveform_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
        - image_reference/ReferencedSOPSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
        - image_reference/ReferencedSOPSequence/ReferencedRealWorldValueMappingInstanceSequence/ReferencedSOPInstanceUID/item-reference
        - sr_document_general/CurrentRequestedProcedureEvidenceSequence/required
    9ebd7d07e1d1:
      checked:
        - composite_object_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
        - image_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
        - waveform_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
    d58bb33a5929:
      checked:
        - composite_object_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
        - image_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
        - waveform_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
    5523ad1c5978:
      checked:
        - composite_object_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
        - image_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
        - waveform_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
        - sr_document_general/PertinentOtherEvidenceSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/values-disagree
    "0bcfd4f713d2":
      checked: sr_document_general/PertinentOtherEvidenceSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/values-disagree
    df915e5860fa:
      checked:
        - image_reference/ReferencedSOPSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
        - image_reference/ReferencedSOPSequence/ReferencedRealWorldValueMappingInstanceSequence/ReferencedSOPInstanceUID/item-reference
  identified_person_or_device/DateOfInstallation:
    ddc4ccc8d00e: {not_for_a_file: explains}
  C.17.2.5:
    8c0b9398782c:
      checked:
        - sr_document_general/ParticipantSequence/PersonIdentificationCodeSequence/values-disagree
        - sr_document_general/ParticipantSequence/PersonName/implied-value
  C.17.2.6:
    7599d2b19a9d:
      checked: sop_instance_reference/ReferencedSOPInstanceUID/item-reference
  C.17.2.7:
    bcd38e67d45f: {not_for_a_file: outside}
  C.17.3.1:
    9d5fe57a2b83:
      checked: document_content/ConceptNameCodeSequence/required
  C.17.3.2.1:
    080057696e5d:
      checked: composite_object_reference/ReferencedSOPSequence/ReferencedSOPClassUID/values-disagree
    7b64f07ad595:
      checked: image_reference/ReferencedSOPSequence/ReferencedSOPClassUID/values-disagree
    dc11fafe8d05:
      checked: waveform_reference/ReferencedSOPSequence/ReferencedSOPClassUID/values-disagree
  C.17.3.2.4:
    76ff68e458fd: {not_for_a_file: outside}
  C.17.3.2.5:
    14fcf00c9c26:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/item-reference
  document_content/TextValue:
    d4f521ddb3a0:
      checked: [document_content/TextValue/value-form, document_content/TextValue/implied-value]
    b288c1e604b2: {not_for_a_file: receiver}
  document_relationship/ContentSequence/ReferencedContentItemIdentifier:
    30a18313a04b:
      checked: document_relationship/ContentSequence/ReferencedContentItemIdentifier/item-reference
  C.17.5:
    d09b0c230995: {not_for_a_file: receiver}
    1e991e5699bf: {not_for_a_file: receiver}
    12b83dce537e: {not_for_a_file: outside}
    2748d6fca2fc: {not_for_a_file: outside}
    cf9a200eb0cb: {not_for_a_file: receiver}
  key_object_document/CurrentRequestedProcedureEvidenceSequence:
    19be991d06e1:
      checked:
        - composite_object_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference.2
        - image_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference.2
        - waveform_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference.2
        - image_reference/ReferencedSOPSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference.2
        - image_reference/ReferencedSOPSequence/ReferencedRealWorldValueMappingInstanceSequence/ReferencedSOPInstanceUID/item-reference.2
    5e9180d89c21:
      checked: key_object_document/CurrentRequestedProcedureEvidenceSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/implied-reference
  C.17.6.2.1:
    d8466c4a6d4c:
      checked:
        - key_object_document/CurrentRequestedProcedureEvidenceSequence/StudyInstanceUID/item-reference
        - key_object_document/IdenticalDocumentsSequence/required
  numeric_measurement/MeasuredValueSequence:
    7940de69d1a5:
      checked: numeric_measurement/MeasuredValueSequence/items
  numeric_measurement/MeasuredValueSequence/NumericValue:
    8c8e069df2d3:
      checked: numeric_measurement/MeasuredValueSequence/NumericValue/check
  numeric_measurement/MeasuredValueSequence/FloatingPointValue:
    476c3579c34e:
      checked: numeric_measurement/MeasuredValueSequence/FloatingPointValue/values-disagree
    8c8e069df2d3:
      checked: numeric_measurement/MeasuredValueSequence/FloatingPointValue/check
  numeric_measurement/MeasuredValueSequence/RationalNumeratorValue:
    529290f674ae:
      checked: numeric_measurement/MeasuredValueSequence/RationalNumeratorValue/values-disagree
    8c8e069df2d3:
      checked: numeric_measurement/MeasuredValueSequence/RationalNumeratorValue/check
  numeric_measurement/MeasuredValueSequence/RationalDenominatorValue:
    f19580ed3a6d:
      checked: numeric_measurement/MeasuredValueSequence/RationalDenominatorValue/value-range
    8c8e069df2d3:
      checked: numeric_measurement/MeasuredValueSequence/RationalDenominatorValue/check
  image_reference/ReferencedSOPSequence/ReferencedFrameNumber:
    6e226b3e1644:
      checked: image_reference/ReferencedSOPSequence/ReferencedFrameNumber/value-range
  image_reference/ReferencedSOPSequence/ReferencedSegmentNumber:
    538d909bbb8e:
      checked: reference-segment
  image_reference/ReferencedSOPSequence/ReferencedSOPSequence:
    f5687b549b1a:
      checked: image_reference/ReferencedSOPSequence/ReferencedSOPSequence/ReferencedSOPClassUID/value-fixed
  image_reference/ReferencedSOPSequence/ReferencedRealWorldValueMappingInstanceSequence:
    c52ede87727a:
      checked: image_reference/ReferencedSOPSequence/ReferencedRealWorldValueMappingInstanceSequence/ReferencedSOPClassUID/value-fixed
  image_reference/ReferencedSOPSequence/IconImageSequence:
    476bbd24024e:
      checked:
        - image_reference/ReferencedSOPSequence/IconImageSequence/Rows/value-range
        - image_reference/ReferencedSOPSequence/IconImageSequence/Columns/value-range
  C.18.5.1.1:
    8dd00c7407e8:
      checked:
        - waveform_reference/ReferencedSOPSequence/ReferencedWaveformChannels/value-range
        - instances/ReferencedWaveformChannels/reference-number
  C.18.6:
    78ca0ccc8b67:
      checked:
        - document_relationship/ContentSequence/RelationshipType/sr-content.3
        - document_relationship/ContentSequence/RelationshipType/sr-content.4
        - document_relationship/ContentSequence/RelationshipType/sr-content.18
        - document_relationship/ContentSequence/RelationshipType/sr-content.19
        - document_relationship/ContentSequence/attribute-demanded
        - document_relationship/ContentSequence/sr-content
    837a090cc3a0:
      checked: image_reference/ReferencedSOPSequence/ReferencedSOPClassUID/values-disagree
  spatial_coordinates/GraphicData:
    ad12abd94023:
      checked:
        - spatial_coordinates/GraphicData/value-range
        - instances/spatial_coordinates/GraphicData/reference-bounds
        - instances/spatial_coordinates/GraphicData/reference-bounds.2
      note: an image that is not the first child, or is named by reference; the edge of one tile
  C.18.6.1.2:
    2a5aef0ce4e0:
      checked: spatial_coordinates/GraphicData/implied-count
    55cfc092f936:
      checked: spatial_coordinates/GraphicData/graphic-points.2
    e44bc942ae57:
      checked: spatial_coordinates/GraphicData/geometry
  C.18.7:
    ff2bf27c0735:
      checked:
        - document_relationship/ContentSequence/RelationshipType/sr-content.3
        - document_relationship/ContentSequence/RelationshipType/sr-content.4
        - document_relationship/ContentSequence/RelationshipType/sr-content.18
        - document_relationship/ContentSequence/RelationshipType/sr-content.19
        - document_relationship/ContentSequence/attribute-demanded.2
        - document_relationship/ContentSequence/sr-content.2
  temporal_coordinates/ReferencedSamplePositions:
    437ab18d8e85:
      checked: temporal_coordinates/ReferencedSamplePositions/value-range
    6b71a45925c5:
      checked: temporal_coordinates/ReferencedSamplePositions/forbidden
  C.18.7.1.1:
    b6b5a55d1d81:
      checked: temporal_coordinates/TemporalRangeType/value-count
    225f9b8e1f4b:
      checked: temporal_coordinates/TemporalRangeType/implied-count
    26c678fad5e2:
      checked: temporal_coordinates/TemporalRangeType/value-count.2
    4381cdb38231:
      checked: temporal_coordinates/TemporalRangeType/value-count.3
    da0455e77576:
      checked: temporal_coordinates/TemporalRangeType/value-count
    6c91f51751b5:
      checked: temporal_coordinates/TemporalRangeType/value-count
  C.18.8.1.2:
    4235ed7ebd18:
      checked:
        - iod/key_object_selection_document/ContentTemplateSequence/iod-value
        - iod/mammography_cad_sr/ContentTemplateSequence/iod-value
        - iod/chest_cad_sr/ContentTemplateSequence/iod-value
        - iod/spectacle_prescription_report/ContentTemplateSequence/iod-value
        - iod/colon_cad_sr/ContentTemplateSequence/iod-value
        - iod/macular_grid_thickness_and_volume_report/ContentTemplateSequence/iod-value
        - iod/implantation_plan_sr_document/ContentTemplateSequence/iod-value
        - iod/simplified_adult_echo_sr/ContentTemplateSequence/iod-value
        - iod/patient_radiation_dose_sr/ContentTemplateSequence/iod-value
        - iod/planned_imaging_agent_administration_sr/ContentTemplateSequence/iod-value
        - iod/performed_imaging_agent_administration_sr/ContentTemplateSequence/iod-value
        - iod/rendition_selection_document/ContentTemplateSequence/iod-value
        - iod/enhanced_x_ray_radiation_dose_sr/ContentTemplateSequence/iod-value
        - iod/waveform_annotation_sr/ContentTemplateSequence/iod-value
      note: only at the root of the IODs that prescribe a template
    6db811755542:
      checked:
        - container/ContentTemplateSequence/TemplateIdentifier/value-form
        - encapsulated_document/ContentTemplateSequence/TemplateIdentifier/value-form
  three_d_spatial_coordinates/GraphicData:
    9cd6240dc55c:
      checked: three_d_spatial_coordinates/GraphicData/graphic-points
  C.18.9.1.2:
    075dddb44e01:
      checked:
        - three_d_spatial_coordinates/GraphicData/implied-count
        - three_d_spatial_coordinates/GraphicData/graphic-points
    a418fc971ce3:
      checked:
        - three_d_spatial_coordinates/GraphicData/graphic-points.2
        - three_d_spatial_coordinates/GraphicData/graphic-points
    64160acf57d8:
      checked:
        - three_d_spatial_coordinates/GraphicData/geometry
        - three_d_spatial_coordinates/GraphicData/geometry.2
        - three_d_spatial_coordinates/GraphicData/implied-geometry
    8bb122cd615f:
      checked:
        - three_d_spatial_coordinates/GraphicData/geometry.3
        - three_d_spatial_coordinates/GraphicData/geometry.4
        - three_d_spatial_coordinates/GraphicData/graphic-points
    9b547aff8edf:
      checked:
        - three_d_spatial_coordinates/GraphicData/geometry.5
        - three_d_spatial_coordinates/GraphicData/graphic-points
  table_content_item/TabulatedValuesSequence:
    879b04c08e9c:
      checked: table_content_item/TabulatedValuesSequence/items
  table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence:
    b3f38b5e0db9:
      checked: table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence/TableRowNumber/value-order
  table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence/TableRowNumber:
    9f43c7147ce5:
      checked: table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence/TableRowNumber/value-range
  table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence:
    b1204e803b1a:
      checked: table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence/TableColumnNumber/value-order
  table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence/TableColumnNumber:
    70d4ab4d3405:
      checked: table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence/TableColumnNumber/value-range
  table_content_item/TabulatedValuesSequence/CellValuesSequence:
    8f9acf772974: {not_for_a_file: explains}
    ba867e0c96f3:
      checked:
        - table_content_item/TabulatedValuesSequence/CellValuesSequence/TableRowNumber/value-order
        - table_content_item/TabulatedValuesSequence/CellValuesSequence/TableColumnNumber/value-order
      note: cells that a whole column parts are not compared
  table_content_item/TabulatedValuesSequence/CellValuesSequence/TableRowNumber:
    a274cea27bc9:
      checked: table_content_item/TabulatedValuesSequence/CellValuesSequence/TableRowNumber/value-range
  table_content_item/TabulatedValuesSequence/CellValuesSequence/TableColumnNumber:
    ff4ec52799dd:
      checked: table_content_item/TabulatedValuesSequence/CellValuesSequence/TableColumnNumber/value-range
  table_content_item/TabulatedValuesSequence/CellValuesSequence/ReferencedContentItemIdentifier:
    5a09ca59afb0:
      checked: table_content_item/TabulatedValuesSequence/CellValuesSequence/ReferencedContentItemIdentifier/item-reference
  C.18.10.1.2:
    caf8e293cb66:
      checked: table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorAttributeVR/value-count
    d20fe9540365:
      checked: table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorAttributeVR/value-count.2
    e87e3c18e8c5:
      checked: table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorAttributeVR/value-count.3
  C.18.10.1.3:
    70562b9620e7: {not_for_a_file: explains}
