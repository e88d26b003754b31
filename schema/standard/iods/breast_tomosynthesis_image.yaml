# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Breast Tomosynthesis Image
table: A.55-1
section: A.55.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_0d279a7e-fc05-4f61-b08e-896c522484a0
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_63d5db30-df18-4dd3-834d-8e793d84c28b
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_8d668cd3-9f64-4f8d-ab20-c3d2c208fd67
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_6f4ff407-e4a5-43a8-81cc-ee7e17eb05c2
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_1fcd32ed-73b6-4f9c-a33a-3c87b5d18e90
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_b75bea67-9cf7-4400-8d86-2cdb77823dae
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_16f74635-2239-492c-803b-030e79fa9d73
  - module: enhanced_mammography_series
    entity: Series
    usage: M
    paragraph: para_53e5fd03-d0f6-4e89-af01-4dd96c1b384f
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_cb96ed38-e338-4c9f-89b9-73a258f3d948
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_47741d91-ea79-4b4c-90fe-e149b567595d
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_d9ba7c4b-42e9-4525-911e-7a698ff7eaf0
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_da5798c6-c272-4204-aa5f-f3def311febe
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_2c840de6-7df2-4fae-ba17-4f3bb389131f
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 8392c82c8315
    paragraph: para_cf96b370-5ef1-4468-a7bd-c7d424ff99fb
  - module: device
    entity: Image
    usage: U
    paragraph: para_ee73ca32-2816-4b7b-9ec0-9c19e4dabe11
  - module: intervention
    entity: Image
    usage: U
    paragraph: para_e9b2e111-f782-448c-80cf-daf65287ba05
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_b0412159-a04b-434b-9636-0e78b16b6051
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_379a22b9-0a9f-4919-9e16-8ddf7b6e1325
  - module: multi_frame_dimension
    entity: Image
    usage: U
    paragraph: para_def2dfbc-8d6d-463a-96c8-645f9d25e6e3
  - module: image_equipment_coordinate_relationship
    entity: Image
    usage: U
    paragraph: para_548035dc-5db4-402c-bc14-0918291c66e3
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_7425c1d8-94bc-4892-8d93-22072ec4de41
  - module: x_ray_3d_image
    entity: Image
    usage: M
    paragraph: para_0464a2b6-4ac3-4282-b62c-22fdf772644b
  - module: breast_tomosynthesis_contributing_sources
    entity: Image
    usage: U
    paragraph: para_61e186d4-f667-42fb-b880-c2ff38a0aa40
  - module: breast_tomosynthesis_acquisition
    entity: Image
    usage: U
    paragraph: para_6ea9d7b4-55dd-4f92-b3dc-94d89adea38b
  - module: x_ray_3d_reconstruction
    entity: Image
    usage: U
    paragraph: para_9ea019cc-db88-4f8a-8ba6-da0a56095e31
  - module: breast_view
    entity: Image
    usage: M
    paragraph: para_6609d217-921c-4545-a45f-128b60a5d460
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_13df8eb8-9bcf-424a-9143-536583db987d
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_096e1506-a128-4b98-bbf5-508dc421a45b
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_caa89299-91fc-4b2d-bd0c-c6c213b2080a
groups_table: A.55-2
groups:
  - macro: pixel_measures
    usage: M
    paragraph: para_cc1a6eba-968f-4f60-a9b3-7f7634ccac0d
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_47422e67-d376-4cb3-b018-91f4e1cd9e18
  - macro: plane_position_patient
    usage: M
    paragraph: para_15204530-fa11-4fe3-ba4c-1050d3d0fb47
  - macro: plane_orientation_patient
    usage: M
    paragraph: para_aeeb50b9-14a2-4bde-90da-ee3e61337f34
  - macro: referenced_image
    usage: U
    paragraph: para_917d17d6-e26c-4730-92b1-a59ab5be4dbf
  - macro: derivation_image
    usage: C
    required_if: ImageType[1] == "DERIVED"
    otherwise: unknown
    sentence: 3bba3141910c
    paragraph: para_2b0db939-d944-40da-be5f-dafd487592af
  - macro: frame_anatomy
    usage: M
    paragraph: para_6a87bcde-f92d-4dcd-95e8-ece08033d4a9
  - macro: identity_pixel_value_transformation
    usage: M
    paragraph: para_013438f5-b70c-405d-8b3a-a8b2ca7b5f5a
  - macro: frame_voi_lut_with_lut
    usage: M
    paragraph: para_76d3d614-6eec-47dc-978c-262b55bb5971
  - macro: real_world_value_mapping_macro
    usage: U
    paragraph: para_84891050-d73c-4e26-ba88-4b55968682b3
  - macro: contrast_bolus_usage
    usage: C
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
    sentence: ecb6b9ab64ca
    paragraph: para_9e9b3498-40fd-461d-81f5-f574b63de802
  - macro: x_ray_3d_frame_type
    usage: M
    side: per_frame
    paragraph: para_eb57271f-3aeb-4aa6-a7e8-35d0609672fa
  - macro: breast_biopsy_target
    usage: U
    side: per_frame
    paragraph: para_d5a41b08-49b6-4d73-8374-dfdc2ba20017
