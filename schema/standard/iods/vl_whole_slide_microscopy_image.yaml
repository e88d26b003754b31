# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: VL Whole Slide Microscopy Image
table: A.32.8-1
section: A.32.8.3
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
  - module: whole_slide_microscopy_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: ImageType[3] in ("VOLUME", "THUMBNAIL")
    otherwise: allowed
    sentence: 6d236e15fc00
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
    usage: M
  - module: image_pixel
    entity: Image
    usage: M
  - module: acquisition_context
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
    usage: M
  - module: whole_slide_microscopy_image
    entity: Image
    usage: M
  - module: optical_path
    entity: Image
    usage: M
  - module: slide_label
    entity: Image
    usage: C
    required_if: ImageType[3] == "LABEL"
    otherwise: allowed
    sentence: 316f2f081ad1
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
    sentence: 29dee818406e
groups_table: A.32.8-2
groups:
  - macro: pixel_measures
    usage: M
    side: shared
  - macro: frame_content
    usage: U
    side: per_frame
  - macro: referenced_image
    usage: U
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
  - macro: real_world_value_mapping_macro
    usage: U
    otherwise: allowed
    forbidden_if: not (PhotometricInterpretation == "MONOCHROME2")
    sentence: 1f11efdcc584
  - macro: plane_position_slide
    usage: C
    required_if: absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL"
    otherwise: allowed
    sentence: d34763f77202
    origin: reading
  - macro: optical_path_identification
    usage: C
    required_if: absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL"
    otherwise: allowed
    sentence: d34763f77202
    origin: reading
  - macro: specimen_reference
    usage: U
  - macro: whole_slide_microscopy_image_frame_type
    usage: M
    side: shared
