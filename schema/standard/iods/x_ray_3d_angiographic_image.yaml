# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray 3D Angiographic Image
table: A.53-1
section: A.53.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_67b64a58-c203-4f2b-9738-27ef218aa3e3
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_fe6506e8-dfdb-4a8a-878a-ebfc38ac4bba
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_4967075b-103a-4779-b81b-b6532b07c397
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_b12e0ab0-ed11-48fd-8fd8-6f63eeead17f
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_3881d357-f304-42b2-8df6-b95cbe5411c1
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_ad3e0209-f065-4c5f-b00d-4299cc2ad7e0
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_0e3a164e-1a8f-45d1-b2ca-cf5a7cbd628e
  - module: enhanced_series
    entity: Series
    usage: M
    paragraph: para_a1c42aa0-b6d4-42a1-a464-6e11a688a831
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_565d2e67-4e1f-416b-b32f-cdf86b7ac4d2
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_5d1a9487-f362-4619-a453-d6d09306c7ba
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_206a134d-fea7-42e3-8ffc-06ecde4955af
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_79e47b52-bfcf-4e46-abdc-d731f675c53b
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_0b878713-8723-4478-92e2-2ec9d7d34b1d
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 8392c82c8315
    paragraph: para_00c81b4d-568c-41ba-8a25-051b9e310ca9
  - module: device
    entity: Image
    usage: U
    paragraph: para_90afa5bc-220f-4623-82fa-cf1c410f89df
  - module: intervention
    entity: Image
    usage: U
    paragraph: para_8c306f92-f248-41fc-b1f2-6df987c4087c
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_22f34f2d-f67e-4288-b854-90d313e4eb77
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_65891bd7-9c52-4611-bc0f-f0c66ee42a5a
  - module: multi_frame_dimension
    entity: Image
    usage: U
    paragraph: para_2bb02bca-e46b-42cd-86ff-74c27d3fafd8
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 80e2d4f7d23d
    paragraph: para_280ec46c-7073-4502-bebe-dbe161b5b2c8
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: fact(respiratory_gating)
    sentence: 537f22afe3f7
    paragraph: para_7cb1751d-0a1d-48a2-962b-67e45ad884cf
  - module: patient_orientation
    entity: Image
    usage: U
    paragraph: para_f3d87829-2423-4170-9bb0-89432d9f3d6a
  - module: image_equipment_coordinate_relationship
    entity: Image
    usage: U
    paragraph: para_11987fbe-3763-481a-9ba0-6e11563f82de
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_3cc0a4e8-3347-4857-a2e3-399ccbaa237d
  - module: x_ray_3d_image
    entity: Image
    usage: M
    paragraph: para_5f1e75bc-a969-481e-991f-ab4f89385cb0
  - module: x_ray_3d_angiographic_image_contributing_sources
    entity: Image
    usage: U
    paragraph: para_1d390350-bfcd-45cd-a356-c7883d753b59
  - module: x_ray_3d_angiographic_acquisition
    entity: Image
    usage: U
    paragraph: para_c55c1cce-124b-4a97-982f-ff4a0de9472b
  - module: x_ray_3d_reconstruction
    entity: Image
    usage: U
    paragraph: para_cc048c27-f0cc-4056-a6c5-0364790c3693
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_2e15327f-226a-4e65-9a68-16a5cbadb95f
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_8d0e5b23-fce4-4e6d-8a35-150500c5360c
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_8d9b2af0-3809-4e9e-8c21-0c8dc50a2efc
groups_table: A.53-2
groups:
  - macro: pixel_measures
    usage: M
    paragraph: para_33d3caa8-64d3-454c-8113-87bdced07393
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_d84ad813-c9f1-4987-abc7-eec012115130
  - macro: plane_position_patient
    usage: M
    paragraph: para_945d69a1-312b-483c-867c-15863f83d7f2
  - macro: plane_orientation_patient
    usage: M
    paragraph: para_fc9d2868-419b-454d-97cf-9f932c5346f4
  - macro: referenced_image
    usage: U
    paragraph: para_6cb8050e-7d8d-4ce5-a129-dcb7a97ff185
  - macro: derivation_image
    usage: C
    required_if: ImageType[1] == "DERIVED"
    otherwise: unknown
    sentence: 3bba3141910c
    paragraph: para_d8a264d8-b381-4ca3-ab53-d0904301f675
  - macro: cardiac_synchronization_macro
    usage: U
    paragraph: para_2f0bd920-ff85-408c-a20c-12f4d7c3aab7
  - macro: frame_anatomy
    usage: M
    paragraph: para_006ae323-2133-4397-b102-80412eb2e6dc
  - macro: pixel_value_transformation
    usage: U
    paragraph: para_9769dfcf-84ed-4f7b-b794-c605b6c77b98
  - macro: frame_voi_lut
    usage: M
    paragraph: para_9348203f-1b8b-4abc-a5c1-45275aceef1e
  - macro: real_world_value_mapping_macro
    usage: U
    paragraph: para_2252f8bb-6f42-4f42-bd99-6894531c0cb6
  - macro: contrast_bolus_usage
    usage: C
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
    sentence: ecb6b9ab64ca
    paragraph: para_5e593417-3a91-4645-bda5-ecc151302098
  - macro: respiratory_synchronization_macro
    usage: U
    paragraph: para_7b317137-3376-4fb0-93c1-459562327694
  - macro: x_ray_3d_frame_type
    usage: M
    paragraph: para_b4a77df0-b9e0-4fed-9ff7-069a94d7d8d3
