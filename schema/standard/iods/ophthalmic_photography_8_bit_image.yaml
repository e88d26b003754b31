# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Photography 8 Bit Image
table: A.41-1
section: A.41.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_052de6ce-0c94-488a-ae8e-a8afbfcf92de
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_62973e93-fbfc-4aa7-98f0-dad0d87b8fae
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_f02b1223-6884-4281-a174-c00f5c0ffea0
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_6a326577-00b9-4335-beca-7c0c140c442c
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_de47a6b2-0820-4c28-8ef8-302ec607f181
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_a9024700-8f2a-4603-bd6d-e2c7fca54ccf
  - module: ophthalmic_photography_series
    entity: Series
    usage: M
    paragraph: para_e583a246-5e50-4a7f-a9de-1da30a03c8de
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_0286cb12-0639-4c80-9ad7-850378496516
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_9637e6d7-3cc2-41d8-a2b0-849c7810785d
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_392357f8-2d7d-49aa-aee7-9310096e0908
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_087e38f8-3a22-4ba1-9e62-4be8e00df0b4
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_7fa935e4-029d-46f3-8ebb-34feb69cbb81
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_923d93ec-6d2f-41ac-8ee8-0b2869bcab1e
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_c77b027e-94c5-4359-a970-20a5dfb5b886
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 4305a9c217a2
    paragraph: para_40fe9ab3-1ab0-41cd-b537-6699c52a38f3
  - module: cine
    entity: Image
    usage: C
    required_if: fact(frames_in_time_order)
    sentence: d22a5a7e7b36
    paragraph: para_bb1d38c8-b7d5-49a1-a130-4374b05e65ac
  - module: multi_frame
    entity: Image
    usage: M
    paragraph: para_34fd5e7f-ecda-49c4-a145-2c0c38958a51
  - module: device
    entity: Image
    usage: U
    paragraph: para_2af10795-d111-46a5-ac32-8badcc92add3
  - module: acquisition_context
    entity: Image
    usage: U
    paragraph: para_86587d88-974e-4ae4-95b3-347d8044a1e5
  - module: ophthalmic_photography_image
    entity: Image
    usage: M
    paragraph: para_b7b5aa59-5bc4-4869-8180-68ed12a791fc
  - module: ocular_region_imaged
    entity: Image
    usage: M
    paragraph: para_53d7bd9a-174d-4250-a919-00c159ac8b2a
  - module: ophthalmic_photography_acquisition_parameters
    entity: Image
    usage: M
    paragraph: para_880f322b-aea6-4f49-bc9e-412f45c4a84d
  - module: ophthalmic_photographic_parameters
    entity: Image
    usage: M
    paragraph: para_5c89ce6a-9e9c-410f-876e-46b22a3ca63a
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_3764e797-4f5c-42ab-a2d7-e659736407ff
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_040408a3-1abc-4464-852e-46abe023fd86
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_f94622d0-40f1-4520-9bb0-eccec8441728
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_4e8aa1e5-bd4b-4e6e-8e82-09c40a74184f
