# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-frame Grayscale Byte Secondary Capture Image
table: A.8-3
section: A.8.3.3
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
  - module: general_equipment
    entity: Equipment
    usage: U
  - module: sc_equipment
    entity: Equipment
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: group_present(pixel_measures) or group_present(plane_position_patient) or group_present(plane_orientation_patient)
    sentence: b53dd359a6e6
  - module: synchronization
    entity: Frame of Reference
    usage: U
  - module: general_acquisition
    entity: Acquisition
    usage: M
  - module: general_image
    entity: Image
    usage: M
  - module: general_reference
    entity: Image
    usage: U
  - module: enhanced_patient_orientation
    entity: Image
    usage: U
  - module: image_pixel
    entity: Image
    usage: M
  - module: cine
    entity: Image
    usage: C
    required_if: FrameIncrementPointer in (tag(FrameTime), tag(FrameTimeVector))
    sentence: 7581c7e5b2bf
  - module: multi_frame
    entity: Image
    usage: M
  - module: frame_pointers
    entity: Image
    usage: U
  - module: device
    entity: Image
    usage: U
  - module: multi_frame_functional_groups
    entity: Image
    usage: U
  - module: multi_frame_dimension
    entity: Image
    usage: U
  - module: specimen
    entity: Image
    usage: U
  - module: sc_image
    entity: Image
    usage: U
  - module: sc_multi_frame_image
    entity: Image
    usage: M
  - module: sc_multi_frame_vector
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1
    sentence: 12fac7fa6ded
  - module: voi_lut
    entity: Image
    usage: C
    required_if: fact(voi_not_identity)
    sentence: e4a235dd5219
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
groups_table: A.8-3b
groups:
  - macro: pixel_measures
    usage: C
    required_if: group_present(plane_position_patient) or group_present(plane_orientation_patient)
    otherwise: unknown
    sentence: 4b7cd2280582
  - macro: plane_position_patient
    usage: C
    required_if: group_present(pixel_measures) or group_present(plane_orientation_patient)
    otherwise: unknown
    sentence: 7aab5be0c801
  - macro: plane_orientation_patient
    usage: C
    required_if: group_present(pixel_measures) or group_present(plane_position_patient)
    otherwise: unknown
    sentence: 2d654c2c5f10
