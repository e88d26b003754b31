# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Angiographic Image
table: A.14-1
section: A.14.3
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
  - module: synchronization
    entity: Frame of Reference
    usage: U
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
  - module: contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 760834c116c5
  - module: cine
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1 and fact(frames_in_time_order)
    otherwise: allowed
    sentence: 20cadf71a7d7
    origin: reading
  - module: multi_frame
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1 and fact(frames_in_time_order)
    otherwise: allowed
    sentence: 20cadf71a7d7
    origin: reading
  - module: frame_pointers
    entity: Image
    usage: U
  - module: mask
    entity: Image
    usage: C
    required_if: fact(subtraction_possible)
    sentence: dccdd1ae350a
  - module: display_shutter
    entity: Image
    usage: U
  - module: device
    entity: Image
    usage: U
  - module: intervention
    entity: Image
    usage: U
  - module: specimen
    entity: Image
    usage: U
  - module: x_ray_image
    entity: Image
    usage: M
  - module: x_ray_acquisition
    entity: Image
    usage: M
  - module: x_ray_collimator
    entity: Image
    usage: U
  - module: x_ray_table
    entity: Image
    usage: C
    required_if: fact(table_moves)
    otherwise: allowed
    sentence: 71bd76b20067
  - module: xa_positioner
    entity: Image
    usage: M
  - module: dx_detector
    entity: Image
    usage: U
  - module: overlay_plane
    entity: Image
    usage: U
  - module: multi_frame_overlay
    entity: Image
    usage: C
    required_if: fact(overlay_has_frames)
    sentence: 08880226c091
    origin: reading
  - module: modality_lut
    entity: Image
    usage: C
    required_if: PixelIntensityRelationship == "LOG"
    otherwise: PixelIntensityRelationship == "DISP"
    sentence: 2cf62e2c65b6
  - module: voi_lut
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
