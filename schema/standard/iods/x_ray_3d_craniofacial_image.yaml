# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray 3D Craniofacial Image
table: A.54-1
section: A.54.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_26f938bf-da98-43e6-8c87-a14fec27c0f9
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_6d9adfa8-f3e4-4fb7-9f64-0fe14fda5b8c
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_6b224631-cc91-4303-b34f-ed8a231fdb60
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_2eb6a55a-436a-400c-8ac9-670b6277876a
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_538fa51b-8f8f-4ef0-8fa0-089f9e9bbceb
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_7f3d9c51-b963-49ba-8fe8-b7c0ba5770d1
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_95879de2-24e2-4972-8700-127c473b143f
  - module: enhanced_series
    entity: Series
    usage: M
    paragraph: para_47fb620e-9d19-4b2e-b8f7-1f16b5759531
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_3fba0c4f-c369-4f0e-abf0-55003bc0a3d5
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a9a5c612-cb9f-4835-a173-145d5bc2b990
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_931508f8-d21e-4e71-b231-973d72be4a59
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_e5311ef3-2944-4d00-8f4c-27c09b6e2520
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 8392c82c8315
    paragraph: para_17fc0c6f-711b-4967-be7e-fea2315e5224
  - module: device
    entity: Image
    usage: U
    paragraph: para_3e9a680f-9fc9-43c0-a2f4-57c980f86fbc
  - module: intervention
    entity: Image
    usage: U
    paragraph: para_aa95e077-bd67-4532-981d-4447cc62a1f9
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_91f58f35-374e-496b-b397-3fede5e9d9a6
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_ff323f6d-d14a-4736-899d-dfb9bf7702f4
  - module: multi_frame_dimension
    entity: Image
    usage: U
    paragraph: para_2085c1f5-86ee-45cc-bdd2-b490838df9ec
  - module: patient_orientation
    entity: Image
    usage: U
    paragraph: para_b051876b-181b-4f62-9e58-6dd7b8441501
  - module: image_equipment_coordinate_relationship
    entity: Image
    usage: U
    paragraph: para_ecd4368f-7190-4d75-a2fd-944e6f416ec5
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_36c8eca8-5c88-4953-912a-0482b95fdc13
  - module: x_ray_3d_image
    entity: Image
    usage: M
    paragraph: para_1201d83e-1655-45aa-b44b-aaa96369c650
  - module: x_ray_3d_craniofacial_image_contributing_sources
    entity: Image
    usage: U
    paragraph: para_beb13cd9-bdb6-4e80-9445-f0a9e67a5f38
  - module: x_ray_3d_craniofacial_acquisition
    entity: Image
    usage: U
    paragraph: para_f42e8a2e-a0e0-4d4b-a0a5-c5a34e6d5c93
  - module: x_ray_3d_reconstruction
    entity: Image
    usage: U
    paragraph: para_c21f8a6b-e44f-450c-b278-342168cf3a64
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_0901578c-ff9e-4af8-bb4e-f0585171c7a0
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_b4b2c509-ec8f-4310-950a-dd9236d31514
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_45e09723-dee2-4953-b3fd-6100257ad2a3
groups_table: A.54-2
groups:
  - macro: pixel_measures
    usage: M
    paragraph: para_01e78fe7-7e87-4baa-831b-dda2af1fd188
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_11cd8bd5-1282-4942-ab86-c4c247e605bf
  - macro: plane_position_patient
    usage: M
    paragraph: para_1538f616-6e0e-4376-8a75-153fbb55ad91
  - macro: plane_orientation_patient
    usage: M
    paragraph: para_8c1a75c3-d2ee-43c6-8af6-f1870ef8bef3
  - macro: referenced_image
    usage: U
    paragraph: para_72deafcd-f51c-4589-9266-0c5a4ea60967
  - macro: derivation_image
    usage: C
    required_if: ImageType[1] == "DERIVED"
    otherwise: unknown
    sentence: 3bba3141910c
    paragraph: para_264ea4e8-0894-499b-99cc-8fd4bf0065f4
  - macro: frame_anatomy
    usage: M
    paragraph: para_1c40487c-8781-4ef7-a55a-3c8f10139345
  - macro: pixel_value_transformation
    usage: U
    paragraph: para_e15ec88c-f894-4be6-a40f-bdacead765bb
  - macro: frame_voi_lut
    usage: M
    paragraph: para_c057ba97-e2e9-4fed-a05f-663fcbcb4bbc
  - macro: real_world_value_mapping_macro
    usage: U
    paragraph: para_4a709cf6-13de-49ba-b5aa-c920beb48b18
  - macro: contrast_bolus_usage
    usage: C
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
    sentence: ecb6b9ab64ca
    paragraph: para_c27bc4d2-37b6-43e1-9195-fd9df1725940
  - macro: x_ray_3d_frame_type
    usage: M
    paragraph: para_6882d2db-c74d-427d-bcf4-6470366aa26b
