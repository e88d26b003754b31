# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravascular Optical Coherence Tomography Image
table: A.66.3-1
section: A.66.3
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
  - module: intravascular_oct_series
    entity: Series
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: synchronization
    entity: Frame of Reference
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: image_pixel
    entity: Image
    usage: M
  - module: supplemental_palette_color_lookup_table
    entity: Image
    usage: C
    required_if: top.PixelPresentation == "COLOR"
    sentence: ce6ad7549b57
    origin: reading
  - module: enhanced_contrast_bolus
    entity: Image
    usage: M
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: device
    entity: Image
    usage: U
  - module: acquisition_context
    entity: Image
    usage: M
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 3cbacba813c1
  - module: intravascular_oct_image
    entity: Image
    usage: M
  - module: intravascular_oct_acquisition_parameters
    entity: Image
    usage: M
  - module: intravascular_oct_processing_parameters
    entity: Image
    usage: C
    required_if: PresentationIntentType == "FOR PROCESSING"
    sentence: 55dd424d78fb
  - module: intravascular_image_acquisition_parameters
    entity: Image
    usage: M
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
groups_table: A.66.3-2
groups:
  - macro: pixel_measures
    usage: C
    required_if: PresentationIntentType == "FOR PRESENTATION"
    otherwise: unknown
    sentence: b784279701c0
  - macro: frame_content
    usage: M
    side: per_frame
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
  - macro: frame_anatomy
    usage: M
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: CardiacSynchronizationTechnique != "NONE"
    otherwise: allowed
    sentence: 1122d8785f26
  - macro: frame_voi_lut
    usage: U
  - macro: pixel_intensity_relationship_lut
    usage: C
    required_if: PixelIntensityRelationship == "LOG"
    otherwise: allowed
    sentence: 7b059b09efba
  - macro: intravascular_oct_frame_type
    usage: M
  - macro: intravascular_frame_content
    usage: C
    required_if: top.IVUSAcquisition == "MEASURED" or top.PresentationIntentType == "FOR PRESENTATION"
    otherwise: unknown
    sentence: 8f73a191f2ab
    origin: reading
  - macro: intravascular_oct_frame_content
    usage: C
    required_if: PresentationIntentType == "FOR PROCESSING"
    otherwise: unknown
    sentence: 17de05ad4e1d
