# yaml-language-server: $schema=../readings.schema.json
version: 1
readings:
  - sentence: 23a737e99155
    note: IncorporatedInventoryInstanceSequence in inventory_reference. Items nest without end, so a fact, which holds for all of them, could never be true.
    required_if: unknown
  - sentence: cd7c7131eaff
    note: PatientAlternativeCalendar in patient.
    required_if: present(PatientBirthDateInAlternativeCalendar) or present(PatientDeathDateInAlternativeCalendar)
  - sentence: 784adf70c9ff
    note: AnatomicalOrientationType in general_series.
    required_if: fact(patient_is_animal) and fact(quadruped_axes)
    otherwise: allowed
  - sentence: 2d64e5586540
    note: Laterality in general_series. The text's "or" may mean that any one of the three is missing, so presence is not judged. The terms left out often name a whole or a midline part, and get a warning from a rule. A modifier may give the side.
    required_if: >-
      absent(top.ImageLaterality) and absent(frame.FrameLaterality) and
      absent(top.MeasurementLaterality) and ((has_value(top.BodyPartExamined) and
      listed(top.BodyPartExamined, "Paired Body Part") and top.BodyPartExamined not in
      ("CEREBELLUM", "ENDOVENOUS", "EXTREMITY", "JOINT", "LUMBAR", "LUNG", "MAXILLA", "SCROTUM",
      "VEIN") and not any(has_value(x.AnatomicRegionModifierSequence) for x in
      top.AnatomicRegionSequence) and not any(has_value(x.PrimaryAnatomicStructureModifierSequence)
      for x in top.PrimaryAnatomicStructureSequence)) or (not (has_value(top.BodyPartExamined) and
      listed(top.BodyPartExamined, "Unpaired Body Part")) and fact(paired_body_part)))
    otherwise: unknown
  - sentence: 7ae30866f79f
    note: PatientPosition in general_series.
    required_if: absent(PatientOrientationCodeSequence) and top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.2", "1.2.840.10008.5.1.4.1.1.4", "1.2.840.10008.5.1.4.1.1.2.1", "1.2.840.10008.5.1.4.1.1.4.1", "1.2.840.10008.5.1.4.1.1.4.3", "1.2.840.10008.5.1.4.1.1.4.2")
    otherwise: absent(PatientOrientationCodeSequence)
  - sentence: 922ade015d6d
    note: ClinicalTrialProtocolID in clinical_trial_study.
    required_if: >-
      DistributionType == "NAMED_PROTOCOL" and not (has_value(item.ClinicalTrialProtocolID) and
      has_value(top.ClinicalTrialProtocolID) and item.ClinicalTrialProtocolID ==
      top.ClinicalTrialProtocolID) and fact(consent_for_other_protocol)
  - sentence: 3b26f60e65cc
    note: ConversionSourceAttributesSequence in sop_common.
    required_if: fact(converted_from_dicom) and absent(frame.ConversionSourceAttributesSequence)
  - sentence: 990b4a8954ca
    note: TimeRange in frame_extraction.
    required_if: absent(SimpleFrameList) and absent(CalculatedFrameList) and fact(frames_chosen_by_time)
  - sentence: 65a282e3c2f2
    note: CalculatedFrameList in frame_extraction.
    required_if: absent(SimpleFrameList) and absent(TimeRange) and fact(frames_chosen_by_steps)
  - sentence: d031d00ba8ec
    note: SimpleFrameList in frame_extraction. A request has one of the three forms. Having none is reported here.
    required_if: absent(CalculatedFrameList) and absent(TimeRange)
    otherwise: allowed
  - sentence: b780da42edc1
    note: DICOMStorageSequence in storage. As for its two siblings, both others are missing.
    required_if: absent(STOWRSStorageSequence) and absent(XDSStorageSequence)
    otherwise: allowed
  - sentence: 1ac8bdf2f249
    note: TransactionUID in inventory.
    required_if: fact(inventory_requested)
    otherwise: allowed
  - sentence: adb0ba6dddd6
    note: RemovedFromOperationalUse in inventory.
    required_if: fact(withdrawn_at_this_level)
    otherwise: allowed
  - sentence: 2f3af3c9c31d
    note: RemovedFromOperationalUse in inventory.
    required_if: fact(withdrawn_at_this_level)
    otherwise: allowed
  - sentence: 0f48cea62841
    note: RetrieveAETitle in inventory.
    required_if: fact(retrievable_by_dimse) and not any(present(x.RetrieveAETitle) for x in top.StudyAccessEndPointsSequence)
    otherwise: allowed
  - sentence: 8a9f5287ec40
    note: RetrieveURL in inventory.
    required_if: fact(retrievable_by_web) and not any(present(x.RetrieveURL) for x in top.StudyAccessEndPointsSequence)
    otherwise: allowed
  - sentence: 9d18db8f1299
    note: ConstraintViolationCondition in attribute_value_constraint.
    required_if: fact(violation_matters_sometimes)
  - sentence: 5160c6ba4d65
    note: SelectorSequencePointer in hanging_protocol_selector_attribute_context.
    required_if: fact(selector_is_nested)
  - sentence: 7fe62a5b55fd
    note: SelectorSequencePointer in selector_attribute.
    required_if: absent(SelectorAttribute) or fact(selector_is_nested)
  - sentence: e7ccbc2b9254
    note: SelectorAttributeVR in hanging_protocol_display.
    required_if: (present(SelectorAttribute) or present(FilterByCategory)) and present(FilterByOperator)
  - sentence: 5e4a3152b562
    note: SelectorCodeSequenceValue in attribute_value. A context group is named by a UID (10.25.1).
    required_if: >-
      SelectorAttributeVR == "SQ" and fact(selector_is_code)
      and not parent.ConstraintType == "MEMBER_OF_CID"
    otherwise: SelectorAttributeVR == "SQ" and fact(selector_is_code)
  - sentence: 14dad8301710
    note: SelectorUIValue. It also names the context group of a code sequence (10.25.1).
    required_if: SelectorAttributeVR == "UI"
    otherwise: parent.ConstraintType == "MEMBER_OF_CID"
  - sentence: a9be8adb6969
    note: SelectorCodeSequenceValue in hanging_protocol_selector_attribute_value.
    required_if: SelectorAttributeVR == "SQ" and fact(selector_is_code)
  - sentence: f299580661e5
    note: FunctionalGroupPointer in hanging_protocol_selector_attribute_context.
    required_if: fact(selector_in_functional_group)
  - sentence: 6136aad7722e
    note: ImplantTemplateGroupMemberMatching2DCoordinatesSequence in implant_template_group.
    required_if: "False"
    otherwise: fact(template_has_drawing)
  - sentence: de487af87ed2
    note: ThreeDImplantTemplateGroupMemberMatchingPoint in implant_template_group.
    required_if: "False"
    otherwise: fact(template_has_surfaces)
  - sentence: ecfd7aee8172
    note: ReferencedImageSequence in deformable_spatial_registration.
    required_if: fact(applies_to_subset)
  - sentence: 4170cd544ee9
    note: ChannelSourceModifiersSequence in waveform.
    required_if: fact(source_needs_modifier)
  - sentence: 2fa3469966be
    note: ModifierCodeSequence in waveform_annotation.
    required_if: fact(concept_needs_modifier)
  - sentence: 8211f0441957
    note: ModifierCodeSequence in waveform_annotation.
    required_if: fact(concept_needs_modifier)
  - sentence: cb7d75c869ac
    note: UnformattedTextValue in waveform_annotation. An annotation is a text or a concept. Having neither or both is reported here.
    required_if: absent(ConceptNameCodeSequence)
  - sentence: f5995c4ad308
    note: ConceptNameCodeSequence in waveform_annotation. Reported at UnformattedTextValue.
    required_if: "False"
    otherwise: allowed
  - sentence: 5d954f63c9f5
    note: TemporalRangeType in waveform_annotation.
    required_if: fact(annotation_for_part_of_duration)
    otherwise: unknown
    forbidden_if: fact(annotation_for_whole_duration)
  - sentence: c325cf906d86
    note: ReferencedFileID in directory_information. A retired kind of record named the file by way of another record.
    required_if: >-
      (has_value(item.ReferencedSOPInstanceUIDInFile) and absent(item.MRDRDirectoryRecordOffset)) or
      unknown
  - sentence: 923017db85f8
    note: ReferencedSOPClassUIDInFile and others in directory_information. A record has a file only if it refers to an instance.
    required_if: present(item.ReferencedFileID)
    otherwise: unknown
  - sentence: 7d52f1dff596
    note: ReferencedRelatedGeneralSOPClassUIDInFile in directory_information. It depends on the other file.
    required_if: unknown
  - sentence: ea351dd555f0
    note: SpecificCharacterSetOfFileSetDescriptorFile in file_set_identification.
    required_if: fact(descriptor_has_extended_characters)
  - sentence: bd6c6e506db4
    note: SourceAcquisitionBeamNumber in performed_storage. The text states the condition twice.
    required_if: top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.200.2", "1.2.840.10008.5.1.4.1.1.200.8") and present(SourceAcquisitionProtocolElementNumber) and fact(some_beams_stored)
  - sentence: 239579464df1
    note: ReferencedSOPClassUID, ReferencedSOPInstanceUID in performed_ct_reconstruction and elsewhere. A number that is found here may still mean another instance's element.
    required_if: >-
      any(not any(x.ProtocolElementNumber == v for x in top.AcquisitionProtocolElementSequence) for
      v in values(item.SourceAcquisitionProtocolElementNumber)) or fact(element_in_other_instance)
  - sentence: 128663ab04a2
    note: ReferencedSOPClassUID, ReferencedSOPInstanceUID in performed_storage.
    required_if: >-
      any(not any(x.ProtocolElementNumber == v for x in top.AcquisitionProtocolElementSequence) for
      v in values(item.SourceAcquisitionProtocolElementNumber)) or any(not
      any(x.ProtocolElementNumber == v for x in top.ReconstructionProtocolElementSequence) for v in
      values(item.SourceReconstructionProtocolElementNumber)) or fact(element_in_other_instance)
