# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Breast Projection X-Ray Image
table: A.74-1
section: A.74.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_9768901b-d762-4328-84eb-727793d5e597
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_31c39bcf-9efc-4aa5-9243-496ea5e79821
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_87b4cd7e-0b7c-4eb7-b54c-8f4c81767cb2
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_ffada9c8-3807-4512-b022-3bea17c409fc
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_5f9ffad6-32fa-4660-9019-ce1cc6b62ebb
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_b3d5c275-0cbf-4321-a311-0517142d9074
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_cf7fc9d3-3753-4ebb-af1a-9a22ba170576
  - module: dx_series
    entity: Series
    usage: M
    paragraph: para_2d5b1440-ef54-4633-b05c-5161e378e2fc
  - module: enhanced_mammography_series
    entity: Series
    usage: M
    paragraph: para_1bd3cd63-ac32-4a07-89de-426748c85b5d
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_402efda1-2987-4039-8b99-812a41fe22ca
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_51ec46bb-27ad-4429-a084-0fe88cce29cb
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_bcfaaea3-1981-434d-8cef-15c3c6c512fb
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_ed65af18-eeb4-4bea-901d-b04e706c6c79
  - module: enhanced_mammography_image
    entity: Image
    usage: M
    paragraph: para_c2e5d58d-4ee6-4d75-a659-179d00be1aa7
  - module: breast_view
    entity: Image
    usage: M
    paragraph: para_131b6346-ae9e-4cfa-9e7f-548e024eb6ff
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_f242a1cc-2c0d-44da-a68b-5d1eb71f3541
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 8392c82c8315
    paragraph: para_049c873e-2aa3-45e6-91fa-5964ec32ed44
  - module: device
    entity: Image
    usage: U
    paragraph: para_90922337-5c56-4c9a-87bf-48a7bb1c06a4
  - module: intervention
    entity: Image
    usage: U
    paragraph: para_eb5005d8-87b2-440e-bac9-586cc1776c5d
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_9b83a6b2-dca5-413d-b9eb-114a31d2a4fe
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_3bed3666-cd88-4e9d-9910-b67507451190
  - module: multi_frame_dimension
    entity: Image
    usage: U
    paragraph: para_af676288-f624-42e1-b57a-2f928c357d93
  - module: patient_orientation
    entity: Image
    usage: M
    paragraph: para_b6bd1d8a-06fd-4446-9424-ccfa3f67266b
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_0470632c-49c9-4ff3-b456-9057e52a817e
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_288c5668-904c-4851-a4c2-ccdf270cb13e
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_f2e3bf84-c14d-48cc-a21d-c41dba32baf9
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_643b945e-a332-4645-92b5-3b1c262caca9
groups_table: A.74-2
groups:
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_b11e29e9-efee-407f-a81b-86ef25ba9d07
  - macro: referenced_image
    usage: U
    paragraph: para_de8ead8a-a2ed-4069-96e3-c3f9981e0a97
  - macro: derivation_image
    usage: C
    required_if: top.ImageType[1] == "DERIVED" or (top.ImageType[1] == "ORIGINAL" and top.PresentationIntentType == "FOR PRESENTATION")
    otherwise: allowed
    sentence: 4d634616faf8
    origin: reading
    paragraph: para_f60373e2-5d98-46d7-8274-e343d38fa19f
  - macro: frame_anatomy
    usage: M
    paragraph: para_48ba89d3-645c-4ad0-b4c8-a46cbe64cfc4
  - macro: identity_pixel_value_transformation
    usage: M
    paragraph: para_08bd9d9c-b488-4e88-8362-860fd5a8d7e1
  - macro: frame_voi_lut_with_lut
    usage: M
    paragraph: para_712a18bd-c87d-45a5-8470-cd0d7434d43c
  - macro: contrast_bolus_usage
    usage: C
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
    sentence: ecb6b9ab64ca
    paragraph: para_9749b99f-29d3-48a7-8c16-3e8f79c9ee9e
  - macro: frame_display_shutter
    usage: U
    paragraph: para_398084a3-6812-42f7-8f0e-3e33d598fbf4
  - macro: irradiation_event_identification
    usage: M
    paragraph: para_40478216-aaa8-4269-8909-081fe283a44d
  - macro: x_ray_frame_characteristics
    usage: U
    paragraph: para_43617195-54fc-4be9-ac40-9d8147ceae48
  - macro: x_ray_field_of_view
    usage: M
    paragraph: para_c8057c3a-1011-48c8-963d-9f44c3681c07
  - macro: x_ray_frame_pixel_data_properties
    usage: M
    paragraph: para_04becfb7-0a32-40a4-8f68-01a1303a10f4
  - macro: x_ray_frame_detector_parameters
    usage: U
    paragraph: para_1ee6ef5f-0106-4e95-9b90-cb0e32acf59d
  - macro: x_ray_calibration_device_usage
    usage: U
    paragraph: para_5ad82664-5b22-4994-8867-a986196fbc69
  - macro: x_ray_frame_acquisition
    usage: U
    paragraph: para_8ea95d0c-0fb7-4424-b9cb-ecea3c553617
  - macro: x_ray_collimator_macro
    usage: M
    paragraph: para_14f07367-d948-4213-8fea-475005c66b81
  - macro: breast_x_ray_positioner
    usage: C
    required_if: fact(source_moves)
    otherwise: allowed
    sentence: dc568242c16a
    paragraph: para_874df3bf-faed-45dd-854e-b7b3925f1764
  - macro: breast_x_ray_detector
    usage: C
    required_if: fact(detector_oblique)
    otherwise: allowed
    sentence: 14cf3da662fe
    paragraph: para_c7059e8c-dacb-4dcc-bdd6-8f322403a6c3
  - macro: breast_x_ray_geometry
    usage: M
    paragraph: para_05a182d1-6603-42f5-b2e6-5c891fe80f87
  - macro: breast_x_ray_acquisition_dose
    usage: M
    paragraph: para_83b6b4ed-d8b8-45fc-9c14-a977f2caa343
  - macro: breast_x_ray_isocenter_reference_system
    usage: M
    paragraph: para_8dbfc876-8ca8-421a-ac40-f24a43bbf018
  - macro: x_ray_grid_macro
    usage: U
    paragraph: para_ce211d13-02f0-41ed-bf35-1b33bceb75ce
  - macro: x_ray_filter
    usage: U
    paragraph: para_0610b467-e17b-4997-aa5f-e55d64279f21
