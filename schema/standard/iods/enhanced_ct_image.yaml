# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced CT Image
table: A.38-1
section: A.38.1.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_0f382f97-f83e-4ffa-8e16-5241b0a98f31
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_8bac216f-747a-4187-af99-2befc807ed25
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_0611450e-7c56-402e-bd79-59d36d7edb51
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_8e1ad8ad-1c49-40ca-86ff-41097d2fc2e2
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_a7830709-e1ad-4680-b085-bb51e129213f
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_0baade38-04e2-498f-b43d-9a911aefd05c
  - module: ct_series
    entity: Series
    usage: M
    paragraph: para_4679bb67-e581-4bac-aeb1-f5d3d6bfc35f
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_628ac70f-ba04-4da5-942a-af9b88bb7674
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_ca831979-c2cc-483c-81e5-1b7558c9d160
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_c3274ff1-2a34-4acf-ac33-b44df0aef513
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_9b8542a2-7134-4bf5-9a8a-f719e6fa0d82
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_831c9de1-cb1d-4fab-b741-d99accc2d2e6
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_cae096f2-47f2-41ca-8745-6c450d1cf8e0
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 8392c82c8315
    paragraph: para_8a439467-6f41-40c9-a58d-18879e03754b
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_ab8c1cd1-5e8f-4801-a843-8d6be48b0992
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_4000701e-cff2-4113-bb81-680d7d0301c7
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 80e2d4f7d23d
    paragraph: para_60262e02-920e-45f4-9508-e073c6bddf4f
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: fact(respiratory_gating)
    sentence: 537f22afe3f7
    paragraph: para_54b2293a-4981-47fe-b41d-abc0b826358e
  - module: supplemental_palette_color_lookup_table
    entity: Image
    usage: C
    required_if: top.PixelPresentation in ("COLOR", "MIXED")
    sentence: 6851c228a782
    paragraph: para_49507b95-b629-40e8-b4fa-2adeff00e9b1
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_596810b2-4dd0-47e0-b83d-2b0becb171b3
  - module: device
    entity: Image
    usage: U
    paragraph: para_386edc9b-b9ac-43f8-9b64-bd214b807b24
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_c2255a3d-a9d7-4f32-97c2-8d697d418e1c
  - module: enhanced_ct_image
    entity: Image
    usage: M
    paragraph: para_f0795487-f89b-4a2a-be8f-ed17efc8f89f
  - module: enhanced_multi_energy_ct_acquisition
    entity: Image
    usage: C
    required_if: MultienergyCTAcquisition == "YES"
    sentence: 362ecf42236c
    paragraph: para_09d98a5d-b812-414b-a33e-ac69b434903d
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_4b326a1e-d443-4fae-a520-e5ff86056d11
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_540a60b8-d50a-4cb5-9b3a-388e95849c14
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_6a7ebfc2-b52f-485a-b148-5b92a06e50d5
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_f4c7eedc-2d0c-4ef2-881e-15702619054d
groups_table: A.38-2
groups:
  - macro: pixel_measures
    usage: M
    paragraph: para_c7517484-6764-4cf4-8742-6042a1111c6b
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_ff0f9151-5d8b-47aa-a954-6f6d35d0e9a1
  - macro: plane_position_patient
    usage: M
    paragraph: para_3618a0e0-4689-42c6-be46-b200f0ac35f5
  - macro: plane_orientation_patient
    usage: M
    paragraph: para_0761f238-a27f-4a06-8f1a-f00c11164892
  - macro: referenced_image
    usage: C
    required_if: fact(planned_on_image)
    otherwise: allowed
    sentence: 7ec03196bc88
    paragraph: para_9a9eeabd-5e73-4866-8a96-6812124d8250
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_e95b50d8-590b-40e3-91c2-2abef8e0f707
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: CardiacSynchronizationTechnique != "NONE" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 3d04b3d95ed9
    paragraph: para_98f12e4b-91ee-4e60-9fed-a53f778a005b
  - macro: frame_anatomy
    usage: M
    paragraph: para_080be742-7819-432b-9700-40198d967cb6
  - macro: frame_voi_lut
    usage: U
    paragraph: para_415897ea-11c0-46be-b71e-9924fded7d12
  - macro: real_world_value_mapping_macro
    usage: C
    required_if: MultienergyCTAcquisition == "YES"
    otherwise: allowed
    sentence: 52b399607f10
    paragraph: para_9e4e3b8a-2316-48c6-9f69-a2547d8aa5c3
  - macro: contrast_bolus_usage
    usage: C
    required_if: present(ContrastBolusAgentSequence)
    otherwise: unknown
    sentence: 1cdac4d6ef5c
    paragraph: para_a185a417-838b-4ca2-8388-bd47a854e60a
  - macro: respiratory_synchronization_macro
    usage: C
    required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "REALTIME", "BREATH_HOLD") and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: dbe4d44d939e
    paragraph: para_759cd73a-0d59-483a-bd88-08f1f270f692
  - macro: irradiation_event_identification
    usage: M
    paragraph: para_2bc04726-d870-4058-b51f-62f75a6808cd
  - macro: ct_image_frame_type
    usage: M
    paragraph: para_8588214c-ab32-4b0e-90b6-985397afecf3
  - macro: ct_acquisition_type
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_8d790707-f27b-4815-b36e-c36efe4f1589
  - macro: ct_acquisition_details
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_a11d30ec-ca6f-48c5-aa3d-22ca23f7dd43
  - macro: ct_table_dynamics
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_7a2be95d-24aa-486f-b298-aaf9aa3460aa
  - macro: ct_position
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_9ed58660-ef49-4827-aa19-ead425570705
  - macro: ct_geometry
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_484e6ec4-355b-4c0d-9d61-3d2a033851db
  - macro: ct_reconstruction
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and AcquisitionType != "CONSTANT_ANGLE"
    otherwise: allowed
    sentence: d76c19568836
    paragraph: para_4dc2fe62-04c4-4e2d-bb2c-40e36ea7f2a2
  - macro: ct_exposure
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_e437ccfc-c270-4076-b89b-c28c7ed35138
  - macro: ct_x_ray_details
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_ba8f815b-de03-426f-9593-1d478d29f734
  - macro: ct_pixel_value_transformation
    usage: M
    paragraph: para_64fcdeb9-6d62-4d55-b6dd-2f430b9fc1f9
  - macro: ct_additional_x_ray_source
    usage: C
    required_if: fact(several_x_ray_sources) and (MultienergyCTAcquisition == "NO" or absent(MultienergyCTAcquisition))
    otherwise: unknown
    sentence: 1285def4d04a
    paragraph: para_eb0d9c9e-c6a7-42ff-9689-0225e7cc1cb1
  - macro: multi_energy_ct_processing
    usage: C
    required_if: fact(material_processed)
    otherwise: unknown
    sentence: a0e57b891499
    paragraph: para_62283db0-b54c-48fc-a06a-edfbaa530d0f
  - macro: multi_energy_ct_characteristics
    usage: U
    paragraph: para_6b70ae76-e15a-44f6-8201-97ad1c63baa9
  - macro: temporal_position
    usage: U
    paragraph: para_be838215-39de-4f38-aee0-00bbffae9a63
