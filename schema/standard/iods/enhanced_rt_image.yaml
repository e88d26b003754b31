# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced RT Image
table: A.86.1.15-1
section: A.86.1.15.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_8d055eb3-e804-4ca1-83fc-4eb694e05f22
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_77e60f57-9bc0-4777-8111-242348734488
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_c3813da3-f03c-4ceb-853f-c405fb18c95f
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_35eef52b-fbf5-45be-b231-1c356235085d
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_f919fab6-a26e-4733-b6ed-320416fa3764
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_8fc06718-0cdd-4e3f-a56f-779fcc0b271a
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_72b95d1f-78f7-400a-b13a-a1b66a1991dd
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_4246b077-067c-489d-94be-4251f8168166
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_30716bce-50c3-4634-9826-05f3346293b6
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_bce816ce-e6d0-4097-a09d-5e4dcf3f7aa8
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_7e1e3a59-6333-438e-9f23-efc7b22b736a
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_351c1c55-c583-45a3-b789-58ee24b5ac1a
  - module: general_reference
    entity: Image
    usage: M
    paragraph: para_2d9d98f0-d8a1-46f8-8c1f-b575f82dcea0
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_081fa807-33ad-444b-bbac-591ca3c22fa3
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_89c65b85-e8e0-41b4-a36b-8c1480975d34
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_3de62673-c74a-49a2-bc1e-d074fc509ac9
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 827f073f81ce
    paragraph: para_6d29216b-8c3f-46cd-966b-7dd8d2a620f5
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: fact(respiratory_gating)
    sentence: d10ff5352d68
    paragraph: para_13f01885-17ab-4185-b4f7-39644bac8750
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: c1328a043f54
    paragraph: para_ad6d599b-1041-432c-9f5c-519057a16767
  - module: device
    entity: Image
    usage: U
    paragraph: para_1d3ea6c8-babb-4319-9705-f5532e0c60c9
  - module: enhanced_rt_image_device
    entity: Image
    usage: M
    paragraph: para_fac2c79b-8dae-4c74-8b2d-924df7d34606
  - module: enhanced_rt_image
    entity: Image
    usage: M
    paragraph: para_a718950b-ddc5-42cf-84a0-a1484ddfacd3
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_da085bdf-8a24-4f2d-b2d3-8658901a271f
  - module: common_instance_reference
    entity: Image
    usage: M
    paragraph: para_cc6c739e-d460-4bbb-83f8-3b49defd8b20
  - module: radiotherapy_common_instance
    entity: Image
    usage: M
    paragraph: para_7337c8d6-0cf7-4697-adbb-85485d5d57b4
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_7b8f15b9-ba5e-4e27-a285-f9b76a03b1f5
groups_table: A.86.1.15-2
groups:
  - macro: pixel_measures
    usage: M
    side: shared
    paragraph: para_1cc8f142-8917-4d98-9f7d-88911153b45c
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_13d866e0-3b4c-4916-8f58-151f9364e602
  - macro: plane_position_patient
    usage: M
    paragraph: para_086cba9c-d97a-4ffb-822b-46f20c471ba9
  - macro: plane_orientation_patient
    usage: M
    paragraph: para_26da9ebc-a986-4682-a4ae-7560086993d4
  - macro: referenced_image
    usage: U
    paragraph: para_7b4ada0b-9e4c-480f-900b-43b8bfa2cf51
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_54c51714-999d-4da9-b1a5-605404fbd390
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: CardiacSynchronizationTechnique != "NONE" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 3d04b3d95ed9
    paragraph: para_7cc66430-4318-4105-b3f5-91070f4dc24d
  - macro: respiratory_synchronization_macro
    usage: C
    required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "REALTIME", "BREATH_HOLD") and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: dbe4d44d939e
    paragraph: para_4a16d64d-5a7c-4611-afe2-2ec832906a59
  - macro: contrast_bolus_usage
    usage: C
    required_if: present(ContrastBolusAgentSequence)
    otherwise: unknown
    sentence: 1cdac4d6ef5c
    paragraph: para_68f22530-327c-4ad1-a07a-7e19e6a1ded1
  - macro: rt_image_frame_general_content
    usage: M
    paragraph: para_33091913-b72d-4de6-a0d6-adf060b8662a
  - macro: rt_image_frame_imaging_device_position
    usage: M
    paragraph: para_d55f24d3-a229-459f-b9b2-ec8a5513d4dc
  - macro: rt_image_frame_radiation_acquisition_parameters
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    paragraph: para_d276562e-c670-41be-bc44-5ee573a04a17
  - macro: rt_image_frame_context
    usage: C
    required_if: fact(made_for_positioning)
    otherwise: unknown
    sentence: a4db68c8b0af
    paragraph: para_40ed674e-bc31-4d81-a6a0-38edcdd0833c
  - macro: rt_beam_limiting_device_opening_sequence
    usage: C
    required_if: fact(beam_limiting_device_used)
    otherwise: unknown
    sentence: 5568c09407ea
    paragraph: para_96f4adac-163f-4eb4-936f-9a577b462dd5
  - macro: frame_voi_lut
    usage: U
    paragraph: para_d68e9a88-295e-48fc-93e8-5fd8a62f0d42
  - macro: real_world_value_mapping_macro
    usage: U
    paragraph: para_1295f37e-fbde-44da-afc0-7e1e303550b3
