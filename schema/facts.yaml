# yaml-language-server: $schema=facts.schema.json
version: 1
facts:
  a_lines_padded:
    meaning: the A-lines are padded
    clauses:
      - cda0d6c93108
  accessories_for_positioning:
    meaning: further accessories are used while the position is imaged
    clauses:
      - 4ae8561eb533
  acquired_during_treatment:
    meaning: the treatment beam was on during imaging
    clauses:
      - 577536ed29be
  acquired_outside_treatment:
    meaning: the treatment beam was off during imaging
    clauses:
      - 5a2279dbc597
  alternate_in_other_series:
    meaning: the other representation is in another series
    clauses:
      - 650d976add4a
  anatomy_known_from_source: the converted images named their anatomy by a code or a standard term
  annotation_for_part_of_duration: the annotation is for a part of the recording
  annotation_for_whole_duration:
    meaning: the annotation is for the channels' whole duration
    clauses:
      - 280d2bafc071
  applies_to_subset:
    meaning: the item is for only a part of the images, frames or channels in question
    clauses:
      - 0d19ee9988cb
      - 39c60a70e1dc
      - 68de56e16c91
      - 6b241c0a1f7b
      - 73ab08fad1b1
      - a7c0157ea729
      - cb48d5f3a866
      - e084252e6a3c
      - eeb241f84e43
      - f9f3cd8094f2
  attenuation_from_other_series:
    meaning: attenuation was corrected with another series
    clauses:
      - 6eabde1524e4
  attribute_in_converted_images: the converted images held what this group carries
  attributes_encrypted:
    meaning: some attributes are encrypted for chosen recipients
    clauses:
      - 572255b90ca6
  beam_area_limited:
    meaning: the beam must stay within an area
    clauses:
      - 903bdec18c1a
  beam_limiting_device_used:
    meaning: a collimator shaped the beam for the frame
    clauses:
      - 98e1ad256ef6
      - b66fa3e2cee9
  beam_setting_changes: the setting varies over the beam
  biopsy_target_in_frame:
    meaning: the frame shows a biopsy target
    clauses:
      - 35f4d029df04
  bulk_motion_gating:
    meaning: the acquisition followed the body's gross motion
    clauses:
      - 43317d50217b
  cardiac_gating:
    meaning: the acquisition followed the heartbeat
    # A delay of zero may be a filler, and REALTIME needs no trigger.
    shown_if: >-
      any(f.NominalCardiacTriggerDelayTime > 0 for f in frames) or
      top.CardiacSynchronizationTechnique in ("PROSPECTIVE", "RETROSPECTIVE", "PACED")
    clauses:
      - "0be780dbca1d"
      - 16e292a7c8b5
      - 893a7399dc5d
      - d2fd7d768345
  catheter_rotates:
    meaning: the catheter is a rotating one
    shown_if: has_value(CatheterDirectionOfRotation) or has_value(CatheterRotationalRate)
    clauses:
      - 3f14f037b35a
  cda_equivalent_known:
    meaning: a CDA document with the same content is known
    clauses:
      - 7cdbce552f55
  cell_has_own_unit: the cell has a unit that its row and column do not give
  cell_number_missing: the cell's number cannot be given
  cells_share_unit: the cells are numbers with one unit
  central_axis_defined:
    meaning: the machine has a central beam axis
    clauses:
      - 39357b4ef528
  channels_omitted: some channels are to be skipped
  channels_unusual:
    meaning: the color channels do not mean what their names say
    clauses:
      - 3385e1009e17
  clock_synchronized:
    meaning: the equipment's clock followed an outside time source
    clauses:
      - "9e0507494748"
      - a50cd098592c
  code_needs_version: the code is ambiguous without its scheme's version
  coding_scheme_has_uid:
    meaning: the coding scheme has an identifier that is a valid UID
    # PS3.16 Table 8-1 has UIDs for these schemes.
    shown_if: item.CodingSchemeDesignator in ("DCM", "SCT", "LN", "UCUM")
    clauses:
      - 5a4ba848859b
  coding_scheme_registered:
    meaning: a registry lists the coding scheme
    clauses:
      - 3fcdf0172365
  comparison_instances_used:
    meaning: the assessment compared instances
    clauses:
      - cb2be8c0b037
  compressed_here_or_in_source:
    meaning: this instance or its sources were compressed
    # These transfer syntaxes always lose.
    shown_if: >-
      encapsulated(top.PixelData) and transfer_syntax() in ("1.2.840.10008.1.2.4.50",
      "1.2.840.10008.1.2.4.51", "1.2.840.10008.1.2.4.100", "1.2.840.10008.1.2.4.101",
      "1.2.840.10008.1.2.4.102", "1.2.840.10008.1.2.4.103", "1.2.840.10008.1.2.4.104",
      "1.2.840.10008.1.2.4.105", "1.2.840.10008.1.2.4.106", "1.2.840.10008.1.2.4.107",
      "1.2.840.10008.1.2.4.108")
    clauses:
      - 26a493cb04e1
  compression_held:
    meaning: the breast stayed compressed over several images
    clauses:
      - e6e00c580023
  concept_for_one_column:
    meaning: the concept is for a single column
    shown_if: item_count() > 1
    clauses:
      - 7bccb5654a2f
  concept_for_one_row:
    meaning: the concept is for a single row
    shown_if: item_count() > 1
    clauses:
      - f399404a41ec
  concept_needs_modifier: the concept's code alone is incomplete
  consent_for_other_protocol: the consent is for a protocol other than the subject's
  constraint_fixed:
    meaning: the constraint is not open to change
    clauses:
      - 254a4faea771
  container_has_heading: the container has a heading
  content_from_other_documents:
    meaning: the document takes over content of others
    clauses:
      - 98ec1bcb49b3
  continuation_ends_early: the continued delivery stops before the last control point
  contrast_recorded:
    meaning: a contrast agent was given, and the equipment can record that
    shown_if: >-
      any(x.ContrastBolusAgentAdministered == "YES" for f in frames for x in
      f.ContrastBolusUsageSequence)
    clauses:
      - 5f6269949914
  contrast_used:
    meaning: a contrast agent was given
    shown_if: >-
      any(x.ContrastBolusAgentAdministered == "YES" for f in frames for x in
      f.ContrastBolusUsageSequence)
    clauses:
      - 8b601c28fb85
      - 8fe11a720f12
      - 9be287ad430f
      - bc18a0dbcc1e
      - ed7e94c982c3
  control_point_value_changes: the value differs from that at the control point before
  control_point_was_planned: the recorded control point is one of the plan's
  converted_from_dicom:
    meaning: the instance is a conversion of other DICOM instances
    shown_if: has_value(top.ConversionSourceAttributesSequence)
    clauses:
      - 2f8d2eb3c43d
  converted_on_retrieval:
    meaning: a retrieval with a chosen view once converted the instance
    clauses:
      - d82b2fdf149f
  copied_to_other_studies:
    meaning: the document has copies in other studies
    clauses:
      - 64f57b7ed011
  cylinder_measured:
    meaning: astigmatism or its correction was examined
    clauses:
      - 764c15b4341a
  defined_protocol_followed:
    meaning: the protocol as performed came from a defined one
    clauses:
      - e9f069563622
  deformation_applied:
    meaning: the registration deforms
    clauses:
      - 53380856b1e8
  depth_varies_in_arc:
    meaning: the depth varies as the beam turns
    shown_if: >-
      any(c.GantryRotationDirection in ("CW", "CC") for c in parent.ControlPointSequence) and
      any(x.BeamDosePointDepth != BeamDoseVerificationControlPointSequence[1].BeamDosePointDepth for
      x in BeamDoseVerificationControlPointSequence if has_value(x.BeamDosePointDepth))
    clauses:
      - 31c21a710123
  derived_from_instances:
    meaning: the content was computed from other DICOM instances
    clauses:
      - 4be26aaf5664
      - 5ac50534970b
      - 5bb9e8f0ff2d
      - 7d3c80edc1a4
      - aab596dc3a70
      - c2dc50610886
      - de3fa938e4ce
  descriptor_has_extended_characters: the file-set's descriptor goes beyond the default character repertoire
  detector_binned:
    meaning: detector elements were binned
    clauses:
      - 88a411f24804
  detector_oblique:
    meaning: the beam meets the detector at a slant
    clauses:
      - b14b24a8f2a3
  detector_tilts_along_columns:
    meaning: the detector can move along its columns
    clauses:
      - c425609a2f8f
  detector_tilts_along_rows:
    meaning: the detector can move along its rows
    clauses:
      - 1609273a2510
  device_defined_in_reference: the instance referred to defines the same device
  display_preference_given:
    meaning: the presentation says how to play the frames
    clauses:
      - f6588822d6b6
  document_links_instance: the encapsulated document links to the instance
  dose_at_point:
    meaning: the dose is computed for a point
    clauses:
      - 7880e838caca
  dose_for_some_beams: the dose is for some of the record's beams
  dose_identified_in_reference:
    meaning: the radiation set identifies the same dose
    refuted_if: absent(top.ReferencedRTRadiationSetSequence)
  dose_is_grid: the dose is given on a grid
  dose_per_control_point: the dose is summed by control point
  dose_tracked:
    meaning: the delivered dose is added up
    clauses:
      - e16aef3347a6
  dose_transmitted:
    meaning: an RT Dose goes with the plan
    clauses:
      - a87204b68d38
  element_in_other_instance:
    meaning: another instance holds the protocol element
    clauses:
      - 4ef3d8dc01a0
      - cb0fa954b6cb
  empty_value_matching:
    meaning: a key is matched against empty values
    clauses:
      - 426c61159a0c
  en_face_segmented:
    meaning: a segmentation bounds the en face data
    clauses:
      - 324943e5985e
  evidence_known:
    meaning: the author knows of instances made for the request, or the content refers to some
    # Four levels of the tree, and only classes that have a study. What it refers to may be listed
    # as other evidence (C.17.2.3).
    shown_if: >-
      absent(PertinentOtherEvidenceSequence) and (any(matches(x.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.([0-9]{1,2}|1[0-9]{2}|481)(\..*)?") for a in
      top.ContentSequence for x in a.ReferencedSOPSequence) or any(matches(x.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.([0-9]{1,2}|1[0-9]{2}|481)(\..*)?") for a in
      top.ContentSequence for b in a.ContentSequence for x in b.ReferencedSOPSequence) or
      any(matches(x.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.([0-9]{1,2}|1[0-9]{2}|481)(\..*)?") for a in
      top.ContentSequence for b in a.ContentSequence for c in b.ContentSequence for x in
      c.ReferencedSOPSequence) or any(matches(x.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.([0-9]{1,2}|1[0-9]{2}|481)(\..*)?") for a in
      top.ContentSequence for b in a.ContentSequence for c in b.ContentSequence for d in
      c.ContentSequence for x in d.ReferencedSOPSequence))
    clauses:
      - 24b44e153dc6
  extended_characters:
    meaning: text goes beyond the default character repertoire
    clauses:
      - b117f879bc03
  extended_matching:
    meaning: keys are matched by extended means
    clauses:
      - 19e0522010b5
  file_has_other_access:
    meaning: the instance is a DICOM file that another protocol can fetch
    clauses:
      - f6a6fb852302
  first_aperture: no earlier block of the beam is an aperture
  fit_for_volume_processing:
    meaning: the OCT data can be processed as a volume
    clauses:
      - 517d497a08d6
  fixed_collimator: the device's opening is fixed
  fraction_pattern_defined:
    meaning: the fractions follow a pattern
    clauses:
      - eadabf79a39f
  frame_at_treatment_position: the frame was taken at one of the treatment positions
  frame_content_not_empty: there is something to say of the frame's content
  frame_of_one_fraction:
    meaning: the frame belongs to one fraction
    shown_if: has_value(item.RTRadiationSetDeliveryNumber) or has_value(item.ClinicalFractionNumber)
    clauses:
      - 260e5b0e19c4
  frames_chosen_by_steps: the frames were asked for by start, end and step
  frames_chosen_by_time: the frames were asked for by time
  frames_differ: some frame has functional groups of its own
  frames_evenly_stacked: the frames are parallel, at even distances
  frames_extracted:
    meaning: the instance answers a request for some frames of another
    clauses:
      - f9b86885fcef
  frames_in_time_order:
    meaning: the frames follow one another in time
    clauses:
      - 8c3c3b1b3a9d
  frames_not_logarithmic: the frames referred to are not on a logarithmic scale
  frames_timed_without_gating:
    meaning: the frames are related in time, but not to heartbeat or breathing
    clauses:
      - 85590f4e45c9
  framing_not_forward:
    meaning: frames are not timed forward from the trigger
    clauses:
      - 8c7ced333708
  fundus_photograph_available:
    meaning: there is an ophthalmic photograph to refer to
    shown_if: >-
      any(x.ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.77.1.5.1",
      "1.2.840.10008.5.1.4.1.1.77.1.5.2") for f in frames for x in f.ReferencedImageSequence)
    clauses:
      - 7d12bdf542b6
      - 9b284cc1a7d9
  general_matching:
    meaning: a key is matched by values or wild cards
    clauses:
      - 7aec75dd9580
  gradient_output_computable: the scanner can compute its gradient output
  graphic_closed: the line ends where it begins
  graphics_applied:
    meaning: the presentation draws annotations
    clauses:
      - 097bd05d1772
      - f03c786f640f
  graphics_or_overlays_applied:
    meaning: the presentation draws annotations or overlays
    shown_if: has_value(top.GraphicAnnotationSequence) or has_value(top.OverlayActivationLayer)
    clauses:
      - efaf220391f4
  has_equipment_mapping: a matrix, at any depth, maps to the equipment's coordinates
  hexagonal_compensator:
    meaning: the compensator's cells are hexagons
    clauses:
      - 7cd1eccf5121
  high_dose_technique:
    meaning: the dose exceeds the machine's usual safety limits
    clauses:
      - 9fd49a6af631
  high_pass_filter:
    meaning: the signal is high-pass filtered
    clauses:
      - 645ca92fa7f4
      - 993d94766340
  hl7_documents_referenced:
    meaning: the instance refers to HL7 documents outside DICOM
    clauses:
      - 6e4de9902162
  image_boxes_synchronized:
    meaning: some image boxes are shown in step
    clauses:
      - 04391aa6d9d0
  image_calibrated:
    meaning: distances in the image were calibrated
    shown_if: has_value(item.PixelSpacingCalibrationType)
    clauses:
      - d30746a1f7b4
  image_has_graphics:
    meaning: the image carries drawn annotations
    clauses:
      - df45b7430a04
  image_has_shutter:
    meaning: a shutter masks the image
    clauses:
      - f9692d12a7ae
  images_are_grayscale:
    meaning: the images presented are monochrome
    clauses:
      - 463a039758ca
  implant_coated:
    meaning: the implant has a coating
    clauses:
      - 2a732b4ca883
  implant_disapproved:
    meaning: some authority has refused the implant
    clauses:
      - 66b54c75c4a5
  implant_size_unnamed:
    meaning: the implant comes in sizes that its name does not tell
    clauses:
      - 78fa51900bd6
  in_vivo_values_expected:
    meaning: readings for in-vivo dosimetry were predicted
    clauses:
      - f2c18934328b
  input_gets_palette:
    meaning: this monochrome input is shown through a palette
    clauses:
      - 5ff6018b87e1
  input_gives_geometry:
    meaning: this input sets the geometry of the blend
    clauses:
      - 828186c906ec
  input_in_other_frame_of_reference: the input images have another frame of reference
  input_is_time_series:
    meaning: every time point of this input is blended
    clauses:
      - dc97eac55528
  instances_spatially_related: several instances share a space
  instructed_by_radiation:
    meaning: an RT Radiation drove the delivery
    clauses:
      - b65a1ba87313
  instructed_by_radiation_set:
    meaning: an RT Radiation Set drove the delivery
    clauses:
      - 07c1170f87ad
  intermediate_addition_measured:
    meaning: an addition for intermediate vision was found
    clauses:
      - 80475dc8f198
      - b641cc7cebac
  interpreter_is_not_creator: the ROI was interpreted by another than its creator
  intervals_excluded:
    meaning: some time intervals were left out
    clauses:
      - f135e5e390da
  inventory_requested: the Inventory Creation service asked for the inventory
  isocenter_system_given: the projections have an isocenter reference system
  item_not_whole_column: the item holds less than a whole column
  item_not_whole_row: the item holds less than a whole row
  leaf_times_asymmetric: some leaf's opening is off the interval's center
  left_eye_measured:
    meaning: the left eye was examined
    shown_if: has_value(top.MeasurementLaterality) and top.MeasurementLaterality in ("L", "B")
    refuted_if: has_value(top.MeasurementLaterality) and top.MeasurementLaterality == "R"
    clauses:
      - fda16cea56b1
  left_implant_power_calculated:
    meaning: a lens implant was calculated for the left eye
    clauses:
      - 8f1b0c90ee9b
  left_lens_measured:
    meaning: the left lens was examined
    shown_if: has_value(top.MeasurementLaterality) and top.MeasurementLaterality in ("L", "B")
    refuted_if: has_value(top.MeasurementLaterality) and top.MeasurementLaterality == "R"
    clauses:
      - a12d1375f3cd
  lens_side_unknown:
    meaning: one lens was examined, and its side is unknown
    clauses:
      - dc0688fc738b
  lossy_compressed:
    meaning: the pixels have been through lossy compression
    # These transfer syntaxes always lose.
    shown_if: >-
      transfer_syntax() in ("1.2.840.10008.1.2.4.50", "1.2.840.10008.1.2.4.51",
      "1.2.840.10008.1.2.4.100", "1.2.840.10008.1.2.4.101", "1.2.840.10008.1.2.4.102",
      "1.2.840.10008.1.2.4.103", "1.2.840.10008.1.2.4.104", "1.2.840.10008.1.2.4.105",
      "1.2.840.10008.1.2.4.106")
    clauses:
      - d38071a19ab7
  lossy_history_known:
    meaning: it is known whether the pixels have been through lossy compression
    clauses:
      - 5fd1ea1e2cf5
  low_pass_filter:
    meaning: the signal is low-pass filtered
    clauses:
      - 1629cc4afeda
      - 8247b32b26bd
  machine_needs_setting: the treatment machine needs the setting
  made_for_positioning:
    meaning: the image serves to position the patient for treatment
    clauses:
      - 27875e1b16c9
  manufacturer_notice_issued:
    meaning: the manufacturer has issued a notice
    clauses:
      - 92830f3b626a
  material_processed:
    meaning: the pixels result from multi-energy material processing
    clauses:
      - cb17326f5c4d
  matrix_after_deformation:
    meaning: a matrix follows the deformation
    clauses:
      - b3c0ed1fceaa
  matrix_before_deformation:
    meaning: a matrix is applied ahead of the deformation
    clauses:
      - bd96ada59264
  measured_for_subset: only some of the annotations or points have the measurement
  meterset_at_control_point: the meterset is that of a control point
  meterset_mapped_to_dose:
    meaning: a meterset can be turned into a dose
    clauses:
      - "379777898871"
  modality_lut_applied:
    meaning: the presentation applies a Modality LUT
    clauses:
      - 32a96dd8cdaa
  multiplex_group_shared:
    meaning: the multiplex group spans several instances
    clauses:
      - 52a9c8f966b7
  near_addition_measured:
    meaning: an addition for near vision was found
    clauses:
      - 0a5d68e71556
      - be066e80f3ea
  no_orientation_cosines: the kind of image has no direction cosines
  normative_data_used:
    meaning: the result was compared with normal values
    clauses:
      - 737222505cdb
  notch_filter:
    meaning: the signal is notch filtered
    clauses:
      - c7cd7ad7eba9
  number_needs_precision: a decimal string cannot hold the number exactly
  objective_for_anatomy:
    meaning: the objective is for one part of the anatomy
    clauses:
      - 9f648faf4a11
  observed_at_other_time: the observation's time is not the one it inherits
  one_fragment_per_frame:
    meaning: no frame is split into several fragments
    clauses:
      - 83faed518f3c
  one_way_navigation: one display set steers or marks the others
  operating_mode_regulated:
    meaning: a regulation demands the operating mode
    clauses:
      - 83a8d1c89be1
  orientation_needs_modifier:
    meaning: the patient orientation code alone is incomplete
    clauses:
      - 80620600f472
  other_addition_measured:
    meaning: an addition for some other distance was found
    clauses:
      - 35911e47a224
  other_evidence_recorded:
    meaning: instances made for other requests are cited
    clauses:
      - 7239798fbdaa
  other_mime_types_embedded:
    meaning: parts of the document have a MIME type of their own
    clauses:
      - 772b4c56e570
  outside_unified_procedure_step:
    meaning: no Unified Procedure Step carries the instance
    clauses:
      - a475dcb9cc4e
  overlay_applied:
    meaning: the presentation applies an overlay
    clauses:
      - 0e12dc4b0bd9
  overlay_group_exists: the images or the presentation state have this overlay
  overlay_has_frames: an overlay has several frames
  overlay_marks_region: an ultrasound region refers to this overlay
  overlay_shown:
    meaning: the presentation shows an overlay that is no shutter
    shown_if: present(top.OverlayData) and absent(top.ShutterOverlayGroup)
    clauses:
      - de592d29951a
  overlay_starts_later: the overlay begins after the first frame
  own_character_set:
    meaning: the item needs a character set other than the one it inherits
    clauses:
      - 4f56319bc459
      - 5bfecb24060c
      - 8c48d473bd47
      - c02402fa35ed
  padding_is_range:
    meaning: a range of pixel values marks padding
    clauses:
      - f48743b82012
  paired_body_part: the body part has a left and a right
  parameter_is_dose:
    meaning: the parameter is a dose
    shown_if: has_code(item.ConceptNameCodeSequence, "130019", "DCM")
  part_of_concatenation: the instance is one part of a concatenation
  patient_coordinates: positions are given in the patient
  patient_is_animal:
    meaning: the patient is an animal
    # By a code of CID 7454, a usual name or a breed. Another species may be a word for a human.
    shown_if: >-
      any(x.CodeValue in ("388626009", "448169003", "388445009", "35354009", "388254009",
      "125099002", "388393002", "78678003", "388249000", "125097000", "388490000", "36855005",
      "448771007", "388168008", "107007004", "34618005", "447482001", "447612001", "180278",
      "180276", "371564000", "371565004", "180346", "125076001", "449310008", "36571002",
      "406733009") for x in top.PatientSpeciesCodeSequence) or
      (has_value(top.PatientSpeciesDescription) and matches(top.PatientSpeciesDescription,
      r"(?i)(bos|callithrix|canis|capra|cavia|equus|felis|macaca|mus|mustela|oryctolagus|ovis|peromyscus|rattus|sus)(
      .*)?|canine|cat|dog|equine|feline|horse|mouse|pig|rabbit|rat|sheep")) or (not (any(x.CodeValue
      in ("337915000", "30996001") for x in top.PatientSpeciesCodeSequence) or
      (has_value(top.PatientSpeciesDescription) and matches(top.PatientSpeciesDescription,
      r"(?i)homo sapiens( sapiens)?|human"))) and (has_value(top.PatientBreedCodeSequence) or
      has_value(top.BreedRegistrationSequence) or has_value(top.StrainStockSequence)))
    refuted_if: >-
      any(x.CodeValue in ("337915000", "30996001") for x in top.PatientSpeciesCodeSequence) or
      (has_value(top.PatientSpeciesDescription) and matches(top.PatientSpeciesDescription,
      r"(?i)homo sapiens( sapiens)?|human"))
    clauses:
      - 3e82d8890d07
      - 9bcf0c168125
  performed_protocol_stored:
    meaning: the protocol as performed was stored as an instance
    clauses:
      - e3b311474766
  photo_of_preparation:
    meaning: the photo shows a preparation procedure
    clauses:
      - 005c16c2f106
  pixel_components_calibrated:
    meaning: the region's pixel values are calibrated
    clauses:
      - 37bbc7cc59cd
  pixels_not_square: the pixels are not square
  plan_has_applicator: the plan has an applicator
  plan_has_fraction_groups: the plan has several fraction groups
  plan_has_snout: the plan has a snout
  plan_is_pulsed: the plan is for a pulsed dose rate
  planned_on_image:
    meaning: another image served to plan this one
    clauses:
      - ab5a208053df
  points_share_z: the points have one Z coordinate
  position_groups_defined:
    meaning: the radiation set has position groups for these parameters
    clauses:
      - e3b658d7c9bf
  presentation_state_applied:
    meaning: a presentation state shapes the image before it is laid out
    clauses:
      - 7e0ace251eb8
  presentation_state_made_with_images:
    meaning: a presentation state was made along with the images
    clauses:
      - da93736a9643
  prism_measured:
    meaning: prism was examined
    clauses:
      - cfa4ee63ce81
  procedure_requested:
    meaning: the document answers a Requested Procedure
    clauses:
      - 06dcb76c0c52
      - d20168d3fb92
  procedure_scheduled:
    meaning: the procedure had been scheduled
    # Only a scheduled procedure may have this.
    shown_if: has_value(item.ScheduledProcedureStepID)
    clauses:
      - 406889fd001b
  procedure_step_requested:
    meaning: a request for a procedure step led to the instance
    clauses:
      - 4a992f7e80f3
  procedure_step_supported:
    meaning: the equipment supports a Performed Procedure Step service
    clauses:
      - 94644a996ea7
  procedure_step_used:
    meaning: a Performed Procedure Step took part in making the series
    clauses:
      - 09f2e0e61dd0
  protocol_followed:
    meaning: the series was made under a protocol
    clauses:
      - dc8bb76315ee
  purpose_in_concept_name: the concept name gives the reason for the reference
  quadruped_axes: directions are named as for a four-legged body
  quality_rated:
    meaning: the device rated the result's quality
    clauses:
      - 50a8d7a216fc
      - 94e2a0f9c871
      - dc81b9e6f3cb
      - ef1d96c07df8
  radiations_omitted:
    meaning: some of the set's radiations are to be skipped
    clauses:
      - 865488b728d1
  range_matching:
    meaning: a key is matched by a range
    clauses:
      - 12d70aa34c99
  rational_needs_precision: a decimal string cannot hold the fraction exactly
  referenced_image_tiled: the image referred to is tiled
  referenced_model_has_series:
    meaning: the instance referred to belongs to a series
    # The pattern takes in only classes that have a study and a series.
    shown_if: >-
      any(matches(x.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.([0-9]{1,2}|1[0-9]{2}|481)(\..*)?") for x in
      item.ReferencedSOPSequence)
    clauses:
      - a674d3f6d963
  referenced_model_has_study:
    meaning: the instance referred to belongs to a study
    # The pattern takes in only classes that have a study and a series.
    shown_if: >-
      any(matches(x.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.([0-9]{1,2}|1[0-9]{2}|481)(\..*)?") for x in
      item.ReferencedSOPSequence)
    clauses:
      - 732ac54f10a5
  refers_to_instances:
    meaning: the instance refers to others
    clauses:
      - 1e54e29faa06
  refers_to_other_studies:
    meaning: the instance refers to another study's instances
    clauses:
      - 3e67655dd5f0
  refers_within_study:
    meaning: the instance refers to others of its own study
    clauses:
      - 0d164db21c38
  replaces_instance:
    meaning: the instance takes the place of an earlier one
    clauses:
      - 047d3019af60
      - 4f6108104724
      - 5a2bde93cc9f
  respiratory_gating:
    meaning: the acquisition followed the breathing
    # A delay of zero may be a filler, and other techniques may need no trigger.
    shown_if: >-
      any(f.NominalRespiratoryTriggerDelayTime > 0 for f in frames) or
      top.RespiratoryMotionCompensationTechnique in ("GATING", "TRACKING", "RETROSPECTIVE")
    clauses:
      - 1def8b36d04c
      - 44d97b716427
      - e437ecb015f9
  respiratory_trigger_not_time: breathing is followed by something other than time
  rest_or_stress_study:
    meaning: the heart was imaged at rest or under stress
    clauses:
      - 51c7e5396fc6
  result_blended_again:
    meaning: this result is an input to another blend
    refuted_if: >-
      has_value(item.BlendingInputNumber) and not any(y.BlendingInputNumber ==
      item.BlendingInputNumber for x in top.BlendingDisplaySequence for y in
      x.BlendingDisplayInputSequence)
    clauses:
      - 9b3a9b918bd3
  retrievable_by_dimse: C-MOVE or C-GET can fetch the study
  retrievable_by_web: DICOMweb can fetch the study
  right_eye_measured:
    meaning: the right eye was examined
    shown_if: has_value(top.MeasurementLaterality) and top.MeasurementLaterality in ("R", "B")
    refuted_if: has_value(top.MeasurementLaterality) and top.MeasurementLaterality == "L"
    clauses:
      - d89f79515782
  right_implant_power_calculated:
    meaning: a lens implant was calculated for the right eye
    clauses:
      - 22f0e36a55ee
  right_lens_measured:
    meaning: the right lens was examined
    shown_if: has_value(top.MeasurementLaterality) and top.MeasurementLaterality in ("R", "B")
    refuted_if: has_value(top.MeasurementLaterality) and top.MeasurementLaterality == "L"
    clauses:
      - 2f018cfa5ca1
  rotated_flipped_or_magnified:
    meaning: the presentation turns, mirrors or magnifies the images
    clauses:
      - edb6dd329525
  rotated_or_flipped:
    meaning: the presentation turns or mirrors the images
    clauses:
      - de7ef2d4a14a
      - ea533f9dcf7b
  samples_have_units:
    meaning: the samples measure a physical quantity
    clauses:
      - 96695efc2a43
  sar_computable: the scanner can compute the specific absorption rate
  secondary_positioner_used:
    meaning: the second positioner axis was in use
    clauses:
      - bc9d0e2098ff
  segments_in_several_frames_of_reference: combined segments lie in different frames of reference
  selector_in_functional_group: the selected attribute is within a functional group
  selector_is_code: the selected attribute is a code sequence
  selector_is_nested: the selected attribute is within a sequence
  selects_attribute:
    meaning: an attribute is selected, and not an item
    clauses:
      - 3f999657e2de
  selects_plain_attribute:
    meaning: one attribute is selected, and it is no sequence
    shown_if: >-
      present(item.SelectorAttribute) and has_value(item.SelectorAttributeVR) and
      item.SelectorAttributeVR != "SQ"
    refuted_if: absent(item.SelectorAttribute)
    clauses:
      - 9b0bc439bfc4
  sent_by_jpip: the transfer syntax leaves the pixels on a JPIP server
  series_from_one_request:
    meaning: one request for a procedure step led to the whole series
    clauses:
      - 1b59e9709de8
  series_is_temporal:
    meaning: the images of the series are related in time
    clauses:
      - 276f6ffa5a5c
      - a86a04e6e4f8
  several_beam_hold_devices:
    meaning: several devices can hold the beam
    clauses:
      - 77c7667c0c45
  several_optical_paths:
    meaning: the images referred to have several optical paths
    clauses:
      - 1c60b704eb6b
      - 56d33ee200ea
  several_shots_combined: the data comes from several shots
  several_specimens_shown:
    meaning: the image shows several specimens
    clauses:
      - 2d59e92aa95f
  several_x_ray_sources:
    meaning: the scanner has several X-ray sources
    clauses:
      - c24b86c5b934
  shift_is_regional:
    meaning: the pixel shift is for a part of the frame
    clauses:
      - 841eabdf98b6
  shutter_applied:
    meaning: the presentation applies a shutter
    clauses:
      - d268d2680801
  skin_microscopy:
    meaning: skin was imaged by confocal microscopy
    clauses:
      - 8ed4307e687a
  slide_coordinates: positions are given on a slide
  slide_microscopy:
    meaning: a microscope slide was imaged
    shown_if: top.PositionReferenceIndicator == "SLIDE_CORNER"
    clauses:
      - efb0265f4f67
  some_beams_only:
    meaning: only some of the plan's beams are meant
    clauses:
      - 3482e249eef9
  some_beams_stored: only some of the protocol element's beams are stored
  some_channels_referenced:
    meaning: the reference is to some of a waveform's channels
    clauses:
      - 2a4093a6d2c0
  some_frames_referenced: the reference is to some frames of a multi-frame image
  some_radiations_only:
    meaning: only some of the set's radiations are meant
    clauses:
      - 6090c8876eae
  some_samples_unused: some samples of each pixel hold nothing
  some_segments_referenced: the reference is to some of the segments
  source_moves:
    meaning: the X-ray source moves about the patient
    clauses:
      - 30dd02510559
  source_moves_coronally:
    meaning: the X-ray source has a coronal range of motion
    clauses:
      - e29788b48833
  source_moves_sagittally:
    meaning: the X-ray source has a sagittal range of motion
    clauses:
      - 2add56231525
  source_named_device: the source image named the device
  source_needs_modifier: the channel's source code alone is incomplete
  source_not_gamma:
    meaning: the source emits no gamma rays
    clauses:
      - 054935dc0f55
  sources_agree:
    meaning: the source instances hold the attribute and agree on it
    clauses:
      - 53301bdd6546
      - 90aa163599c6
  special_delivery_mode:
    meaning: the machine treats in a special mode
    clauses:
      - 73f2eac7602b
  staged_protocol:
    meaning: the examination ran in stages
    # A number up to 1 may be a filler.
    shown_if: NumberOfStages > 1 or StageNumber > 1 or has_value(StageCodeSequence)
    clauses:
      - 7770a46c11be
  standard_color_space: the color space is a well-known one
  standard_palette: the palette is a well-known one
  storage_for_one_class:
    meaning: the storage is limited to one SOP class
    clauses:
      - 010e318a1c3a
  stream_has_audio: the video stream carries sound
  study_withdrawn:
    meaning: the study is withdrawn from use
    clauses:
      - 8cfa04eb6266
  subject_is_specimen:
    meaning: a specimen was imaged
    clauses:
      - 6cf9c15692f3
      - b3539867df44
  subtraction_applied:
    meaning: the presentation subtracts a mask
    clauses:
      - 19dabe66a5ab
      - 2d837f8ad3d1
  subtraction_possible:
    meaning: a mask can be subtracted from the image
    clauses:
      - 0871aca7cfe7
  synchronization_in_waveform:
    meaning: a channel of this instance carries the synchronizing signal
    # Real-time audio carries its samples outside the data set.
    refuted_if: absent(top.WaveformSequence) and not iod(real_time_audio_waveform)
    clauses:
      - 55043b95b590
  table_moves:
    meaning: the table moved during the acquisition
    clauses:
      - a08a0d97cdd3
  target_by_reference: the relationship points to a content item elsewhere
  task_guides_positions:
    meaning: the acquisition guides the position for some radiations
    clauses:
      - df6f3a2af94c
  template_followed:
    meaning: the container is the root of a known template
    clauses:
      - f5a52ce87feb
  template_has_drawing: the implant template referred to has a 2D drawing
  template_has_surfaces: the implant template referred to has a 3D model
  threshold_applied:
    meaning: a threshold is applied
    clauses:
      - 9426460340cf
  transducer_moves:
    meaning: the transducer moves against the volume
    clauses:
      - 0a8430855b8e
  uid_issued_elsewhere:
    meaning: the UID was taken from another instance
    refuted_if: >-
      any(x.ReferencedSOPInstanceUID == top.SOPInstanceUID for x in
      item.OriginatingSOPInstanceReferenceSequence)
  uid_list_matching:
    meaning: a key is matched by a list of UIDs
    clauses:
      - 96417a6e3671
  unassigned_frame_attributes:
    meaning: the conversion left attributes of this frame without a group
    clauses:
      - e789edacbc51
  unassigned_shared_attributes: the conversion left common attributes without a group
  uses_beam_modifier_coordinates:
    meaning: the item gives positions in the beam modifiers' base system
    clauses:
      - 3975bf164ec3
  view_needs_modifier:
    meaning: the view code alone is incomplete
    clauses:
      - af24174450b9
  violation_has_attribute:
    meaning: an attribute of this instance shows the violation
    clauses:
      - 5950352fcd41
  violation_matters_sometimes: breaking the constraint matters only in some cases
  voi_lut_applied:
    meaning: the presentation applies a VOI LUT
    clauses:
      - c06d3ca000cb
  voi_not_identity:
    meaning: values of interest need a transformation
    clauses:
      - d029eadf3d44
  volume_not_combined:
    meaning: the volume is not made of other volumes
    clauses:
      - 9d5b5f294356
  waveform_annotated:
    meaning: the waveform carries annotations
    clauses:
      - a9a442c1cb90
  waveform_padded:
    meaning: the equipment fills missing samples
    clauses:
      - 9926a4039c92
  waveform_triggered:
    meaning: a trigger started the recording
    clauses:
      - a413630da1d2
  waveform_with_images:
    meaning: waveforms were recorded along with the images
    clauses:
      - 82cc8b569fd5
  withdrawn_at_this_level: this is withdrawn from use, though what contains it is not
  z_offset_not_zero:
    meaning: the image plane is off the slide's surface
    clauses:
      - 264d4a912197
