# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced MR Image
table: A.36-1
section: A.36.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_e2c47885-4138-43c3-8097-4f6e7c77d192
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_5c3e58f2-3df7-401a-a373-1680fddaebea
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_8416f16c-4fde-4eb3-8fd1-00601b473cab
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_79978e59-3fba-4e54-a5d4-64e49283266a
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_a1207ae3-d69e-4a8c-80f6-854fd80242fe
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_1b1c906f-2fd2-4c8b-82b3-3953c18c2b3c
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_d7f6f817-55df-4499-ba00-4f5d3a98a331
  - module: mr_series
    entity: Series
    usage: M
    paragraph: para_2e63a38d-3131-4851-a776-da7e66c899e9
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_9b82a723-01d9-4a27-9142-e6e73e6f04cb
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_e8221597-1ff3-4fe8-966f-49a9a429a876
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_e4c2e62b-7eb1-4cb1-a637-ab9e08ffdf88
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c8257007-6b45-42cd-a01f-e537dbcbc650
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_69d9885d-ae27-4fbc-9ad1-887410e2f1ab
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 5bf4fdb38a48
    paragraph: para_be35a623-3cd1-45dc-b255-4aaf773aa17f
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_1d24d903-849d-466e-b476-47f6c5e8ebcd
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_3485b05d-7edc-4f06-bde0-7cbfb89ba90e
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 80e2d4f7d23d
    paragraph: para_9fb610af-9d9b-432c-9f87-9317233e341d
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: fact(respiratory_gating)
    sentence: 537f22afe3f7
    paragraph: para_c321ce3a-0860-46f5-86d6-8ac3b3765828
  - module: bulk_motion_synchronization
    entity: Image
    usage: C
    required_if: fact(bulk_motion_gating)
    sentence: f559ce54d038
    paragraph: para_a10800b0-55e7-4076-96be-ba94fecb2622
  - module: supplemental_palette_color_lookup_table
    entity: Image
    usage: C
    required_if: top.PixelPresentation in ("COLOR", "MIXED")
    sentence: 00540be76c78
    paragraph: para_bc3c9290-f931-4055-9432-ccd9861fd730
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_d7a6d504-146e-42b4-938e-70f5399b5f33
  - module: device
    entity: Image
    usage: U
    paragraph: para_d7463b30-23df-481c-86cc-6750aec6a651
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_4f5d7864-4595-4acb-982f-24ba49f23762
  - module: enhanced_mr_image
    entity: Image
    usage: M
    paragraph: para_05b2f497-10a1-4758-a074-c85ff0c824a0
  - module: mr_pulse_sequence
    entity: Image
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_f22930de-2b3f-4ceb-9aca-1734e5018e6d
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_7ac1e796-b869-401a-baa2-e9eb177de35f
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_25127c69-7484-4b7a-83d0-17d26dfffa75
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_e0d09e49-961f-4650-83db-69fcba6020a1
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_85a8e327-20e0-4f26-a51b-613fb5f18723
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
