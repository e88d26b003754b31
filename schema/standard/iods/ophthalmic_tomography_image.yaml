# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Tomography Image
table: A.52.3-1
section: A.52.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_dc6332d4-491d-4b62-bb2a-89b35a174fa1
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_05b49d0d-49c7-404f-aaba-ddc28e18e4e1
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_152e8554-c921-4b4a-9acc-aaaf7a7ce4ba
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_abdce1eb-1016-4ad8-b0f0-1481a183409f
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_7ceefcbc-231f-4930-8fc2-4a482d633495
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_f304ff18-dd5e-47af-a43e-04939099957d
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_2dfa50d9-9440-4a85-8497-0e24a8908e98
  - module: ophthalmic_tomography_series
    entity: Series
    usage: M
    paragraph: para_1880ad75-cfc0-44e6-850c-9c2da6784cf3
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: fact(fundus_photograph_available) or OphthalmicVolumetricPropertiesFlag == "YES"
    otherwise: allowed
    sentence: b55ff322c28f
    paragraph: para_af4aa8e8-d247-4ab0-af96-a4746e7df35d
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(fundus_photograph_available)
    sentence: 500d85b7fc10
    paragraph: para_fd5a90a9-e013-4694-a840-8764befec887
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_0ff23e66-f0c7-40a7-b870-179d84fb66a6
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_6c981449-153f-4e56-84f8-7a61c14eacfb
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_5397e6ed-f533-4cd8-bf01-719e72542344
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 4305a9c217a2
    paragraph: para_6a0c9b47-0942-4b72-8b08-ccac65ae5f53
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_887f01b4-a7f3-4903-a03d-4dd5ebbe1313
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_0e51698d-a7ee-46b5-9359-8d47a0538f76
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_8e22c6dd-edc4-4cf7-84d1-b830abe70039
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 3cbacba813c1
    paragraph: para_87938b61-b0d2-43d7-be25-c9df2f1ba048
  - module: ophthalmic_tomography_image
    entity: Image
    usage: M
    paragraph: para_7ff41718-baad-4655-ae43-ea55f5f20ce7
  - module: ophthalmic_tomography_acquisition_parameters
    entity: Image
    usage: M
    paragraph: para_c04dcffe-9914-47bb-8024-162128c0c6f5
  - module: ophthalmic_tomography_parameters
    entity: Image
    usage: M
    paragraph: para_b38fd3de-458a-40db-9c9f-fda35b8ef3fe
  - module: ocular_region_imaged
    entity: Image
    usage: M
    paragraph: para_dc7f5641-5416-4aee-b7bf-2ca5536a4a81
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_19896742-4bb1-484e-878d-f49102ffbb8b
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_d782d284-491a-4069-b196-719a4ec19b7f
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_0c42c507-ed05-4a8a-ab5e-eaa5bb42a117
groups_table: A.52.4.3-1
groups:
  - macro: pixel_measures
    usage: M
    paragraph: para_3156fc7e-3cca-43db-a1d7-8ed2a288d2b7
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_42032f32-06de-4fe5-9ff1-9a2127168dd6
  - macro: plane_position_patient
    usage: C
    required_if: not fact(fundus_photograph_available) or top.OphthalmicVolumetricPropertiesFlag == "YES"
    otherwise: allowed
    sentence: 702e7c3f0a7d
    origin: reading
    paragraph: para_48cd1546-290f-4e7d-bb6e-026582391257
  - macro: plane_orientation_patient
    usage: C
    required_if: not fact(fundus_photograph_available) or top.OphthalmicVolumetricPropertiesFlag == "YES"
    otherwise: allowed
    sentence: 702e7c3f0a7d
    origin: reading
    paragraph: para_301e898b-938e-4dcc-b3d7-e49067557a00
  - macro: referenced_image
    usage: C
    required_if: fact(fundus_photograph_available)
    otherwise: unknown
    sentence: 1046600cf58e
    paragraph: para_ad989c37-4dda-429d-953c-4ea61142b148
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_757dfecc-0e01-4081-8336-e5ef1ed578cb
  - macro: frame_anatomy
    usage: M
    paragraph: para_21a29568-a172-47d7-a9d5-c6459e15d0e2
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: CardiacSynchronizationTechnique != "NONE"
    otherwise: allowed
    sentence: 1122d8785f26
    paragraph: para_3a3e1f68-90cf-4d82-a0a1-75fa215ab38f
  - macro: contrast_bolus_usage
    usage: C
    side: per_frame
    required_if: present(ContrastBolusAgentSequence)
    otherwise: unknown
    sentence: 1cdac4d6ef5c
    paragraph: para_d4318680-86a5-4738-b9e5-274deac6b5d9
  - macro: ophthalmic_frame_location
    usage: U
    paragraph: para_a6b395c9-ba81-4126-a270-4870344a6b1d
