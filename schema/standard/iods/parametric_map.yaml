# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Parametric Map
table: A.75-1
section: A.75.3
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
  - module: parametric_map_series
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
    usage: U
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: general_acquisition
    entity: Acquisition
    usage: U
  - module: multi_resolution_pyramid
    entity: Multi-Resolution Pyramid
    usage: U
  - module: general_image
    entity: Image
    usage: M
  - module: general_reference
    entity: Image
    usage: U
  - module: microscope_slide_layer_tile_organization
    entity: Image
    usage: C
    required_if: DimensionOrganizationType == "TILED_FULL"
    otherwise: allowed
    sentence: "115248220348"
  - module: image_pixel
    entity: Image
    usage: C
    required_if: absent(FloatPixelData) and absent(DoubleFloatPixelData)
    otherwise: allowed
    sentence: 2f02e5931cbb
    origin: reading
  - module: floating_point_image_pixel
    entity: Image
    usage: C
    required_if: present(FloatPixelData) or (BitsAllocated == 32 and absent(PixelData) and absent(PixelDataProviderURL))
    otherwise: allowed
    sentence: e09bb9fe5315
    origin: reading
  - module: double_floating_point_image_pixel
    entity: Image
    usage: C
    required_if: present(DoubleFloatPixelData) or (BitsAllocated == 64 and absent(PixelData) and absent(PixelDataProviderURL))
    otherwise: allowed
    sentence: b5d23a4aae5c
    origin: reading
  - module: parametric_map_image
    entity: Image
    usage: M
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: palette_color_lookup_table
    entity: Image
    usage: C
    required_if: top.PixelPresentation == "COLOR_RANGE" and absent(PaletteColorLookupTableUID)
    sentence: 02c00de737e9
  - module: cardiac_synchronization
    entity: Image
    usage: U
  - module: respiratory_synchronization
    entity: Image
    usage: U
  - module: bulk_motion_synchronization
    entity: Image
    usage: U
  - module: acquisition_context
    entity: Image
    usage: M
  - module: device
    entity: Image
    usage: U
  - module: specimen
    entity: Image
    usage: U
  - module: common_instance_reference
    entity: Image
    usage: C
    required_if: group_present(referenced_image) or group_present(derivation_image)
    sentence: 4854a6b22a62
  - module: sop_common
    entity: Image
    usage: M
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
groups_table: A.75-2
groups:
  - macro: pixel_measures
    usage: M
  - macro: plane_position_patient
    usage: C
    required_if: fact(patient_coordinates)
    otherwise: unknown
    sentence: 55ca32ed71e0
    origin: reading
  - macro: plane_orientation_patient
    usage: C
    required_if: fact(patient_coordinates)
    otherwise: unknown
    sentence: 55ca32ed71e0
    origin: reading
  - macro: plane_position_slide
    usage: C
    required_if: (top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")
    otherwise: top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)
    sentence: a3791412b316
    origin: reading
  - macro: referenced_image
    usage: U
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
  - macro: frame_content
    usage: M
  - macro: cardiac_synchronization_macro
    usage: U
  - macro: frame_anatomy
    usage: U
  - macro: identity_pixel_value_transformation
    usage: M
  - macro: frame_voi_lut_with_lut
    usage: M
  - macro: real_world_value_mapping_macro
    usage: M
  - macro: contrast_bolus_usage
    usage: U
  - macro: respiratory_synchronization_macro
    usage: U
  - macro: stored_value_color_range
    usage: C
    required_if: top.PixelPresentation == "COLOR_RANGE"
    otherwise: unknown
    sentence: 03961bab902f
  - macro: parametric_map_frame_type
    usage: M
  - macro: unassigned_shared_converted_attributes
    usage: U
  - macro: unassigned_per_frame_converted_attributes
    usage: U
