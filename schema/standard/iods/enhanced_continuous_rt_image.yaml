# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced Continuous RT Image
table: A.86.1.16-1
section: A.86.1.16.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_e0a82963-6c77-4f7d-ad69-d47799f80ef1
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_9f2713bc-19e6-4a76-945a-99450816d0f8
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_b060f2bb-6b27-42d0-9312-854f268fe756
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_8ad3b4ce-13df-4cbb-88bd-d71c80d453df
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_f2018328-325c-4051-bf48-28f876475889
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_71e5f4dc-4fd8-4e41-b774-6210d7c86062
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_8c59f1a3-f967-40d8-bc2c-bfc421423a49
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_1b1866b6-3aaa-4f20-9e0b-224ba0105706
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_8b501142-b6e6-4869-979b-cb07027c3400
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_671f64bd-0d2c-4ccf-b788-6792add86905
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_fe293e03-6e84-4158-8d64-e2af1d24b9ae
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_8bf71e22-8299-423a-be40-060d962c7ee6
  - module: general_reference
    entity: Image
    usage: M
    paragraph: para_47e11a01-a7cc-4a91-8fc6-6960bab17bab
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_805623fc-5b8d-48c6-9122-1b941e01e597
  - module: sparse_multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_b98b0e12-70b4-4cb6-a2dc-95df403f6b32
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 827f073f81ce
    paragraph: para_b5cf7640-e9db-490a-8f2a-2afe3ca4150c
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: fact(respiratory_gating)
    sentence: d10ff5352d68
    paragraph: para_5c999ecb-889d-4901-a053-b260737c3082
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: c1328a043f54
    paragraph: para_f4b8acbf-0b47-46ab-9dbd-f49668aa885e
  - module: device
    entity: Image
    usage: U
    paragraph: para_8e2e2024-feea-49c2-a5c1-6ba2bf7b1cd0
  - module: enhanced_rt_image_device
    entity: Image
    usage: M
    paragraph: para_ca94cdf0-fd50-4b3e-bf07-b8eebf5d9e78
  - module: enhanced_rt_image
    entity: Image
    usage: M
    paragraph: para_ec0b61d0-2092-4431-9fe0-cfd9debc2dd5
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_dfde9919-d8fc-46b3-92f8-c4fd6a9186b0
  - module: common_instance_reference
    entity: Image
    usage: M
    paragraph: para_6b35b533-5de5-4058-be77-70b752d769ed
  - module: radiotherapy_common_instance
    entity: Image
    usage: M
    paragraph: para_ae745484-3e06-47f0-8960-5622c4889535
groups_table: A.86.1.16-2
groups:
  - macro: pixel_measures
    usage: M
    side: shared
    paragraph: para_53cfb8a4-182e-4c3b-9b1e-29c68fe15c9a
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_93153fda-8273-4114-8b95-a03bf1c668ea
  - macro: plane_position_patient
    usage: M
    paragraph: para_74f0aa38-4535-4d12-92a6-2fe5c1034ec6
  - macro: plane_orientation_patient
    usage: M
    paragraph: para_1e8674c9-7445-4d5c-8a71-b0e54474165a
  - macro: referenced_image
    usage: U
    paragraph: para_e3868739-1cba-4d9b-b391-7176469db9b4
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: b5066e2c03db
    paragraph: para_4042be34-e0c0-491a-8dc1-839b2c5d94bb
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: CardiacSynchronizationTechnique != "NONE" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 3d04b3d95ed9
    paragraph: para_1d02aecb-bb8a-4a20-9829-d1f87fe2ea65
  - macro: respiratory_synchronization_macro
    usage: C
    required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "REALTIME", "BREATH_HOLD") and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: dbe4d44d939e
    paragraph: para_027741dc-c19d-4c13-8840-8b3c293e6d87
  - macro: contrast_bolus_usage
    usage: C
    required_if: present(ContrastBolusAgentSequence)
    otherwise: unknown
    sentence: 1cdac4d6ef5c
    paragraph: para_2e671a6b-7962-48e3-8160-fc7df7fd7981
  - macro: rt_image_frame_general_content
    usage: M
    paragraph: para_52a89dc4-a9be-4183-bcfc-ccfdf4c31a50
  - macro: rt_image_frame_imaging_device_position
    usage: M
    paragraph: para_a80fb0a2-d06d-4973-a8c5-c6da10eb9dfc
  - macro: rt_image_frame_radiation_acquisition_parameters
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    paragraph: para_3330f128-af0a-402d-a5f3-dea6c0914736
  - macro: rt_image_frame_context
    usage: C
    required_if: fact(made_for_positioning)
    otherwise: unknown
    sentence: a4db68c8b0af
    paragraph: para_0c74ee4c-ebdc-46d0-b2a5-266b40837577
  - macro: rt_beam_limiting_device_opening_sequence
    usage: C
    required_if: fact(beam_limiting_device_used)
    otherwise: unknown
    sentence: 133e493c6bc7
    paragraph: para_7c3a3b0a-2eb5-4ac1-a4d0-07d6f54f55f9
  - macro: frame_voi_lut
    usage: U
    paragraph: para_4731eaaa-1394-4eff-b869-fc576c685dff
  - macro: real_world_value_mapping_macro
    usage: U
    paragraph: para_078fc8fc-b8fe-40de-9861-1ee56800a1e0
