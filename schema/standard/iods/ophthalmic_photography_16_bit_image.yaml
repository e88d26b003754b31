# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Photography 16 Bit Image
table: A.42-1
section: A.42.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_e5a11502-9ec5-4c82-bdf5-a7b608369e09
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_e35edd80-ec47-4abe-af54-96ed710011c8
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_30f46d6e-f043-4f93-b2e9-e480369ed4f6
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_f6c2b73b-ca91-43d1-88ac-97bd8065b2e3
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_eca8ad9f-9f14-436f-bef8-380950b173f2
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_47ef8b0c-702b-40de-8e15-84cfb15188d0
  - module: ophthalmic_photography_series
    entity: Series
    usage: M
    paragraph: para_ee6d801c-22ac-4b6a-8cc5-407be00170a1
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_5d544846-a5db-4e3e-ad84-7b1ca751a72f
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_34e8012e-1573-4a4a-96e8-efddde583340
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_18cd86ce-75c9-446c-b954-59ba479a106a
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_7fe25b8e-7af7-4987-99c2-c7c973548bdc
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_ec77cd5a-014a-4cb6-ae5c-54883701f803
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_2cb7b58d-dc49-4add-b24d-b2677204fc53
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_78512adc-985c-4d81-9e15-ce58b923c06e
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 4305a9c217a2
    paragraph: para_676348a5-e081-4a1c-b6bc-62ef5df40e32
  - module: cine
    entity: Image
    usage: C
    required_if: fact(frames_in_time_order)
    sentence: d22a5a7e7b36
    paragraph: para_6d648cc0-27c6-409f-aea7-8296ad6e423a
  - module: multi_frame
    entity: Image
    usage: M
    paragraph: para_ebae181c-f07e-4633-a8f8-746682d2795a
  - module: device
    entity: Image
    usage: U
    paragraph: para_511b0d43-5e8d-4edd-8e96-cb63a456d24e
  - module: acquisition_context
    entity: Image
    usage: U
    paragraph: para_d40e922e-3a44-42cf-b35c-420bc1722124
  - module: ophthalmic_photography_image
    entity: Image
    usage: M
    paragraph: para_b9db70af-115d-4753-8be1-e0cf7e2521bf
  - module: ocular_region_imaged
    entity: Image
    usage: M
    paragraph: para_aa672394-5b84-4cab-ba35-941db0f9251a
  - module: ophthalmic_photography_acquisition_parameters
    entity: Image
    usage: M
    paragraph: para_e4c29669-47ab-4c9e-8718-68684d24e95b
  - module: ophthalmic_photographic_parameters
    entity: Image
    usage: M
    paragraph: para_bb1afa58-960a-4d90-a6ab-c15be20ac6b0
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_d5cbf98e-7a21-401b-a5fc-cd14f928a105
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_57b3fcaf-cfa1-4b95-8a76-5d41e07492db
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_a6af3619-8ed6-4e29-b03c-195010f5772e
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_157a1d72-3317-4f88-8c60-18a1b0106564
