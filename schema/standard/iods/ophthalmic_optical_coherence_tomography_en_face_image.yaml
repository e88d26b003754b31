# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Optical Coherence Tomography En Face Image
table: A.83-1
section: A.83.3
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
  - module: ophthalmic_tomography_en_face_series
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
  - module: general_acquisition
    entity: Acquisition
    usage: M
  - module: general_image
    entity: Image
    usage: M
  - module: image_pixel
    entity: Image
    usage: M
  - module: palette_color_lookup_table
    entity: Image
    usage: C
    required_if: PhotometricInterpretation == "PALETTE COLOR"
    sentence: e421a5a1867b
  - module: ophthalmic_optical_coherence_tomography_en_face_image
    entity: Image
    usage: M
  - module: ocular_region_imaged
    entity: Image
    usage: M
  - module: ophthalmic_optical_coherence_tomography_en_face_image_quality_rating
    entity: Image
    usage: C
    required_if: fact(quality_rated)
    sentence: f223adc6d1df
  - module: icc_profile
    entity: Image
    usage: U
  - module: sop_common
    entity: Image
    usage: M
  - module: common_instance_reference
    entity: Image
    usage: U
