# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segmentation
table: A.51-1
section: A.51.3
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
    usage: C
    required_if: not group_present(derivation_image)
    otherwise: allowed
    sentence: 07a664e20ad9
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
    usage: M
  - module: segmentation_image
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
    required_if: PhotometricInterpretation == "PALETTE COLOR"
    sentence: e421a5a1867b
  - module: specimen
    entity: Image
    usage: U
  - module: common_instance_reference
    entity: Image
    usage: C
    required_if: group_present(derivation_image)
    sentence: 32bfcc08666c
  - module: icc_profile
    entity: Image
    usage: C
    required_if: PhotometricInterpretation == "PALETTE COLOR"
    sentence: e421a5a1867b
  - module: sop_common
    entity: Image
    usage: M
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
groups_table: A.51-2
groups:
  - macro: pixel_measures
    usage: C
    required_if: not group_present(derivation_image) and fact(patient_coordinates)
    otherwise: fact(patient_coordinates)
    sentence: 8dd19d161f98
    origin: reading
  - macro: plane_position_patient
    usage: C
    required_if: not group_present(derivation_image) and fact(patient_coordinates)
    otherwise: fact(patient_coordinates)
    sentence: 8dd19d161f98
    origin: reading
  - macro: plane_orientation_patient
    usage: C
    required_if: not group_present(derivation_image) and fact(patient_coordinates)
    otherwise: fact(patient_coordinates)
    sentence: 8dd19d161f98
    origin: reading
  - macro: plane_position_slide
    usage: C
    required_if: not group_present(derivation_image) and (top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")
    otherwise: top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)
    sentence: 931c0ff1c2a1
    origin: reading
  - macro: derivation_image
    usage: C
    required_if: not group_present(pixel_measures) or (fact(patient_coordinates) and not (group_present(plane_position_patient) and group_present(plane_orientation_patient))) or ((top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and not group_present(plane_position_slide))
    otherwise: allowed
    sentence: 82cee352cf60
    origin: reading
  - macro: frame_content
    usage: C
    side: per_frame
    required_if: (has_value(top.DimensionIndexSequence) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")) or fact(frame_content_not_empty)
    otherwise: allowed
    sentence: 1740708c5f86
    origin: reading
  - macro: segmentation
    usage: C
    required_if: (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and SegmentationType != "LABELMAP"
    otherwise: unknown
    sentence: 45f4d2279292
    origin: reading
