# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Confocal Microscopy Tiled Pyramidal Image
table: A.90.2.3-1
section: A.90.2.3.3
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
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: general_acquisition
    entity: Acquisition
    usage: M
  - module: multi_resolution_pyramid
    entity: Multi-Resolution Pyramid
    usage: U
    otherwise: allowed
    forbidden_if: not (ImageType[3] in ("VOLUME", "THUMBNAIL"))
    sentence: 173de98c5b97
  - module: general_image
    entity: Image
    usage: M
  - module: general_reference
    entity: Image
    usage: U
  - module: microscope_slide_layer_tile_organization
    entity: Image
    usage: C
    required_if: fact(slide_microscopy)
    otherwise: allowed
    sentence: 6dec9282b1a8
  - module: image_pixel
    entity: Image
    usage: M
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: specimen
    entity: Image
    usage: C
    required_if: fact(subject_is_specimen)
    sentence: 00d182429a5a
  - module: acquisition_context
    entity: Image
    usage: M
  - module: confocal_microscopy_image
    entity: Image
    usage: M
  - module: confocal_microscopy_tiled_pyramidal_image
    entity: Image
    usage: M
  - module: cutaneous_confocal_microscopy_image_acquisition_parameters
    entity: Image
    usage: C
    required_if: fact(skin_microscopy)
    sentence: 26aacf830e09
  - module: optical_path
    entity: Image
    usage: M
  - module: sop_common
    entity: Image
    usage: M
  - module: common_instance_reference
    entity: Image
    usage: U
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
groups_table: A.90.2.3-2
groups:
  - macro: pixel_measures
    usage: M
    side: shared
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
  - macro: optical_path_identification
    usage: C
    required_if: absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL"
    otherwise: allowed
    sentence: d34763f77202
    origin: reading
  - macro: specimen_reference
    usage: U
  - macro: referenced_image
    usage: C
    required_if: fact(planned_on_image)
    otherwise: allowed
    sentence: 7ec03196bc88
  - macro: frame_content
    usage: U
    side: per_frame
  - macro: real_world_value_mapping_macro
    usage: U
    otherwise: allowed
    forbidden_if: not (PhotometricInterpretation == "MONOCHROME2")
    sentence: 1f11efdcc584
  - macro: plane_position_slide
    usage: C
    required_if: (top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")
    otherwise: unknown
    sentence: 1b2208d9a0d2
    origin: reading
  - macro: confocal_microscopy_image_frame_type
    usage: M
  - macro: frame_anatomy
    usage: M
