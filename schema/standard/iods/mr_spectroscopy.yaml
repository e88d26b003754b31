# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Spectroscopy
table: A.36-3
section: A.36.3.3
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
  - module: mr_series
    entity: Series
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_patient_orientation
    entity: MR Spectroscopy
    usage: U
  - module: enhanced_contrast_bolus
    entity: MR Spectroscopy
    usage: C
    required_if: fact(contrast_used)
    sentence: 5bf4fdb38a48
  - module: multi_frame_functional_groups
    entity: MR Spectroscopy
    usage: M
  - module: multi_frame_dimension
    entity: MR Spectroscopy
    usage: M
  - module: cardiac_synchronization
    entity: MR Spectroscopy
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 80e2d4f7d23d
  - module: respiratory_synchronization
    entity: MR Spectroscopy
    usage: C
    required_if: fact(respiratory_gating)
    sentence: 537f22afe3f7
  - module: bulk_motion_synchronization
    entity: MR Spectroscopy
    usage: C
    required_if: fact(bulk_motion_gating)
    sentence: f559ce54d038
  - module: acquisition_context
    entity: MR Spectroscopy
    usage: M
  - module: specimen
    entity: MR Spectroscopy
    usage: U
  - module: mr_spectroscopy
    entity: MR Spectroscopy
    usage: M
  - module: mr_spectroscopy_pulse_sequence
    entity: MR Spectroscopy
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
  - module: mr_spectroscopy_data
    entity: MR Spectroscopy
    usage: M
  - module: sop_common
    entity: MR Spectroscopy
    usage: M
  - module: common_instance_reference
    entity: MR Spectroscopy
    usage: U
  - module: frame_extraction
    entity: MR Spectroscopy
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
groups_table: A.36-4
groups:
  - macro: pixel_measures
    usage: M
  - macro: frame_content
    usage: M
    side: per_frame
  - macro: plane_position_patient
    usage: M
  - macro: plane_orientation_patient
    usage: M
  - macro: referenced_image
    usage: C
    required_if: fact(planned_on_image)
    otherwise: allowed
    sentence: 7ec03196bc88
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: CardiacSynchronizationTechnique != "NONE" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 3d04b3d95ed9
  - macro: frame_anatomy
    usage: M
  - macro: contrast_bolus_usage
    usage: C
    required_if: present(ContrastBolusAgentSequence)
    otherwise: unknown
    sentence: 1cdac4d6ef5c
  - macro: respiratory_synchronization_macro
    usage: C
    required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "REALTIME", "BREATH_HOLD") and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: dbe4d44d939e
  - macro: mr_spectroscopy_frame_type
    usage: M
  - macro: mr_timing_and_related_parameters
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: mr_spectroscopy_fov_geometry
    usage: C
    required_if: GeometryOfKSpaceTraversal == "RECTILINEAR" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 943396e749f6
  - macro: mr_echo
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: mr_modifier
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: mr_receive_coil
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: mr_transmit_coil
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: mr_diffusion
    usage: C
    required_if: any(x.AcquisitionContrast == "DIFFUSION" for x in frames) and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 6bcf875577f9
  - macro: mr_averages
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: mr_spatial_saturation
    usage: C
    required_if: any(x.SpatialPresaturation == "SLAB" for x in frames) and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 5e2a02c2ff01
  - macro: mr_velocity_encoding
    usage: C
    required_if: PhaseContrast == "YES" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 0307859d4201
  - macro: temporal_position
    usage: U
