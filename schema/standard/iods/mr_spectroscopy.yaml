# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Spectroscopy
table: A.36-3
section: A.36.3.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_8eee51f6-34b8-4503-ba43-fbcb28bbf49c
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_7bb682e6-4f8a-466f-b677-a17001362934
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_c6f96f7f-b0f3-4400-ae37-d23a42f9396c
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_7574534e-2edc-4988-a76b-ef0fa372a83e
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_1c506f43-5cf2-4685-9f6a-16160e33a82d
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_8fab0221-a18c-443f-b8c0-e5bb1c808619
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_612465e9-0cee-4ac3-9136-726f7593f395
  - module: mr_series
    entity: Series
    usage: M
    paragraph: para_74bf4887-4bca-4bc8-94d8-009631d9e9f0
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_005c0c4c-a080-46d4-bb97-3ffae6bd54e8
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_51430c37-e3b1-411c-a648-34460b2e7249
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_5881180b-1337-4783-a464-507bacba9900
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_4a202823-daa0-48a7-b15d-582c0d4a7a56
  - module: enhanced_contrast_bolus
    entity: MR Spectroscopy
    usage: C
    required_if: fact(contrast_used)
    sentence: 5bf4fdb38a48
    paragraph: para_fdbca319-87f4-46da-98e9-b690f74a508a
  - module: multi_frame_functional_groups
    entity: MR Spectroscopy
    usage: M
    paragraph: para_8b45ea19-a894-4874-bbd5-74ef6f1c511b
  - module: multi_frame_dimension
    entity: MR Spectroscopy
    usage: M
    paragraph: para_5dfa5962-c018-48c6-ae32-c8723b0c8eb5
  - module: cardiac_synchronization
    entity: MR Spectroscopy
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 80e2d4f7d23d
    paragraph: para_20468578-8fab-4e40-abab-a25b2c34100d
  - module: respiratory_synchronization
    entity: MR Spectroscopy
    usage: C
    required_if: fact(respiratory_gating)
    sentence: 537f22afe3f7
    paragraph: para_47d8baec-f2ae-4808-946d-4574ac768718
  - module: bulk_motion_synchronization
    entity: MR Spectroscopy
    usage: C
    required_if: fact(bulk_motion_gating)
    sentence: f559ce54d038
    paragraph: para_d393f936-da37-48f4-8827-1d3e8b5a665e
  - module: acquisition_context
    entity: MR Spectroscopy
    usage: M
    paragraph: para_ad1521b1-cb0f-4712-bc4f-d5e0ebc50644
  - module: specimen
    entity: MR Spectroscopy
    usage: U
    paragraph: para_1806bd7a-8737-4212-a776-0d909dca14f7
  - module: mr_spectroscopy
    entity: MR Spectroscopy
    usage: M
    paragraph: para_a6dbb8bd-9f5b-470a-a1f1-a4e492f29e84
  - module: mr_spectroscopy_pulse_sequence
    entity: MR Spectroscopy
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    paragraph: para_b9c0b61c-9f1b-4132-b64e-840f7fe989d6
  - module: mr_spectroscopy_data
    entity: MR Spectroscopy
    usage: M
    paragraph: para_b18806cb-fbcb-4411-81d6-4028e162db76
  - module: sop_common
    entity: MR Spectroscopy
    usage: M
    paragraph: para_0fad872e-ce0d-41e4-90fa-63e9f29025ea
  - module: common_instance_reference
    entity: MR Spectroscopy
    usage: U
    paragraph: para_e9fcd69e-470c-41d2-8ba8-862b117f7fe5
  - module: frame_extraction
    entity: MR Spectroscopy
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_f8bfe482-73b8-43e8-ab67-79489fc426ae
groups_table: A.36-4
groups:
  - macro: pixel_measures
    usage: M
    paragraph: para_abaf59ef-55b4-4fb9-a4d7-842da108b3cd
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_e14a964c-c40e-4936-9f51-03101dfc02f8
  - macro: plane_position_patient
    usage: M
    paragraph: para_0194661d-8271-4f96-ac8b-bfff46e37d91
  - macro: plane_orientation_patient
    usage: M
    paragraph: para_99f45a90-8951-443f-b5f9-e1d4a7ab4b97
  - macro: referenced_image
    usage: C
    required_if: fact(planned_on_image)
    otherwise: allowed
    sentence: 7ec03196bc88
    paragraph: para_52608806-48ac-4a0d-a0d0-3d65ef20de27
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_cad983a0-4596-4528-ae34-994207a5e696
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: CardiacSynchronizationTechnique != "NONE" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 3d04b3d95ed9
    paragraph: para_016ffeda-c096-48dd-adf6-8bdb3cd61107
  - macro: frame_anatomy
    usage: M
    paragraph: para_7e19bbf9-26b2-49b2-ab46-3aa45f2577af
  - macro: contrast_bolus_usage
    usage: C
    required_if: present(ContrastBolusAgentSequence)
    otherwise: unknown
    sentence: 1cdac4d6ef5c
    paragraph: para_19b44d5e-c698-4bc2-a3c9-9212a292ce83
  - macro: respiratory_synchronization_macro
    usage: C
    required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "REALTIME", "BREATH_HOLD") and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: dbe4d44d939e
    paragraph: para_f6ebb5d3-a8fa-4e2b-a5b5-9797f0daed22
  - macro: mr_spectroscopy_frame_type
    usage: M
    paragraph: para_42a1f3f1-121f-4e4a-83b7-27817713aabb
  - macro: mr_timing_and_related_parameters
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_97172c30-f4c7-4799-b094-f18b43764c7d
  - macro: mr_spectroscopy_fov_geometry
    usage: C
    required_if: GeometryOfKSpaceTraversal == "RECTILINEAR" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 943396e749f6
    paragraph: para_70f8e206-d47c-4d74-89a2-96f216c29fc1
  - macro: mr_echo
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_c093c4df-31ad-4b8f-9739-566b48484146
  - macro: mr_modifier
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_1f761d67-b326-4d99-9e8c-6d4aa104168d
  - macro: mr_receive_coil
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_6e1dfd05-f229-4b4b-94d0-d340df4aa384
  - macro: mr_transmit_coil
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_391e897d-36ca-4dc7-8f6e-5b9977231f99
  - macro: mr_diffusion
    usage: C
    required_if: any(x.AcquisitionContrast == "DIFFUSION" for x in frames) and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 6bcf875577f9
    paragraph: para_ee55b137-1108-4ac8-aec8-135e36d4eae1
  - macro: mr_averages
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_0b717f1a-66e3-4979-850b-590c66e2cfd3
  - macro: mr_spatial_saturation
    usage: C
    required_if: any(x.SpatialPresaturation == "SLAB" for x in frames) and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 5e2a02c2ff01
    paragraph: para_0707754f-2c25-4f5f-a65a-d34f289e5a3c
  - macro: mr_velocity_encoding
    usage: C
    required_if: PhaseContrast == "YES" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 0307859d4201
    paragraph: para_242e25fe-0604-4aec-861c-9fea663128c7
  - macro: temporal_position
    usage: U
    paragraph: para_43314144-356f-4cd8-8510-a3a481555c47
