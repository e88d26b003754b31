# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced XRF Image
table: A.48-1
section: A.48.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_86cf4355-3fdb-4d4a-9117-2e231bafc710
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_ddf73844-ae0d-4c07-9540-1172ac8caf03
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_491ab2f4-0984-4c8d-956a-12827fb3a6a7
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_b60863ea-0bd2-483c-802d-1a56d6687193
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_e3da87fb-6744-40a3-88df-8c3152567cd9
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_c4423759-1d78-4064-8968-1d444f52f21c
  - module: xa_xrf_series
    entity: Series
    usage: M
    paragraph: para_7aa22311-ec02-4170-99d2-35161645c38e
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_824d5c6d-f6e0-4991-a646-432ce5c0eaff
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
    paragraph: para_24801618-734d-4e3e-9d5a-2a1e20866f31
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_e26099dd-19a7-48f3-8f70-5838ed1cbb5c
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_5c84745e-cf9e-41a6-8c70-583168f91511
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_8793e1b9-00df-4dc8-af75-3c7d9242d791
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_b0ccb526-3657-4da4-a369-913016473da5
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_recorded)
    sentence: 42eaa6f0de71
    paragraph: para_009526af-139f-4fc8-87fb-684b55ec5c54
  - module: mask
    entity: Image
    usage: U
    paragraph: para_eff2abdd-df6d-461d-8e6b-5c11f1c9f553
  - module: device
    entity: Image
    usage: U
    paragraph: para_ba43c9b3-097e-4cbb-8d37-93ad4f0ac18e
  - module: intervention
    entity: Image
    usage: U
    paragraph: para_e5bc677e-ddde-40ff-8cf1-f398cdc7101f
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_3df3fbc1-e0e0-40e6-8f7e-21ad73ad4a73
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_48922aa8-3be7-44bb-a132-34c69eabd054
  - module: multi_frame_dimension
    entity: Image
    usage: U
    paragraph: para_c769d845-51f2-4341-b232-6dbeef3803ec
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 80e2d4f7d23d
    paragraph: para_bdbd0148-c437-480e-ab66-f0f2d0a501bb
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: fact(respiratory_gating)
    sentence: 537f22afe3f7
    paragraph: para_0edcfae2-dbb7-4a55-b61b-ae403e3a3cfd
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_cce545b9-9a55-44d5-bcea-7031ec6de28b
  - module: x_ray_tomography_acquisition
    entity: Image
    usage: U
    paragraph: para_ec99dab5-1f84-420f-a5d2-c9dfc287bf5b
  - module: x_ray_filtration
    entity: Image
    usage: U
    paragraph: para_76934cad-d0fd-470d-8c74-049f39222949
  - module: x_ray_grid
    entity: Image
    usage: U
    paragraph: para_5e4a27b4-d492-4fdb-ac28-58e90e74289b
  - module: enhanced_xa_xrf_image
    entity: Image
    usage: M
    paragraph: para_111def0e-b6cc-4a04-a72b-861be01c7d1b
  - module: xa_xrf_acquisition
    entity: Image
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: a4643992605f
    paragraph: para_9595b94c-62b7-45d7-94db-114957b0c465
  - module: x_ray_image_intensifier
    entity: Image
    usage: C
    required_if: XRayReceptorType == "IMG_INTENSIFIER"
    sentence: caf6ede7d33e
    paragraph: para_7442ce75-c627-48fa-a79f-3c10ee247eca
  - module: x_ray_detector
    entity: Image
    usage: C
    required_if: XRayReceptorType == "DIGITAL_DETECTOR"
    sentence: d83af31afe0c
    paragraph: para_7a2048ef-1e43-48e5-a536-7c529ad7f883
  - module: xa_xrf_multi_frame_presentation
    entity: Image
    usage: U
    paragraph: para_e80c9c76-d80a-4efa-b6bd-f752ba18c352
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_625d6442-88ae-4b6d-8b6b-f139c0dd4a06
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_1662b195-2869-4bc0-9534-bc018a9f5227
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_8899ea88-c25f-4d30-87ad-01ce249786f2
groups_table: A.48-2
groups:
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_13b9bdc6-710e-41de-a23d-63b118f0da18
  - macro: referenced_image
    usage: U
    paragraph: para_0c7ae9cf-f6d5-4a3b-92d1-acb6529934e5
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_677e59c0-2711-4e7e-9acb-2a84c28704f9
  - macro: cardiac_synchronization_macro
    usage: U
    paragraph: para_32848ecc-0be1-4a35-89eb-ef763967cab3
  - macro: frame_anatomy
    usage: M
    paragraph: para_9025af70-c81d-49e5-b52d-92641bb0265a
  - macro: frame_voi_lut
    usage: M
    paragraph: para_faf45140-7e00-4ddc-9475-fdfbcfd29435
  - macro: contrast_bolus_usage
    usage: C
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
    sentence: ecb6b9ab64ca
    paragraph: para_629b34a3-3b72-46c6-9714-759315b53032
  - macro: pixel_intensity_relationship_lut
    usage: C
    required_if: PixelIntensityRelationship == "LOG"
    otherwise: allowed
    sentence: 7b059b09efba
    paragraph: para_0eb211f4-9079-4621-b420-a1efcef337c8
  - macro: frame_pixel_shift
    usage: U
    paragraph: para_aa5bedac-2d29-4bfd-ad4b-cf83361200f0
  - macro: patient_orientation_in_frame
    usage: U
    paragraph: para_c871f522-33dd-4911-9429-5bf2a8831eee
  - macro: frame_display_shutter
    usage: U
    paragraph: para_4432c744-ab18-4b42-b4eb-6c3dd587f8f0
  - macro: respiratory_synchronization_macro
    usage: U
    paragraph: para_62e1534a-409e-40ee-85d3-8796eed6103b
  - macro: irradiation_event_identification
    usage: M
    paragraph: para_0b767fba-9ddd-4fad-8da0-6c0d5c484967
  - macro: x_ray_frame_characteristics
    usage: U
    paragraph: para_505a5f41-bd5c-430b-aeae-9601bd213813
  - macro: x_ray_field_of_view
    usage: U
    paragraph: para_e51ef532-20c9-4392-9bc3-7c2515a00c21
  - macro: x_ray_exposure_control_sensing_regions
    usage: U
    paragraph: para_37e1f889-9efc-4d82-948e-79fe8cfb821b
  - macro: x_ray_frame_pixel_data_properties
    usage: M
    paragraph: para_c750913f-fef6-45f3-a9db-23f86da86488
  - macro: x_ray_frame_detector_parameters
    usage: C
    required_if: XRayReceptorType == "DIGITAL_DETECTOR"
    otherwise: unknown
    sentence: d83af31afe0c
    paragraph: para_4f1541d8-3493-4d31-8274-e6f8c9b84f75
  - macro: x_ray_calibration_device_usage
    usage: U
    paragraph: para_7e5daa4b-61d7-4055-9cdd-8bcbd58dbfeb
  - macro: x_ray_object_thickness
    usage: U
    paragraph: para_2dbe18ce-fc10-4ff0-ab5e-877fe1aa7c6b
  - macro: x_ray_frame_acquisition
    usage: U
    paragraph: para_a1e0e6fb-125a-4938-83e4-3e6c5648256b
  - macro: x_ray_positioner
    usage: U
    paragraph: para_321c808d-8a9d-42b6-9ff4-61bbcd307a64
  - macro: x_ray_table_position
    usage: U
    paragraph: para_47f75502-59da-4cdd-b646-12ae64aaa7ef
  - macro: x_ray_collimator_macro
    usage: U
    paragraph: para_7eef4764-9dc8-4e6d-923c-54ad61425850
  - macro: x_ray_geometry
    usage: U
    paragraph: para_9c762196-4f6e-4b79-9c41-ffa2d91be78c
