# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Tomography Image
table: A.52.3-1
section: A.52.3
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
  - module: ophthalmic_tomography_series
    entity: Series
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: fact(fundus_photograph_available) or OphthalmicVolumetricPropertiesFlag == "YES"
    otherwise: allowed
    sentence: b55ff322c28f
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(fundus_photograph_available)
    sentence: 500d85b7fc10
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: image_pixel
    entity: Image
    usage: M
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 4305a9c217a2
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: acquisition_context
    entity: Image
    usage: M
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 3cbacba813c1
  - module: ophthalmic_tomography_image
    entity: Image
    usage: M
  - module: ophthalmic_tomography_acquisition_parameters
    entity: Image
    usage: M
  - module: ophthalmic_tomography_parameters
    entity: Image
    usage: M
  - module: ocular_region_imaged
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
groups_table: A.52.3-2
groups:
  - macro: pixel_measures
    usage: M
  - macro: frame_content
    usage: M
  - macro: plane_position_patient
    usage: C
    required_if: not fact(fundus_photograph_available) or top.OphthalmicVolumetricPropertiesFlag == "YES"
    otherwise: allowed
    sentence: 702e7c3f0a7d
    origin: reading
  - macro: plane_orientation_patient
    usage: C
    required_if: not fact(fundus_photograph_available) or top.OphthalmicVolumetricPropertiesFlag == "YES"
    otherwise: allowed
    sentence: 702e7c3f0a7d
    origin: reading
  - macro: referenced_image
    usage: C
    required_if: fact(fundus_photograph_available)
    otherwise: unknown
    sentence: 1046600cf58e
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
  - macro: frame_voi_lut_with_lut
    usage: U
  - macro: contrast_bolus_usage
    usage: C
    side: per_frame
    required_if: present(ContrastBolusAgentSequence)
    otherwise: unknown
    sentence: 1cdac4d6ef5c
  - macro: ophthalmic_frame_location
    usage: U
