# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Thickness Map
table: A.67.3-1
section: A.67.3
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
  - module: ophthalmic_thickness_map_series
    entity: Series
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: general_acquisition
    entity: Acquisition
    usage: M
  - module: general_image
    entity: Image
    usage: M
  - module: general_reference
    entity: Image
    usage: U
  - module: image_pixel
    entity: Image
    usage: M
  - module: supplemental_palette_color_lookup_table
    entity: Image
    usage: C
    required_if: PixelPresentation == "COLOR"
    sentence: 1c629c5e4b49
  - module: bitmap_display_shutter
    entity: Image
    usage: C
    required_if: fact(image_has_shutter)
    sentence: 94146ef2a73b
  - module: ophthalmic_thickness_map
    entity: Image
    usage: M
  - module: ophthalmic_thickness_map_quality_rating
    entity: Image
    usage: C
    required_if: fact(quality_rated)
    sentence: ed2d23052367
  - module: ophthalmic_photography_acquisition_parameters
    entity: Image
    usage: M
  - module: acquisition_context
    entity: Image
    usage: M
  - module: sop_common
    entity: Image
    usage: M
  - module: common_instance_reference
    entity: Image
    usage: U
