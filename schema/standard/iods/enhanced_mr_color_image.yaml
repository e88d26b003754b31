# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced MR Color Image
table: A.36-5
section: A.36.4.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_febeb188-a0fb-4488-8a5f-9d2fb5768174
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_909a71b5-f41d-4a2a-83ee-95d4eb490fc5
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_b8ebebd7-8261-4e07-84fc-e85b15775652
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_0f046a4b-cbc0-45bf-9374-8a7a4281a178
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_3420761a-31a0-4cda-be5d-50323fadfb82
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_04743230-80e9-48a2-b6a1-139bee763aff
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_ef82f9d8-f8d5-4b83-b00c-6a893d9538a1
  - module: mr_series
    entity: Series
    usage: M
    paragraph: para_4ea46f70-4824-416d-8b6d-abc973b82f97
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_cbc03325-e100-435c-8022-4e73c934f249
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_8cb3dfd9-e28b-4595-b1af-b370e56334f6
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_10d8ced6-0fd7-4b15-8b2c-d631a390ba86
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_95a65689-ff06-4308-a56e-659e30482578
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_3d56744a-8eb7-47f5-b6b7-f2face1b3e8d
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 5bf4fdb38a48
    paragraph: para_3634fdab-d078-46fe-be06-214285e5de65
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_63e50b2f-71ed-4d22-9a6a-5fcd1795c7b7
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_29f2e0b1-4b56-4454-83d1-7f74bce50c2a
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 80e2d4f7d23d
    paragraph: para_c41166d3-3d51-45e3-9f00-5cab9186900f
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: fact(respiratory_gating)
    sentence: 537f22afe3f7
    paragraph: para_6dbf6e8c-4057-46fd-b777-a4abad6a887d
  - module: bulk_motion_synchronization
    entity: Image
    usage: C
    required_if: fact(bulk_motion_gating)
    sentence: f559ce54d038
    paragraph: para_426bda93-426d-4b27-bf37-1ca9f498c75e
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_4aee8fa2-66bf-4f19-86d9-4d12077e9ad8
  - module: specimen
    entity: Image
    usage: C
    required_if: fact(subject_is_specimen)
    sentence: 9192789466c9
    paragraph: para_c8f709db-a810-4af2-bdff-01554579a6f4
  - module: device
    entity: Image
    usage: U
    paragraph: para_cc58d798-4a1f-4c78-a094-4cd1118d873c
  - module: enhanced_mr_image
    entity: Image
    usage: M
    paragraph: para_a70bd62d-4cf9-4927-8714-d685bd3d77cc
  - module: mr_pulse_sequence
    entity: Image
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_3ac5f368-b26b-478f-8985-a54bd7a7beb9
  - module: icc_profile
    entity: Image
    usage: M
    paragraph: para_df3a2443-94bb-4a52-a5b7-b407c7a4ed04
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_ec444957-e84a-4a6b-8b31-682166a34ebb
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_f31e0a1d-e249-40ec-b781-6bfbe89a7619
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_6b389c82-d20d-4cd2-ac83-a25eb4c755b6
groups_table: A.36-2
groups:
  - macro: pixel_measures
    usage: M
    paragraph: para_f4378b2c-bec4-4690-bceb-3a231dcc7328
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_261b79d7-3b43-479f-8a79-601165cdbab1
  - macro: plane_position_patient
    usage: M
    paragraph: para_0c48e076-1ba3-4aec-8abd-5aa75b65340d
  - macro: plane_orientation_patient
    usage: M
    paragraph: para_e668135e-5d31-4ee5-b22e-056c85f77478
  - macro: referenced_image
    usage: C
    required_if: fact(planned_on_image)
    otherwise: allowed
    sentence: 7ec03196bc88
    paragraph: para_507293fb-124e-4204-859a-c71219d1b3b2
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_a9461f2a-6f31-4392-be1a-742b82a2910a
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: CardiacSynchronizationTechnique != "NONE" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 3d04b3d95ed9
    paragraph: para_20e1e69e-448d-4158-b05a-4e4fc52374c1
  - macro: frame_anatomy
    usage: M
    paragraph: para_b561888c-8fa0-4ff7-8b6f-d6f2500a323b
  - macro: pixel_value_transformation
    usage: C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    otherwise: unknown
    sentence: 96cf6e6f1037
    paragraph: para_47674640-0981-4675-b52f-bf805362833b
  - macro: frame_voi_lut
    usage: U
    otherwise: allowed
    forbidden_if: not (PhotometricInterpretation == "MONOCHROME2")
    sentence: 1f11efdcc584
    paragraph: para_31417cf8-9772-42ae-96e6-c7a3636b2b3c
  - macro: real_world_value_mapping_macro
    usage: U
    otherwise: allowed
    forbidden_if: not (PhotometricInterpretation == "MONOCHROME2")
    sentence: 1f11efdcc584
    paragraph: para_5b1970ff-4d2b-4e84-8010-5142607cf081
  - macro: contrast_bolus_usage
    usage: C
    required_if: present(ContrastBolusAgentSequence)
    otherwise: unknown
    sentence: 1cdac4d6ef5c
    paragraph: para_c4c3afb3-eee7-445b-840f-a7c3c00213e3
  - macro: respiratory_synchronization_macro
    usage: C
    required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "REALTIME", "BREATH_HOLD") and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: dbe4d44d939e
    paragraph: para_32e87281-c6a8-4276-8308-929cb1ec3296
  - macro: mr_image_frame_type
    usage: M
    paragraph: para_e8e38a9b-3a9d-4877-8c2b-5e6a4aab79f1
  - macro: mr_timing_and_related_parameters
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_0ad81bd3-491a-41e3-80ff-16c1dfc06931
  - macro: mr_fov_geometry
    usage: C
    required_if: GeometryOfKSpaceTraversal == "RECTILINEAR" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 943396e749f6
    paragraph: para_d73abc45-dded-4d76-884a-88bd9566669e
  - macro: mr_echo
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_60b99be9-29f6-4803-a633-121c2bf256cc
  - macro: mr_modifier
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_6023c504-e0f3-4cd3-9992-6574ac3225e3
  - macro: mr_imaging_modifier
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_1b89f97b-7dc4-4e2a-b14c-d6ab3a1dd8f8
  - macro: mr_receive_coil
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_7490f23d-4f14-468f-a927-26c18eb2ec4d
  - macro: mr_transmit_coil
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_d5257996-d0a1-4f8e-9438-ead9c2c3e642
  - macro: mr_diffusion
    usage: C
    required_if: any(x.AcquisitionContrast == "DIFFUSION" for x in frames) and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 6bcf875577f9
    paragraph: para_22bc1c5f-c1e7-4202-863f-561d05fc6cdd
  - macro: mr_averages
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_c61a738c-456d-4398-9699-129003492a84
  - macro: mr_spatial_saturation
    usage: C
    required_if: any(x.SpatialPresaturation == "SLAB" for x in frames) and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 5e2a02c2ff01
    paragraph: para_dd4bda8f-e886-4a7e-9d59-c2d00fa5fc80
  - macro: mr_metabolite_map
    usage: C
    required_if: ImageType[3] == "METABOLITE_MAP"
    otherwise: allowed
    sentence: 4bdfe5bccf27
    paragraph: para_722dd2aa-d801-402e-949b-9b5047d60257
  - macro: mr_velocity_encoding
    usage: C
    required_if: PhaseContrast == "YES" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 0307859d4201
    paragraph: para_c96149cf-48d7-472a-9c27-db89ebd31d92
  - macro: mr_arterial_spin_labeling
    usage: C
    required_if: ImageType[3] == "ASL"
    otherwise: allowed
    sentence: cd1845fd01c9
    paragraph: para_1aa6e796-68aa-47ca-bc72-df9e58e1cdc9
  - macro: functional_mr
    usage: U
    paragraph: para_b472fddc-cbc8-4f0f-9104-e80103a54269
  - macro: temporal_position
    usage: U
    paragraph: para_a091d6b1-a033-44f2-8d29-2e63e78dec7d
