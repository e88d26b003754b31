# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Photoacoustic Image
table: A.89.3-1
section: A.89.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_94e5e4ed-4584-4987-a00c-943015917c2c
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_9271acad-5255-488c-9464-dc877170824e
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_3bfcc187-4eee-4c64-ab47-303328c4326b
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_ec7fd149-30e4-4958-8726-7bf79ba8602d
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_e00438c6-3d10-4eb0-8a6a-e3d521d888e2
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_d0ab8815-e596-4ca1-a840-4f80f859d6e8
  - module: enhanced_series
    entity: Series
    usage: M
    paragraph: para_85d0485f-1772-4c57-9631-08b61d1fee2b
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_09ca5c47-636b-4345-a967-3ed3cb1a469e
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_7c8c50a4-8e19-4a08-b3b3-f32e0a85340c
  - module: ultrasound_frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_1dc29468-a84a-433a-8c30-5a815e8cf7df
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_3c9d5866-7762-42df-aa45-8f4ad8f27e95
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_65bb2837-9e00-4382-8a8f-7ec1cab2a95a
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_d41f4b62-3f31-4852-af2a-59d8c209cb34
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_56ec208e-4ff0-4c2a-af39-6da124ec7cc1
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_8b837d4e-58ee-436d-88ee-45edb440eff5
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_1fdf6979-bfc8-4688-943b-e716b64050ec
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 760834c116c5
    paragraph: para_456adf9d-1bb3-476b-8c82-36ae3c32b326
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_95b945a4-f68d-4a47-968d-a9992122ae20
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_4ed21cac-7e47-4149-b721-1212636c465c
  - module: device
    entity: Image
    usage: U
    paragraph: para_0c8f9ff6-435c-47ea-be82-b9a8e12c1afa
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_bd6f5634-cfe8-4ba8-89e1-1162e36c6784
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_d1ff932e-d368-4edd-963a-4c707deeca68
  - module: supplemental_palette_color_lookup_table
    entity: Image
    usage: C
    required_if: top.PixelPresentation == "COLOR"
    sentence: bbca2aaf0898
    paragraph: para_0936e5c5-4dcd-4f31-9538-25b6a4041b46
  - module: photoacoustic_image
    entity: Image
    usage: M
    paragraph: para_8868829d-9842-4cdd-b779-2e38fb4a9b9b
  - module: photoacoustic_acquisition_parameters
    entity: Image
    usage: M
    paragraph: para_8aa3ed5f-4627-4292-a69c-fb09c232cd6f
  - module: photoacoustic_transducer
    entity: Image
    usage: U
    paragraph: para_f85fe281-0a85-4d74-8b0e-a1aecaf771ad
  - module: photoacoustic_reconstruction
    entity: Image
    usage: U
    paragraph: para_232f028e-3968-4ec9-b412-c73d88fd9a70
  - module: icc_profile
    entity: Image
    usage: C
    required_if: top.PixelPresentation in ("TRUE_COLOR", "COLOR")
    sentence: f4cfd438b773
    paragraph: para_6c91f379-f8dd-4893-91f8-bc631582469e
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_9fc6008e-3212-4f0f-8376-744c7041e154
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_8170178a-d31f-48c8-b455-fe2070413ea1
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_24d93dd7-019f-41ed-86fa-b0986410f665
groups_table: A.89.4-1
groups:
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_c9ae04c4-219e-4fec-8834-ef6d0abcdffd
  - macro: pixel_measures
    usage: M
    paragraph: para_a2f24d8d-875b-4da1-8468-e1ba27d090cc
  - macro: plane_position_patient
    usage: C
    required_if: UltrasoundAcquisitionGeometry == "PATIENT"
    otherwise: allowed
    sentence: f1a079b8be5f
    paragraph: para_3f3537a2-7f39-4306-8172-513c2c345a1d
  - macro: plane_orientation_patient
    usage: C
    required_if: UltrasoundAcquisitionGeometry == "PATIENT"
    otherwise: allowed
    sentence: f1a079b8be5f
    paragraph: para_13f555f0-2dab-4666-8fff-86a91e53191f
  - macro: referenced_image
    usage: U
    paragraph: para_1f808fea-b91b-446b-af03-1a1bee1ba6c5
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_4a375bdd-2296-493b-a637-c908194ca7fe
  - macro: frame_voi_lut
    usage: U
    otherwise: allowed
    forbidden_if: not (PhotometricInterpretation == "MONOCHROME2")
    sentence: 1f11efdcc584
    paragraph: para_476fa01f-1b99-449c-8d59-ec6501126bda
  - macro: real_world_value_mapping_macro
    usage: U
    otherwise: allowed
    forbidden_if: not (PhotometricInterpretation == "MONOCHROME2")
    sentence: 1f11efdcc584
    paragraph: para_a64a422e-eda4-4ba8-ac5e-0f3d0b7bd368
  - macro: contrast_bolus_usage
    usage: C
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
    sentence: ecb6b9ab64ca
    paragraph: para_57ebfc40-4c80-4e6b-8a95-d1f0cd037e26
  - macro: patient_orientation_in_frame
    usage: U
    paragraph: para_0a4c8d35-2057-4684-81cb-be5a78ee3ac5
  - macro: frame_display_shutter
    usage: U
    paragraph: para_3fa8e5df-ce59-4354-bf5e-421d9c3c7728
  - macro: plane_position_volume
    usage: M
    side: per_frame
    paragraph: para_564bd7c1-1311-4678-8723-c3598fafd156
  - macro: plane_orientation_volume
    usage: M
    side: shared
    paragraph: para_6b8025e5-596a-4ea5-8f15-272d87526604
  - macro: temporal_position
    usage: M
    paragraph: para_79a601be-1617-4550-a8f9-246af1d9ccab
  - macro: photoacoustic_excitation_characteristics
    usage: U
    paragraph: para_31565bf4-29e0-4c1c-9939-0869965bc396
  - macro: photoacoustic_image_frame_type
    usage: M
    side: shared
    paragraph: para_5066cf38-4f31-4a50-be85-e45c11f7b996
  - macro: photoacoustic_image_data_type
    usage: M
    side: shared
    paragraph: para_6d161f8e-6b22-4793-b6b1-ff85096888f3
  - macro: photoacoustic_reconstruction_algorithm
    usage: U
    side: shared
    paragraph: para_4f3d3a29-0566-4243-8b4c-14987210857b
