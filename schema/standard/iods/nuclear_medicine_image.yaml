# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Nuclear Medicine Image
table: A.5-1
section: A.5.3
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
  - module: nm_pet_patient_orientation
    entity: Series
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
  - module: general_equipment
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
  - module: acquisition_context
    entity: Image
    usage: U
  - module: device
    entity: Image
    usage: U
  - module: specimen
    entity: Image
    usage: U
  - module: nm_image_pixel
    entity: Image
    usage: M
  - module: multi_frame
    entity: Image
    usage: M
  - module: nm_multi_frame
    entity: Image
    usage: M
  - module: nm_image
    entity: Image
    usage: M
  - module: nm_isotope
    entity: Image
    usage: M
  - module: nm_detector
    entity: Image
    usage: M
  - module: nm_tomo_acquisition
    entity: Image
    usage: C
    required_if: ImageType[3] in ("TOMO", "GATED TOMO", "RECON TOMO", "RECON GATED TOMO")
    sentence: 44d8a4e786ac
  - module: nm_multi_gated_acquisition
    entity: Image
    usage: C
    required_if: ImageType[3] in ("GATED", "GATED TOMO", "RECON GATED TOMO")
    sentence: fbed5c95cdc7
  - module: nm_phase
    entity: Image
    usage: C
    required_if: ImageType[3] == "DYNAMIC"
    sentence: f8bba8981a69
  - module: nm_reconstruction
    entity: Image
    usage: C
    required_if: ImageType[3] in ("RECON TOMO", "RECON GATED TOMO")
    sentence: 646d8f27913e
  - module: overlay_plane
    entity: Image
    usage: U
  - module: multi_frame_overlay
    entity: Image
    usage: U
  - module: voi_lut
    entity: Image
    usage: U
  - module: icc_profile
    entity: Image
    usage: U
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
