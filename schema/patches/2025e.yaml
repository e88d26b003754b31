# Drafted by `iodc diff --format patch` from the assembled 2025e, then reviewed (model-labelled).
# docs/patches.md says what was left out.
version: 1
kind: edition
title: What 2025e changed since 2024c
against: 2024c
edition: 2025e
changes:
  # Label maps
  - uid: 1.2.840.10008.5.1.4.1.1.66.7
    old: absent
    new:
      name: Label Map Segmentation Storage
      type: SOP Class
  - sop_class: 1.2.840.10008.5.1.4.1.1.66.7
    old: absent
    new:
      name: Label Map Segmentation Storage
      iod: segmentation
  - table: segmentation_image
    keyword: SegmentationType
    old:
      enumerated: [BINARY, FRACTIONAL]
    new:
      enumerated: [BINARY, FRACTIONAL, LABELMAP]
  - table: segmentation_image
    keyword: PhotometricInterpretation
    note: The values now depend on Segmentation Type. The rule iod-value has them.
    old: {enumerated: [MONOCHROME2]}
    new: {}
  - table: segmentation_image
    keyword: BitsAllocated
    note: The assembled text has older lists. These are from NEMA's page for C.8.20.2 in 2024d.
    old:
      value_sets:
        - {enumerated: [1], when: SegmentationType == "BINARY"}
        - {enumerated: [8], when: SegmentationType != "BINARY"}
    new:
      value_sets:
        - {enumerated: [1], when: SegmentationType == "BINARY"}
        - {enumerated: [8], when: SegmentationType == "FRACTIONAL"}
        - {enumerated: [8, 16], when: SegmentationType == "LABELMAP"}
  - table: segmentation_image
    keyword: BitsStored
    old:
      value_sets:
        - {enumerated: [1], when: SegmentationType == "BINARY"}
        - {enumerated: [8], when: SegmentationType != "BINARY"}
    new:
      value_sets:
        - {enumerated: [1], when: SegmentationType == "BINARY"}
        - {enumerated: [8], when: SegmentationType == "FRACTIONAL"}
        - {enumerated: [8], when: SegmentationType == "LABELMAP" and BitsAllocated == 8}
        - {enumerated: [16], when: SegmentationType == "LABELMAP" and BitsAllocated == 16}
  - table: segmentation_image
    keyword: HighBit
    old:
      value_sets:
        - {enumerated: [0], when: SegmentationType == "BINARY"}
        - {enumerated: [7], when: SegmentationType != "BINARY"}
    new:
      value_sets:
        - {enumerated: [0], when: SegmentationType == "BINARY"}
        - {enumerated: [7], when: SegmentationType == "FRACTIONAL"}
        - {enumerated: [7], when: SegmentationType == "LABELMAP" and BitsAllocated == 8}
        - {enumerated: [15], when: SegmentationType == "LABELMAP" and BitsAllocated == 16}
  - table: segmentation_image
    keyword: SegmentsOverlap
    old: {}
    new:
      checks:
        - require: not (SegmentationType == "LABELMAP") or this == "NO"
  - table: segmentation_image
    within: [SegmentSequence]
    keyword: RecommendedDisplayCIELabValue
    old: {}
    new:
      otherwise: allowed
      forbidden_if: SegmentationType == "LABELMAP" and PhotometricInterpretation == "PALETTE COLOR"
  - iod: segmentation
    module: palette_color_lookup_table
    after: multi_frame_dimension
    old: absent
    new:
      entity: Image
      usage: C
      required_if: PhotometricInterpretation == "PALETTE COLOR"
  - iod: segmentation
    module: icc_profile
    after: common_instance_reference
    old: absent
    new:
      entity: Image
      usage: C
      required_if: PhotometricInterpretation == "PALETTE COLOR"
  - iod: segmentation
    macro: segmentation
    old:
      required_if: absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL"
      otherwise: unknown
    new:
      required_if: (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and SegmentationType != "LABELMAP"
      otherwise: unknown

  # Height maps
  - uid: 1.2.840.10008.5.1.4.1.1.66.8
    old: absent
    new:
      name: Height Map Segmentation Storage
      type: SOP Class
  - table: height_map_segmentation_image
    old: absent
    new:
      kind: module
      name: Height Map Segmentation Image
      table: C.8.20-5
      section: C.8.20.5
      attributes:
        - keyword: ImageType
          type: 1
          checks:
            - require: this[1] == "DERIVED"
            - require: this[2] == "PRIMARY"
        - include: content_identification
        - keyword: SamplesPerPixel
          type: 1
          enumerated: [1]
        - keyword: PhotometricInterpretation
          type: 1
          enumerated: [MONOCHROME2]
        - keyword: Rows
          type: 1
        - keyword: Columns
          type: 1
        - keyword: SegmentationType
          type: 1
          enumerated: [HEIGHTMAP]
        - keyword: SegmentSequence
          type: 1
          items: 1-n
          attributes:
            - include: segment_description
            - keyword: SegmentAlgorithmName
              type: 1C
              required_if: SegmentAlgorithmType != "MANUAL"
            - keyword: SegmentationAlgorithmIdentificationSequence
              type: 1C
              required_if: SegmentAlgorithmType != "MANUAL"
              items: 1
              attributes:
                - include: algorithm_identification
            - keyword: RecommendedDisplayGrayscaleValue
              type: 3
            - keyword: RecommendedDisplayCIELabValue
              type: 3
  - iod: height_map_segmentation
    old: absent
    new:
      name: Height Map Segmentation
      table: A.91-1
      section: A.91.3
      modules:
        - module: patient
          entity: Patient
          usage: M
        - module: clinical_trial_subject
          entity: Patient
          usage: U
        - module: general_study
          entity: Study
          usage: M
        - module: patient_study
          entity: Study
          usage: U
        - module: clinical_trial_study
          entity: Study
          usage: U
        - module: general_series
          entity: Series
          usage: M
        - module: segmentation_series
          entity: Series
          usage: M
        - module: clinical_trial_series
          entity: Series
          usage: U
        - module: frame_of_reference
          entity: Frame of Reference
          usage: M
        - module: general_equipment
          entity: Equipment
          usage: M
        - module: enhanced_general_equipment
          entity: Equipment
          usage: M
        - module: general_image
          entity: Image
          usage: M
        - module: multi_frame_functional_groups
          entity: Image
          usage: M
        - module: multi_frame_dimension
          entity: Image
          usage: M
        - module: floating_point_image_pixel
          entity: Image
          usage: M
        - module: height_map_segmentation_image
          entity: Image
          usage: M
        - module: icc_profile
          entity: Image
          usage: U
        - module: sop_common
          entity: Image
          usage: M
        - module: common_instance_reference
          entity: Image
          usage: M
        - module: frame_extraction
          entity: Image
          usage: C
          required_if: fact(frames_extracted)
        - module: general_reference
          entity: Image
          usage: U
      groups_table: A.91-2
      groups:
        - macro: pixel_measures
          usage: M
        - macro: frame_content
          usage: M
        - macro: plane_position_patient
          usage: C
          required_if: unknown
          otherwise: unknown
        - macro: plane_orientation_patient
          usage: C
          required_if: unknown
          otherwise: unknown
        - macro: referenced_image
          usage: U
        - macro: derivation_image
          usage: M
        - macro: real_world_value_mapping_macro
          usage: M
        - macro: segmentation
          usage: M
  - sop_class: 1.2.840.10008.5.1.4.1.1.66.8
    old: absent
    new:
      name: Height Map Segmentation Storage
      iod: height_map_segmentation

  # Waveform presentation states
  - uid: 1.2.840.10008.5.1.4.1.1.9.100.1
    old: absent
    new:
      name: Waveform Presentation State Storage
      type: SOP Class
  - uid: 1.2.840.10008.5.1.4.1.1.9.100.2
    old: absent
    new:
      name: Waveform Acquisition Presentation State Storage
      type: SOP Class
  - table: montage_activation
    old: absent
    new:
      kind: module
      name: Montage Activation
      table: C.39.5-1
      section: C.39.5
      attributes:
        - keyword: MontageActivationSequence
          type: 1
          items: 1-n
          attributes:
            - keyword: ReferencedMontageIndex
              type: 1
            - keyword: MontageActivationTimeOffset
              type: 1
  - table: temporal_range
    old: absent
    new:
      kind: macro
      name: Temporal Range
      table: C.39.8-1
      section: C.39.8
      attributes:
        - keyword: TemporalRangeType
          type: 1
        - keyword: ReferencedSamplePositions
          type: 1C
          required_if: absent(ReferencedTimeOffsets) and absent(ReferencedDateTime)
        - keyword: ReferencedTimeOffsets
          type: 1C
          required_if: absent(ReferencedSamplePositions) and absent(ReferencedDateTime)
        - keyword: ReferencedDateTime
          type: 1C
          required_if: absent(ReferencedSamplePositions) and absent(ReferencedTimeOffsets)
  - table: structured_waveform_annotation
    old: absent
    new:
      kind: module
      name: Structured Waveform Annotation
      table: C.39.2-1
      section: C.39.2
      attributes:
        - keyword: StructuredWaveformAnnotationSequence
          type: 1
          items: 1-n
          attributes:
            - include: sop_instance_reference
            - keyword: WaveformAnnotationDisplaySelectionSequence
              type: 3
              items: 1-n
              attributes:
                - keyword: AnnotationGroupNumber
                  type: 1
                - keyword: ReferencedMontageIndex
                  type: 3
                - keyword: TextColorCIELabValue
                  type: 3
  - table: waveform_presentation_state_relationship
    old: absent
    new:
      kind: module
      name: Waveform Presentation State Relationship
      table: C.39.1-1
      section: C.39.1
      attributes:
        - keyword: ReferencedSeriesSequence
          type: 1
          items: 1-n
          attributes:
            - keyword: SeriesInstanceUID
              type: 1
            - keyword: ReferencedInstanceSequence
              type: 1C
              required_if: present(StructuredWaveformAnnotationSequence)
              items: 1-n
              attributes:
                - include: sop_instance_reference
            - keyword: ReferencedWaveformSequence
              type: 1C
              required_if: absent(ReferencedInstanceSequence)
              items: 1-n
              attributes:
                - include: sop_instance_reference
                - keyword: ReferencedWaveformChannels
                  type: 1C
                  required_if: fact(some_channels_referenced)
  - table: displayed_waveform_segment
    old: absent
    new:
      kind: module
      name: Displayed Waveform Segment
      table: C.39.4-1
      section: C.39.4
      attributes:
        - keyword: DisplayedWaveformSegmentSequence
          type: 1
          items: 1-n
          attributes:
            - keyword: SegmentDefinitionDateTime
              type: 3
            - keyword: ReferencedWaveformSequence
              type: 1C
              required_if: fact(applies_to_subset)
              items: 1-n
              attributes:
                - include: sop_instance_reference
                - keyword: ReferencedWaveformChannels
                  type: 1
            - include: temporal_range
            - keyword: WaveformDisplayBackgroundCIELabValue
              type: 1C
              required_if: absent(ChannelRecommendedDisplayCIELabValue)
              otherwise: allowed
            - keyword: ChannelRecommendedDisplayCIELabValue
              type: 1C
              required_if: absent(WaveformDisplayBackgroundCIELabValue)
              otherwise: allowed
  - table: textual_waveform_annotation
    old: absent
    new:
      kind: module
      name: Textual Waveform Annotation
      table: C.39.3-1
      section: C.39.3
      attributes:
        - keyword: WaveformTextualAnnotationSequence
          type: 1
          items: 1-n
          attributes:
            - keyword: AnnotationDateTime
              type: 3
            - keyword: ReferencedWaveformSequence
              type: 1C
              required_if: fact(applies_to_subset)
              items: 1-n
              attributes:
                - include: sop_instance_reference
                - keyword: ReferencedWaveformChannels
                  type: 1
            - include: temporal_range
            - keyword: ReferencedMontageIndex
              type: 3
            - keyword: TextObjectSequence
              type: 1
              items: 1
              attributes:
                - keyword: UnformattedTextValue
                  type: 1
                - keyword: TextColorCIELabValue
                  type: 3
  - table: montage_channel
    old: absent
    new:
      kind: macro
      name: Montage Channel
      table: C.39.7-1
      section: C.39.7
      attributes:
        - keyword: MontageChannelNumber
          type: 1
        - keyword: MontageChannelLabel
          type: 3
        - keyword: MontageChannelSourceCodeSequence
          type: 1
          items: 1
          attributes:
            - include: code_sequence
        - keyword: SourceWaveformSequence
          type: 1
          items: 1-n
          attributes:
            - include: sop_instance_reference
            - keyword: ReferencedWaveformChannels
              type: 1
        - keyword: ChannelDerivationDescription
          type: 3
        - keyword: ContributingChannelSourcesSequence
          type: 2
          items: 0-n
          attributes:
            - keyword: ChannelWeight
              type: 1
            - keyword: ChannelSourceSequence
              type: 1
              items: 1
              attributes:
                - include: code_sequence
            - keyword: SourceWaveformSequence
              type: 1
              items: 1-n
              attributes:
                - include: sop_instance_reference
                - keyword: ReferencedWaveformChannels
                  type: 1
        - keyword: ChannelSensitivity
          type: 1C
          required_if: fact(samples_have_units)
        - keyword: ChannelSensitivityUnitsSequence
          type: 1C
          required_if: present(ChannelSensitivity)
          items: 1
          attributes:
            - include: code_sequence
        - keyword: ChannelSensitivityCorrectionFactor
          type: 1C
          required_if: present(ChannelSensitivity)
        - keyword: FilterLowFrequencyCharacteristicsSequence
          type: 1C
          required_if: fact(high_pass_filter)
          items: 1-n
          attributes:
            - include: waveform_filter_characteristics
        - keyword: FilterHighFrequencyCharacteristicsSequence
          type: 1C
          required_if: fact(low_pass_filter)
          items: 1-n
          attributes:
            - include: waveform_filter_characteristics
        - keyword: NotchFilterCharacteristicsSequence
          type: 3
          items: 1-n
          attributes:
            - include: waveform_filter_characteristics
  - table: waveform_presentation_montage
    old: absent
    new:
      kind: module
      name: Waveform Presentation Montage
      table: C.39.6-1
      section: C.39.6
      attributes:
        - keyword: WaveformMontageSequence
          type: 1
          items: 1-n
          attributes:
            - keyword: MontageName
              type: 3
            - keyword: MontageIndex
              type: 1
              checks:
                - require: this == item_number()
            - keyword: MontageChannelSequence
              type: 1
              items: 1-n
              attributes:
                - include: montage_channel
            - keyword: WaveformDataDisplayScale
              type: 3
            - keyword: WaveformDisplayBackgroundCIELabValue
              type: 3
            - keyword: WaveformPresentationGroupSequence
              type: 3
              items: 1-n
              attributes:
                - keyword: PresentationGroupNumber
                  type: 1
                - keyword: ChannelDisplaySequence
                  type: 1
                  items: 1-n
                  attributes:
                    - keyword: ReferencedMontageChannelNumber
                      type: 1
                    - keyword: ChannelOffset
                      type: 3
                    - keyword: ChannelRecommendedDisplayCIELabValue
                      type: 1
                    - keyword: ChannelPosition
                      type: 1
                    - keyword: DisplayShadingFlag
                      type: 3
                      enumerated: [NONE, BASELINE, ABSOLUTE, DIFFERENCE]
                    - keyword: FractionalChannelDisplayScale
                      type: 1C
                      required_if: absent(AbsoluteChannelDisplayScale)
                      otherwise: allowed
                    - keyword: AbsoluteChannelDisplayScale
                      type: 1C
                      required_if: absent(FractionalChannelDisplayScale)
                      otherwise: allowed
  - iod: waveform_acquisition_presentation_state
    old: absent
    new:
      name: Waveform Acquisition Presentation State
      table: A.92.2-1
      section: A.92.2.3
      modules:
        - module: patient
          entity: Patient
          usage: M
        - module: clinical_trial_subject
          entity: Patient
          usage: U
        - module: general_study
          entity: Study
          usage: M
        - module: patient_study
          entity: Study
          usage: U
        - module: clinical_trial_study
          entity: Study
          usage: U
        - module: general_series
          entity: Series
          usage: M
        - module: clinical_trial_series
          entity: Series
          usage: U
        - module: presentation_series
          entity: Series
          usage: M
        - module: synchronization
          entity: Frame of Reference
          usage: C
          required_if: fact(clock_synchronized)
        - module: general_equipment
          entity: Equipment
          usage: M
        - module: enhanced_general_equipment
          entity: Equipment
          usage: M
        - module: presentation_state_identification
          entity: Presentation State
          usage: M
        - module: waveform_presentation_state_relationship
          entity: Presentation State
          usage: M
        - module: structured_waveform_annotation
          entity: Presentation State
          usage: U
        - module: textual_waveform_annotation
          entity: Presentation State
          usage: U
        - module: displayed_waveform_segment
          entity: Presentation State
          usage: U
        - module: montage_activation
          entity: Presentation State
          usage: M
        - module: waveform_presentation_montage
          entity: Presentation State
          usage: M
        - module: sop_common
          entity: Presentation State
          usage: M
  - iod: waveform_presentation_state
    old: absent
    new:
      name: Waveform Presentation State
      table: A.92.1-1
      section: A.92.1.3
      modules:
        - module: patient
          entity: Patient
          usage: M
        - module: clinical_trial_subject
          entity: Patient
          usage: U
        - module: general_study
          entity: Study
          usage: M
        - module: patient_study
          entity: Study
          usage: U
        - module: clinical_trial_study
          entity: Study
          usage: U
        - module: general_series
          entity: Series
          usage: M
        - module: clinical_trial_series
          entity: Series
          usage: U
        - module: presentation_series
          entity: Series
          usage: M
        - module: synchronization
          entity: Frame of Reference
          usage: C
          required_if: fact(clock_synchronized)
        - module: general_equipment
          entity: Equipment
          usage: M
        - module: enhanced_general_equipment
          entity: Equipment
          usage: M
        - module: presentation_state_identification
          entity: Presentation State
          usage: M
        - module: waveform_presentation_state_relationship
          entity: Presentation State
          usage: M
        - module: structured_waveform_annotation
          entity: Presentation State
          usage: U
        - module: textual_waveform_annotation
          entity: Presentation State
          usage: U
        - module: displayed_waveform_segment
          entity: Presentation State
          usage: U
        - module: montage_activation
          entity: Presentation State
          usage: U
        - module: waveform_presentation_montage
          entity: Presentation State
          usage: C
          required_if: module_present(montage_activation)
        - module: sop_common
          entity: Presentation State
          usage: M
  - sop_class: 1.2.840.10008.5.1.4.1.1.9.100.1
    old: absent
    new:
      name: Waveform Presentation State Storage
      iod: waveform_presentation_state
  - sop_class: 1.2.840.10008.5.1.4.1.1.9.100.2
    old: absent
    new:
      name: Waveform Acquisition Presentation State Storage
      iod: waveform_acquisition_presentation_state
  - table: directory_information
    within: [DirectoryRecordSequence]
    keyword: DirectoryRecordType
    note: The assembled text lacks Annex F. Later editions list these instances under this type.
    values: enumerated
    old: []
    new: [WF PRESENTATION]

  # Patient
  - table: patient
    keyword: EthnicGroups
    after: EthnicGroupCodeSequence
    old: absent
    new:
      type: 3
  - table: patient
    keyword: EthnicGroup
    old:
      type: 3
    new: absent
  - table: patient_study
    keyword: PrincipalDiagnosisCodeSequence
    after: AdmittingDiagnosesCodeSequence
    old: absent
    new:
      type: 3
      items: 1
      attributes:
        - include: code_sequence
  - table: patient_study
    keyword: PrimaryDiagnosisCodeSequence
    after: PrincipalDiagnosisCodeSequence
    old: absent
    new:
      type: 3
      items: 1
      attributes:
        - include: code_sequence
  - table: patient_study
    keyword: SecondaryDiagnosesCodeSequence
    after: PrimaryDiagnosisCodeSequence
    old: absent
    new:
      type: 3
      items: 1-n
      attributes:
        - include: code_sequence
  - table: patient_study
    keyword: HistologicalDiagnosesCodeSequence
    after: SecondaryDiagnosesCodeSequence
    old: absent
    new:
      type: 3
      items: 1-n
      attributes:
        - include: code_sequence
  - table: patient_study
    keyword: GenderIdentitySequence
    after: PatientSexNeutered
    old: absent
    new:
      type: 3
      items: 1-n
      attributes:
        - keyword: GenderIdentityCodeSequence
          type: 1
          items: 1
          attributes:
            - include: code_sequence
        - keyword: EffectiveStartDateTime
          type: 3
        - keyword: EffectiveStopDateTime
          type: 3
        - keyword: GenderIdentityComment
          type: 3
  - table: patient_study
    keyword: SexParametersForClinicalUseCategorySequence
    after: GenderIdentitySequence
    old: absent
    new:
      type: 3
      items: 1-n
      attributes:
        - keyword: SexParametersForClinicalUseCategoryCodeSequence
          type: 1
          items: 1
          attributes:
            - include: code_sequence
        - keyword: EffectiveStartDateTime
          type: 3
        - keyword: EffectiveStopDateTime
          type: 3
        - keyword: SexParametersForClinicalUseCategoryComment
          type: 2C
          required_if: unknown
          otherwise: unknown
        - keyword: SexParametersForClinicalUseCategoryReference
          type: 2C
          required_if: unknown
          otherwise: unknown
  - table: patient_study
    keyword: PersonNamesToUseSequence
    after: SexParametersForClinicalUseCategorySequence
    old: absent
    new:
      type: 3
      items: 1-n
      attributes:
        - keyword: NameToUse
          type: 1
        - keyword: EffectiveStartDateTime
          type: 3
        - keyword: EffectiveStopDateTime
          type: 3
        - keyword: NameToUseComment
          type: 3
  - table: patient_study
    keyword: ThirdPersonPronounsSequence
    after: PersonNamesToUseSequence
    old: absent
    new:
      type: 3
      items: 1-n
      attributes:
        - keyword: PronounCodeSequence
          type: 1
          items: 1
          attributes:
            - include: code_sequence
        - keyword: EffectiveStartDateTime
          type: 3
        - keyword: EffectiveStopDateTime
          type: 3
        - keyword: PronounComment
          type: 3

  # Enhanced Patient Orientation
  - table: enhanced_patient_orientation
    old: absent
    new:
      kind: module
      name: Enhanced Patient Orientation
      table: C.7.6.30-1
      section: C.7.6.30
      attributes:
        - include: patient_orientation_and_equipment_relationship
  - iod: ct_image
    module: enhanced_patient_orientation
    after: general_reference
    old: absent
    new:
      entity: Image
      usage: U
  - iod: enhanced_ct_image
    module: enhanced_patient_orientation
    after: image_pixel
    old: absent
    new:
      entity: Image
      usage: U
  - iod: enhanced_mr_color_image
    module: enhanced_patient_orientation
    after: image_pixel
    old: absent
    new:
      entity: Image
      usage: U
  - iod: enhanced_mr_image
    module: enhanced_patient_orientation
    after: image_pixel
    old: absent
    new:
      entity: Image
      usage: U
  - iod: enhanced_pet_image
    module: enhanced_patient_orientation
    after: image_pixel
    old: absent
    new:
      entity: Image
      usage: U
  - iod: legacy_converted_enhanced_ct_image
    module: enhanced_patient_orientation
    after: image_pixel
    old: absent
    new:
      entity: Image
      usage: U
  - iod: legacy_converted_enhanced_mr_image
    module: enhanced_patient_orientation
    after: image_pixel
    old: absent
    new:
      entity: Image
      usage: U
  - iod: legacy_converted_enhanced_pet_image
    module: enhanced_patient_orientation
    after: image_pixel
    old: absent
    new:
      entity: Image
      usage: U
  - iod: mr_image
    module: enhanced_patient_orientation
    after: general_reference
    old: absent
    new:
      entity: Image
      usage: U
  - iod: mr_spectroscopy
    module: enhanced_patient_orientation
    after: enhanced_general_equipment
    old: absent
    new:
      entity: MR Spectroscopy
      usage: U
  - iod: multi_frame_grayscale_byte_secondary_capture_image
    module: enhanced_patient_orientation
    after: general_reference
    old: absent
    new:
      entity: Image
      usage: U
  - iod: multi_frame_grayscale_word_secondary_capture_image
    module: enhanced_patient_orientation
    after: general_reference
    old: absent
    new:
      entity: Image
      usage: U
  - iod: multi_frame_single_bit_secondary_capture_image
    module: enhanced_patient_orientation
    after: general_reference
    old: absent
    new:
      entity: Image
      usage: U
  - iod: multi_frame_true_color_secondary_capture_image
    module: enhanced_patient_orientation
    after: general_reference
    old: absent
    new:
      entity: Image
      usage: U
  - iod: secondary_capture_image
    module: enhanced_patient_orientation
    after: general_reference
    old: absent
    new:
      entity: Image
      usage: U

  # CT
  - table: three_d_rt_cone_beam_imaging_geometry_optional
    old: absent
    new:
      kind: macro
      name: 3D RT Cone-Beam Imaging Geometry Optional
      table: C.36.2.4.5-2
      section: C.36.2.4.5
      attributes:
        - keyword: ScanArcType
          type: 3
          enumerated: [FULL_ARC, HALF_ARC, CUSTOM_ARC]
        - keyword: ScanStartPositionSequence
          type: 3
          items: 1
          attributes:
            - include: parameterized_rt_imaging_geometry
        - keyword: ScanStopPositionSequence
          type: 3
          items: 1
          attributes:
            - include: parameterized_rt_imaging_geometry
        - keyword: DetectorPositioningType
          type: 3
          enumerated: [CENTERED, SHIFTED]
  - table: rt_cone_beam_imaging
    old: absent
    new:
      kind: macro
      name: RT Cone-Beam Imaging
      table: C.8.15.3.14-1
      section: C.8.15.3.14
      attributes:
        - keyword: RTConeBeamImagingGeometrySequence
          type: 1
          items: 1
          attributes:
            - include: three_d_rt_cone_beam_imaging_geometry_optional
  - table: ct_image
    include: three_d_rt_cone_beam_imaging_geometry_optional
    after: rt_equipment_mapping_and_plan_reference
    old: absent
    new: {}
  - iod: enhanced_ct_image
    macro: rt_cone_beam_imaging
    after: temporal_position
    old: absent
    new:
      usage: U
  - table: ct_pixel_value_transformation
    within: [PixelValueTransformationSequence]
    keyword: RescaleType
    old:
      checks:
        - require: not (frame.FrameType[1] == "ORIGINAL" and FrameType[3] != "LOCALIZER") or this == "HU"
    new:
      checks:
        - require: not (frame.FrameType[1] == "ORIGINAL" and FrameType[3] != "LOCALIZER" and (absent(MultienergyCTAcquisition) or MultienergyCTAcquisition == "NO")) or this == "HU"

  # Pixels, colour and microscopy
  - table: image_pixel
    keyword: ExtendedOffsetTableLengths
    old:
      required_if: present(ExtendedOffsetTable) and fact(one_fragment_per_frame)
    new:
      required_if: present(ExtendedOffsetTable)
  - table: image_pixel_description
    keyword: ICCProfile
    old: {}
    new:
      otherwise: allowed
      forbidden_if: present(item.OpticalPathSequence)
  - table: image_pixel_description
    keyword: ColorSpace
    old: {}
    new:
      otherwise: allowed
      forbidden_if: present(OpticalPathSequence)
  - iod: vl_microscopic_image
    module: optical_path
    old: {}
    new:
      otherwise: allowed
      forbidden_if: module_present(icc_profile)
  - iod: vl_microscopic_image
    module: icc_profile
    old: {}
    new:
      otherwise: allowed
      forbidden_if: module_present(optical_path)
  - iod: vl_slide_coordinates_microscopic_image
    module: optical_path
    old: {}
    new:
      otherwise: allowed
      forbidden_if: module_present(icc_profile)
  - iod: vl_slide_coordinates_microscopic_image
    module: icc_profile
    old: {}
    new:
      otherwise: allowed
      forbidden_if: module_present(optical_path)
  - iod: vl_whole_slide_microscopy_image
    module: frame_of_reference
    old:
      usage: M
    new:
      usage: C
      required_if: ImageType[3] in ("VOLUME", "THUMBNAIL")
      otherwise: allowed
  - table: microscope_slide_layer_tile_organization
    keyword: TilesOverlap
    after: ImageOrientationSlide
    old: absent
    new:
      type: 3
  - table: vl_image
    keyword: ViewCodeSequence
    after: ImageLaterality
    old: absent
    new:
      type: 3
      items: 1
      attributes:
        - include: code_sequence
        - keyword: ViewModifierCodeSequence
          type: 3
          items: 1-n
          attributes:
            - include: code_sequence

  # Ophthalmology
  - table: ocular_region_imaged
    keyword: RelativeImagePositionCodeSequence
    old:
      required_if: top.OphthalmicVolumetricPropertiesFlag == "YES" and not has_value(OphthalmicAnatomicReferencePointXCoordinate) and not has_value(OphthalmicAnatomicReferencePointYCoordinate)
      otherwise: allowed
    new:
      required_if: top.OphthalmicVolumetricPropertiesFlag == "YES" and not has_value(OphthalmicAnatomicReferencePointXCoordinate) and not has_value(OphthalmicAnatomicReferencePointYCoordinate) and absent(OphthalmicAnatomicReferencePointSequence)
      otherwise: allowed
  - table: ocular_region_imaged
    keyword: OphthalmicAnatomicReferencePointXCoordinate
    old:
      required_if: OphthalmicVolumetricPropertiesFlag == "YES"
      otherwise: allowed
    new:
      required_if: absent(OphthalmicAnatomicReferencePointSequence) and OphthalmicVolumetricPropertiesFlag == "YES"
      otherwise: allowed
  - table: ocular_region_imaged
    keyword: OphthalmicAnatomicReferencePointYCoordinate
    old:
      required_if: OphthalmicVolumetricPropertiesFlag == "YES"
      otherwise: allowed
    new:
      required_if: absent(OphthalmicAnatomicReferencePointSequence) and OphthalmicVolumetricPropertiesFlag == "YES"
      otherwise: allowed
  - table: ocular_region_imaged
    keyword: OphthalmicAnatomicReferencePointSequence
    after: OphthalmicAnatomicReferencePointYCoordinate
    old: absent
    new:
      type: 1C
      required_if: (top.OphthalmicVolumetricPropertiesFlag == "YES" and top.NumberOfFrames > 1) or count(PrimaryAnatomicStructureSequence) > 1
      otherwise: allowed
      items: 1-n
      attributes:
        - keyword: PrimaryAnatomicStructureItemIndex
          type: 1
        - keyword: OphthalmicAnatomicReferencePointLocalizationType
          type: 2
          enumerated: [AUTOMATIC, MANUAL]
        - keyword: OphthalmicAnatomicReferencePointXCoordinate
          type: 2
        - keyword: OphthalmicAnatomicReferencePointYCoordinate
          type: 2
        - keyword: OphthalmicAnatomicReferencePointFrameCoordinate
          type: 2C
          required_if: present(top.NumberOfFrames) and fact(frames_evenly_stacked)
  - table: ophthalmic_optical_coherence_tomography_en_face_image
    keyword: ImageOrientationPatient
    after: PixelSpacing
    old: absent
    new:
      type: 1
  - table: ophthalmic_optical_coherence_tomography_en_face_image
    keyword: OphthalmicFrameLocationSequence
    after: ImageOrientationPatient
    old: absent
    new:
      type: 1
      items: 1
      attributes:
        - include: image_sop_instance_reference
        - keyword: ReferenceCoordinates
          type: 1
  - table: ophthalmic_optical_coherence_tomography_en_face_image
    keyword: OphthalmicEnFaceVolumeDescriptorSequence
    after: OphthalmicFOV
    old: absent
    new:
      type: 1
      items: 1-2
      attributes:
        - keyword: OphthalmicEnFaceVolumeDescriptorScope
          type: 1
          enumerated: [ANTERIOR, POSTERIOR, ENTIRE]
        - keyword: ReferencedSegmentationSequence
          type: 1C
          required_if: fact(en_face_segmented)
          items: 1-n
          attributes:
            - include: image_sop_instance_reference
            - keyword: SegmentedPropertyTypeCodeSequence
              type: 1
              checks:
                - require: not has_value(ReferencedSegmentNumber) or count(this) == count(ReferencedSegmentNumber)
              attributes:
                - include: code_sequence
                - keyword: SegmentedPropertyTypeModifierCodeSequence
                  type: 3
                  items: 1-n
                  attributes:
                    - include: code_sequence
        - keyword: SurfaceOffset
          type: 1
        - keyword: SurfaceProcessingDescription
          type: 3
  - table: ophthalmic_optical_coherence_tomography_en_face_image
    keyword: ReferencedSurfaceMeshIdentificationSequence
    note: The assembled text lacks the row, which may be a gap. Both are allowed.
    old: {type: 1}
    new: {type: 3}
  - iod: ophthalmic_tomography_image
    macro: frame_voi_lut_with_lut
    after: cardiac_synchronization_macro
    old: absent
    new:
      usage: U

  # Radiotherapy
  - table: roi_contour
    keyword: ROIContourSequence
    old:
      type: 1
    new:
      type: 3
  - table: rt_roi_observations
    keyword: RTROIObservationsSequence
    old:
      type: 1
    new:
      type: 3
  - table: structure_set
    keyword: StructureSetROISequence
    old:
      type: 1
    new:
      type: 3
  - table: rt_general_plan
    keyword: RTAssertionsSequence
    after: RTPlanTime
    old: absent
    new:
      type: 3
      items: 1-n
      attributes:
        - include: assertion
  - table: rt_fraction_scheme
    within: [FractionGroupSequence, ReferencedBeamSequence, DoseCalibrationConditionsSequence]
    keyword: DoseValue
    after: AbsorbedDoseToMetersetRatio
    old: absent
    new:
      type: 3
  - table: rt_dose_calculation_model
    old: absent
    new:
      kind: macro
      name: RT Dose Calculation Model
      table: C.36.2.5.1-1
      section: C.36.2.5.1
      attributes:
        - keyword: DoseCalculationAlgorithmSequence
          type: 3
          items: 1
          attributes:
            - include: algorithm_identification
        - keyword: CommissioningStatus
          type: 3
        - keyword: RadiationDeviceConfigurationAndCommissioningKeySequence
          type: 3
          items: 1-n
          attributes:
            - include: content_item
        - keyword: DoseCalculationModelParameterSequence
          type: 3
          items: 1-n
          attributes:
            - include: content_item_with_modifiers
  - table: rt_dose
    keyword: DoseDepositionCalculationMedium
    after: TissueHeterogeneityCorrection
    old: absent
    new:
      type: 3
  - table: rt_dose
    keyword: DoseCalculationModelSequence
    after: DoseDepositionCalculationMedium
    old: absent
    new:
      type: 3
      items: 1-n
      attributes:
        - include: rt_dose_calculation_model
  - table: rt_dose
    keyword: RecommendedIsodoseLevelSequence
    after: DoseCalculationModelSequence
    old: absent
    new:
      type: 3
      items: 1-n
      attributes:
        - keyword: DoseValue
          type: 1
        - keyword: RecommendedDisplayCIELabValue
          type: 1
  - table: rt_image
    keyword: ClinicalFractionNumber
    after: FractionNumber
    old: absent
    new:
      type: 3
  - table: parameterized_rt_imaging_geometry
    within: [ImagingSourcePositionSequence]
    keyword: ReferencedDefinedDeviceIndex
    old:
      required_if: top.ImageType[1] == "ORIGINAL" or fact(source_named_device)
      otherwise: allowed
    new:
      required_if: (present(top.AcquisitionDeviceSequence) and top.ImageType[1] == "ORIGINAL") or (present(top.AcquisitionDeviceSequence) and fact(source_named_device))
      otherwise: allowed
  - table: parameterized_rt_imaging_geometry
    within: [ImageReceptorPositionSequence]
    keyword: ReferencedDefinedDeviceIndex
    old:
      required_if: top.ImageType[1] == "ORIGINAL" or fact(source_named_device)
      otherwise: allowed
    new:
      required_if: (present(top.AcquisitionDeviceSequence) and top.ImageType[1] == "ORIGINAL") or (present(top.AcquisitionDeviceSequence) and fact(source_named_device))
      otherwise: allowed
  - table: rt_beams_delivery_instruction
    within: [BeamTaskSequence]
    keyword: ClinicalFractionNumber
    after: CurrentFractionNumber
    old: absent
    new:
      type: 3
  - table: rt_treatment_summary_record
    within: [FractionGroupSummarySequence, FractionStatusSummarySequence]
    keyword: ClinicalFractionNumber
    after: ReferencedFractionNumber
    old: absent
    new:
      type: 3
  - table: rt_general_treatment_record
    keyword: TreatmentRecordContentOrigin
    after: TreatmentTime
    old: absent
    new:
      type: 3
  - table: rt_salvage_session_beam
    old: absent
    new:
      kind: macro
      name: RT Salvage Session Beam
      table: C.36.2.2.23-1
      section: C.36.2.2.23
      attributes:
        - keyword: ReferencedBeamNumber
          type: 3
        - keyword: BeamName
          type: 3
        - keyword: EntityLongLabel
          type: 3
        - keyword: BeamDescription
          type: 3
        - keyword: CurrentFractionNumber
          type: 2
        - keyword: ClinicalFractionNumber
          type: 3
        - keyword: TreatmentDeliveryType
          type: 2
          defined: [TREATMENT, OPEN_PORTFILM, TRMT_PORTFILM, CONTINUATION, SETUP]
        - keyword: TreatmentTerminationStatus
          type: 1
          enumerated: [NORMAL, OPERATOR, MACHINE, UNKNOWN]
        - keyword: RTTreatmentTerminationReasonCodeSequence
          type: 3
          items: 1-n
          attributes:
            - include: code_sequence
        - keyword: TreatmentTerminationDescription
          type: 3
        - keyword: DeliveredPrimaryMeterset
          type: 3
  - table: rt_beams_salvage_record
    old: absent
    new:
      kind: module
      name: RT Beams Salvage Record
      table: C.8.8.31-1
      section: C.8.8.31
      attributes:
        - keyword: ReferencedFractionGroupNumber
          type: 3
        - keyword: PrimaryDosimeterUnit
          type: 1
          enumerated: [MU, MINUTE]
        - keyword: TreatmentSessionBeamSequence
          type: 1
          items: 1-n
          attributes:
            - include: rt_salvage_session_beam
  - table: rt_ion_beams_salvage_record
    old: absent
    new:
      kind: module
      name: RT Ion Beams Salvage Record
      table: C.8.8.32-1
      section: C.8.8.32
      attributes:
        - keyword: ReferencedFractionGroupNumber
          type: 3
        - keyword: PrimaryDosimeterUnit
          type: 1
          enumerated: [MU, MINUTE]
        - keyword: TreatmentSessionIonBeamSequence
          type: 1
          items: 1-n
          attributes:
            - include: rt_salvage_session_beam
  - iod: rt_beams_treatment_record
    module: rt_beams_session_record
    old:
      usage: M
    new:
      usage: C
      required_if: absent(TreatmentRecordContentOrigin) or (present(TreatmentRecordContentOrigin) and TreatmentRecordContentOrigin in ("DEVICE", "SIMULATION"))
  - iod: rt_beams_treatment_record
    module: rt_beams_salvage_record
    after: rt_beams_session_record
    old: absent
    new:
      entity: Treatment Record
      usage: C
      required_if: TreatmentRecordContentOrigin == "USER"
  - iod: rt_ion_beams_treatment_record
    module: rt_ion_beams_session_record
    old:
      usage: M
    new:
      usage: C
      required_if: absent(TreatmentRecordContentOrigin) or (present(TreatmentRecordContentOrigin) and TreatmentRecordContentOrigin in ("DEVICE", "SIMULATION"))
  - iod: rt_ion_beams_treatment_record
    module: rt_ion_beams_salvage_record
    after: rt_ion_beams_session_record
    old: absent
    new:
      entity: Treatment Record
      usage: C
      required_if: TreatmentRecordContentOrigin == "USER"
  - table: rt_ion_beams
    within: [IonBeamSequence, IonRangeCompensatorSequence]
    keyword: CompensatorSurfaceRepresentationFlag
    after: CompensatorMountingPosition
    old: absent
    new:
      type: 3
      enumerated: ["YES", "NO"]
  - table: rt_ion_beams
    within: [IonBeamSequence, IonRangeCompensatorSequence]
    keyword: ReferencedSurfaceSegmentationSequence
    after: CompensatorSurfaceRepresentationFlag
    old: absent
    new:
      type: 1C
      required_if: CompensatorSurfaceRepresentationFlag == "YES"
      items: 1
      attributes:
        - include: sop_instance_reference
  - table: rt_ion_beams
    within: [IonBeamSequence, IonRangeCompensatorSequence]
    keyword: CompensatorRows
    old:
      type: 1
    new:
      type: 1C
      required_if: absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO"
  - table: rt_ion_beams
    within: [IonBeamSequence, IonRangeCompensatorSequence]
    keyword: CompensatorColumns
    old:
      type: 1
    new:
      type: 1C
      required_if: absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO"
  - table: rt_ion_beams
    within: [IonBeamSequence, IonRangeCompensatorSequence]
    keyword: CompensatorPixelSpacing
    old:
      type: 1
    new:
      type: 1C
      required_if: absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO"
  - table: rt_ion_beams
    within: [IonBeamSequence, IonRangeCompensatorSequence]
    keyword: CompensatorPosition
    old:
      type: 1
    new:
      type: 1C
      required_if: absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO"
  - table: rt_ion_beams
    within: [IonBeamSequence, IonRangeCompensatorSequence]
    keyword: CompensatorColumnOffset
    old:
      required_if: fact(hexagonal_compensator)
    new:
      required_if: fact(hexagonal_compensator) and (absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO")
  - table: rt_ion_beams
    within: [IonBeamSequence, IonRangeCompensatorSequence]
    keyword: CompensatorThicknessData
    old:
      type: 1
    new:
      type: 1C
      required_if: absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO"
  - table: rt_ion_beams
    within: [IonBeamSequence, IonRangeCompensatorSequence]
    keyword: IsocenterToCompensatorDistances
    old:
      required_if: has_value(MaterialID) and CompensatorMountingPosition == "DOUBLE_SIDED"
    new:
      required_if: has_value(MaterialID) and CompensatorMountingPosition == "DOUBLE_SIDED" and (absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO")
  - table: rt_ion_beams
    within: [IonBeamSequence, RangeShifterSequence]
    keyword: MaterialID
    after: RangeShifterType
    old: absent
    new:
      type: 3
  - table: rt_ion_beams
    within: [IonBeamSequence, RangeShifterSequence]
    keyword: MaterialDensity
    after: MaterialID
    old: absent
    new:
      type: 3
  - table: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    keyword: RadiationMassNumber
    after: ControlPointIndex
    old: absent
    new:
      type: 1C
      required_if: RadiationType == "MIXED_ION"
  - table: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    keyword: RadiationAtomicNumber
    after: RadiationMassNumber
    old: absent
    new:
      type: 1C
      required_if: RadiationType == "MIXED_ION"
  - table: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    keyword: RadiationChargeState
    after: RadiationAtomicNumber
    old: absent
    new:
      type: 1C
      required_if: RadiationType == "MIXED_ION"
  - table: rt_beams_session_record
    within: [TreatmentSessionBeamSequence]
    keyword: ClinicalFractionNumber
    after: CurrentFractionNumber
    old: absent
    new:
      type: 3
  - table: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, DoseCalibrationConditionsSequence]
    keyword: DoseValue
    after: AbsorbedDoseToMetersetRatio
    old: absent
    new:
      type: 3
  - table: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence]
    keyword: ClinicalFractionNumber
    after: CurrentFractionNumber
    old: absent
    new:
      type: 3
  - table: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    keyword: RadiationMassNumber
    after: TreatmentControlPointTime
    old: absent
    new:
      type: 1C
      required_if: RadiationType == "MIXED_ION"
  - table: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    keyword: RadiationAtomicNumber
    after: RadiationMassNumber
    old: absent
    new:
      type: 1C
      required_if: RadiationType == "MIXED_ION"
  - table: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    keyword: RadiationChargeState
    after: RadiationAtomicNumber
    old: absent
    new:
      type: 1C
      required_if: RadiationType == "MIXED_ION"
  - table: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    keyword: ScanSpotGantryAngles
    after: ScanSpotPositionMap
    old: absent
    new:
      type: 3
      checks:
        - require: count(this) == NumberOfScanSpotPositions
  - table: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    keyword: ScanSpotPatientSupportAngles
    after: ScanSpotGantryAngles
    old: absent
    new:
      type: 3
      checks:
        - require: count(this) == NumberOfScanSpotPositions
  - table: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    keyword: ScanSpotMetersetsDelivered
    old: {}
    new:
      checks:
        - require: count(this) == NumberOfScanSpotPositions
  - table: rt_ion_beams
    within: [IonBeamSequence]
    keyword: RadiationType
    note: The assembled text has an older list, but its conditions name this value.
    values: defined
    old: []
    new: [MIXED_ION]
  - table: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence]
    keyword: RadiationType
    note: The assembled text has an older list, but its conditions name this value.
    values: defined
    old: []
    new: [MIXED_ION]
