# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Wide Field Ophthalmic Photography Stereographic Projection Image
table: A.76-1
section: A.76.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_be5de4dd-905c-42b5-9dc9-e3a812bd0dd1
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_e3cc3ea1-e754-4921-a813-eb1e40fd976d
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_c9f07747-51b9-42c2-86bb-53c03949e637
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_2af1d3f9-b244-4d37-8486-d2a3f9e08c6b
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_dcab7b4d-08df-4906-9407-dc268a893306
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_84d1a007-15fa-490a-b9fe-5b029db5e26c
  - module: ophthalmic_photography_series
    entity: Series
    usage: M
    paragraph: para_56d4d3f4-dcdb-4bcc-8335-431717922294
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_69fc198d-66b8-45a1-8cb1-23e48b16ccb9
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_d17417f5-2f26-4b4a-bee4-4d41a351747b
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_08aba69b-65df-49e8-af37-686c943fa1bd
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_4e115542-ebe6-4d8b-babe-4b65edee8321
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_21bfbd79-d532-44db-b4fd-41107c87396e
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_4776e6cb-2368-4991-a833-72da80b91d26
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_97ea9942-14e7-4e6b-a7db-cdd2c877670b
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_40487da9-0069-42ec-b8d1-a2671fc8f726
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_1585d3c6-0032-4b2d-b65b-ea217297cb2b
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 4305a9c217a2
    paragraph: para_8fa80de9-171b-484c-814a-4949fa7986e1
  - module: cine
    entity: Image
    usage: C
    required_if: fact(frames_in_time_order)
    sentence: d22a5a7e7b36
    paragraph: para_900b014e-cf85-4cb1-a7b3-2de5bba9ed2a
  - module: multi_frame
    entity: Image
    usage: M
    paragraph: para_84348cc9-0527-4aad-bea9-550899087312
  - module: acquisition_context
    entity: Image
    usage: U
    paragraph: para_fdddf58c-1af0-4745-ae09-06c590a37ad4
  - module: ophthalmic_photography_image
    entity: Image
    usage: M
    paragraph: para_6a9322fa-566b-4e8f-947f-5b064a2eb905
  - module: wide_field_ophthalmic_photography_stereographic_projection
    entity: Image
    usage: M
    paragraph: para_08b5f16a-8d22-4c0e-8cb2-5457c8d5653e
  - module: wide_field_ophthalmic_photography_quality_rating
    entity: Image
    usage: C
    required_if: fact(quality_rated)
    sentence: 9d256dc59ee4
    paragraph: para_ceb6e751-7100-44f5-a029-e8f70689c2bf
  - module: ocular_region_imaged
    entity: Image
    usage: M
    paragraph: para_5ef09cfa-6ec5-4a09-b098-a5eee6d9871b
  - module: ophthalmic_photography_acquisition_parameters
    entity: Image
    usage: M
    paragraph: para_f0642b83-8d55-4fec-9aaf-1de6228274a9
  - module: ophthalmic_photographic_parameters
    entity: Image
    usage: M
    paragraph: para_f3a2b900-28a2-4dae-84e9-d5189f1aba08
  - module: icc_profile
    entity: Image
    usage: C
    required_if: PhotometricInterpretation != "MONOCHROME2"
    sentence: 84a3bb56166d
    paragraph: para_35b3ede7-5c3f-474c-a1a2-9f1e50c46234
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_d63f0e7c-5754-4ddd-b0e7-d9e0e97d42aa
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_ee217204-d6a3-4bab-8aa6-fbe5199a924e
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_9fa36935-c3f6-4932-99f5-bb28e1d95f3e
