# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced XA Image
table: A.47-1
section: A.47.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_d06831df-878e-4da8-ae5e-bd4f26ae70e3
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_1e336208-6188-4bb8-a632-9b387b4c067b
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_ded6ada7-d038-4242-a394-3a03f1f21c14
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_f80595b6-1cba-4e4e-b7d5-5802c345961e
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_e080dbd5-5d30-4b3a-ab66-cf991e435219
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_72e0f4cc-7344-485d-acd4-229cb57b011d
  - module: xa_xrf_series
    entity: Series
    usage: M
    paragraph: para_45b71ef1-f1a6-4b99-b133-922caaeb9aa8
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_550814be-74e3-4544-87a9-68bfeb4f6a23
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: CArmPositionerTabletopRelationship == "YES"
    otherwise: allowed
    sentence: 17b0335b3886
    paragraph: para_6e0df6f5-67f3-48f2-b585-63f0fe9a320a
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: CArmPositionerTabletopRelationship == "YES"
    otherwise: allowed
    sentence: 17b0335b3886
    paragraph: para_b4bb889f-bced-4625-a488-2b44d07d850f
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_153d135f-5c55-48d5-a88d-b2ead7529ad8
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_43f713eb-5171-4d15-b7da-ab2eb76357f5
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_052c0cdf-e4f3-4c8f-ba16-09e8e7ee7bbe
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_recorded)
    sentence: 42eaa6f0de71
    paragraph: para_537f3faa-0f69-406b-91d5-23b2c03c0ad7
  - module: mask
    entity: Image
    usage: U
    paragraph: para_2c178644-3f17-4458-b14f-4a1abeb687de
  - module: device
    entity: Image
    usage: U
    paragraph: para_5082118f-1c38-44e1-af99-1aa53fc8e12f
  - module: intervention
    entity: Image
    usage: U
    paragraph: para_9842c0dc-7ebc-4d87-8310-bf414b4c2b5b
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_3aee2536-bbf9-484a-a883-cb2eb814a0c5
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_90883975-72c5-403d-a311-bc02c895cfd7
  - module: multi_frame_dimension
    entity: Image
    usage: U
    paragraph: para_18d29bc5-25e6-4b75-ab80-8a80937e62d5
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 80e2d4f7d23d
    paragraph: para_84a4d933-8d57-41c6-b60e-d40546def9f5
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: fact(respiratory_gating)
    sentence: 537f22afe3f7
    paragraph: para_8ef9b08e-fd4e-43be-a393-3cb11ec7bdfc
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_ab01c812-e906-42ab-a747-05e5d4b7ed4e
  - module: x_ray_filtration
    entity: Image
    usage: U
    paragraph: para_0d9f4819-6081-47d6-8e3a-062f603fb75a
  - module: x_ray_grid
    entity: Image
    usage: U
    paragraph: para_fc0d8f96-9914-4db1-9ff3-9f620f97d84d
  - module: enhanced_xa_xrf_image
    entity: Image
    usage: M
    paragraph: para_9c8b88ad-de4f-46a2-9441-4c1ab82b3df9
  - module: xa_xrf_acquisition
    entity: Image
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: a4643992605f
    paragraph: para_a411cc21-d96c-4d1d-9ce3-6777a75a54f2
  - module: x_ray_image_intensifier
    entity: Image
    usage: C
    required_if: XRayReceptorType == "IMG_INTENSIFIER"
    sentence: caf6ede7d33e
    paragraph: para_d2615ff6-6eb3-4494-a557-72434e80cc8d
  - module: x_ray_detector
    entity: Image
    usage: C
    required_if: XRayReceptorType == "DIGITAL_DETECTOR"
    sentence: d83af31afe0c
    paragraph: para_ea76f8c8-eed0-4e21-9440-94c46fe2b9de
  - module: xa_xrf_multi_frame_presentation
    entity: Image
    usage: U
    paragraph: para_6d64c8d8-bdb0-4d77-a8d7-f74780114cd9
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_0792a123-efcf-479a-a48d-bb27ca29859f
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_f8b7a000-d64c-427e-bf00-067750a48e21
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_e82b5e18-c88a-478d-ba03-f266166e083a
groups_table: A.47-2
groups:
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_1108cf82-2080-4ad0-a8c4-23db3c83ff6e
  - macro: referenced_image
    usage: U
    paragraph: para_ca0547f8-a0a6-412f-b2c3-8159f76e4675
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_892aee6a-d010-4d5e-8513-164ce18a1e79
  - macro: cardiac_synchronization_macro
    usage: U
    paragraph: para_d29b1b9d-ebfd-453b-b845-8b087b7189e0
  - macro: frame_anatomy
    usage: M
    paragraph: para_f1bc4ff6-234a-42b3-8760-34ad251faee2
  - macro: frame_voi_lut
    usage: M
    paragraph: para_1d2a6698-1cf3-499d-bc18-0248f422b7c1
  - macro: contrast_bolus_usage
    usage: C
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
    sentence: ecb6b9ab64ca
    paragraph: para_46efe0b0-404b-4bf4-b0c6-24e31a723192
  - macro: pixel_intensity_relationship_lut
    usage: C
    required_if: PixelIntensityRelationship == "LOG"
    otherwise: allowed
    sentence: 7b059b09efba
    paragraph: para_91601c45-279b-49d3-946d-63192ec28eb2
  - macro: frame_pixel_shift
    usage: U
    paragraph: para_fa49deaf-7df8-4f16-8f4e-248305fc7752
  - macro: patient_orientation_in_frame
    usage: C
    required_if: CArmPositionerTabletopRelationship == "YES"
    otherwise: allowed
    sentence: 17708eacb9ae
    paragraph: para_9cc1f965-edc0-4f3c-b262-ef0e8d9c45c4
  - macro: frame_display_shutter
    usage: U
    paragraph: para_30dab20f-2869-4954-a768-2827b8e51940
  - macro: respiratory_synchronization_macro
    usage: U
    paragraph: para_99e0a3f0-d29b-47e4-b4e2-38628fb8397a
  - macro: irradiation_event_identification
    usage: M
    paragraph: para_c0352c2b-82bc-4e52-b931-989c902a96bd
  - macro: x_ray_frame_characteristics
    usage: U
    paragraph: para_8c4b6d0d-47a2-4afa-a27b-aecb54162f83
  - macro: x_ray_field_of_view
    usage: C
    required_if: present(IsocenterReferenceSystemSequence)
    otherwise: allowed
    sentence: 58bb577592f6
    paragraph: para_ad717bf8-b5c8-4adb-a55a-c9053ca21968
  - macro: x_ray_exposure_control_sensing_regions
    usage: U
    paragraph: para_60a59789-f2ec-4fab-9780-8fa5e88dbd88
  - macro: x_ray_frame_pixel_data_properties
    usage: M
    paragraph: para_25f8ea8b-481d-4d76-be86-21459299393f
  - macro: x_ray_frame_detector_parameters
    usage: C
    required_if: XRayReceptorType == "DIGITAL_DETECTOR"
    otherwise: unknown
    sentence: d83af31afe0c
    paragraph: para_275661c6-4ec3-4304-9a32-220b753e0f5b
  - macro: x_ray_calibration_device_usage
    usage: U
    paragraph: para_a7a4a2d1-84ff-4b50-ae8f-7a27104da703
  - macro: x_ray_object_thickness
    usage: U
    paragraph: para_70806a38-d34a-4f83-877b-6d195e4c170b
  - macro: x_ray_frame_acquisition
    usage: U
    paragraph: para_c4ba8804-9427-453b-8e8f-f829d82c1fa1
  - macro: x_ray_projection_pixel_calibration
    usage: C
    required_if: CArmPositionerTabletopRelationship == "YES"
    otherwise: unknown
    sentence: 36abecfaa34f
    paragraph: para_d2d69cb1-e7e5-47b9-a01e-6a0f6c417f4e
  - macro: x_ray_positioner
    usage: C
    required_if: ImageType[1] == "ORIGINAL" and CArmPositionerTabletopRelationship == "YES"
    otherwise: allowed
    sentence: 33d16820aed6
    paragraph: para_47815e1b-a6e3-4e1c-9ab0-909f86978edf
  - macro: x_ray_table_position
    usage: C
    required_if: ImageType[1] == "ORIGINAL" and CArmPositionerTabletopRelationship == "YES"
    otherwise: allowed
    sentence: 33d16820aed6
    paragraph: para_3b4fd78f-bbd4-4c70-ae98-6f7215dd6aa6
  - macro: x_ray_collimator_macro
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: a4643992605f
    paragraph: para_2b1ea790-0bc3-45bb-ac56-5cc06bb5ab26
  - macro: x_ray_isocenter_reference_system
    usage: U
    otherwise: allowed
    forbidden_if: absent(CArmPositionerTabletopRelationship) or CArmPositionerTabletopRelationship == "NO"
    sentence: 8489193258f9
    paragraph: para_1e5d1a12-5b59-498b-b154-e4b2610640e1
  - macro: x_ray_geometry
    usage: C
    required_if: present(ProjectionPixelCalibrationSequence)
    otherwise: allowed
    sentence: e9571ebd2265
    paragraph: para_3189e00b-31e6-4ee7-98f8-c6cdf0f8d62e
