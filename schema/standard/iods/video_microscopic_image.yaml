# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Video Microscopic Image
table: A.32.6-1
section: A.32.6.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_7b88fa80-99a0-4ae4-84de-f54654b78308
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_0fb42b14-071f-4015-95b0-342ca04d2080
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_989ce15a-9e02-4035-be11-360c472e0c6b
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_0999a0fc-aba4-49b8-99f6-858bf79ccda3
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_f63e04a5-a3b0-4335-b207-4fc12e7665db
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_3e27af43-0122-45ba-8eae-a762d21ef1ab
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_ae8ec6b4-5efe-4ce3-9a3b-a5743c3daf94
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_814a414d-c192-492a-b003-7446b340bf5d
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_efdfff13-fca8-4067-b80e-eacd3c642089
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_e483b7df-c649-4db1-883e-368ad646cf83
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_5121b06b-f790-489c-a383-88c2a759635d
  - module: cine
    entity: Image
    usage: M
    paragraph: para_b38ca2d1-d4b3-43da-91fe-0fa3f822be78
  - module: multi_frame
    entity: Image
    usage: M
    paragraph: para_4d7082cc-c903-4c8b-b10a-0c4ffba21127
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_a098241c-a9ac-4e35-9d2a-abc0c6948687
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_aac2ddbf-8e04-4fe9-b026-49a8ace0be95
  - module: device
    entity: Image
    usage: U
    paragraph: para_1db6a078-173a-49db-8825-b1848b37290a
  - module: specimen
    entity: Image
    usage: C
    required_if: fact(subject_is_specimen)
    sentence: 00d182429a5a
    paragraph: para_1f9dc7df-c856-42c2-b91a-73fe22b40d7a
  - module: vl_image
    entity: Image
    usage: M
    paragraph: para_017377a5-af0e-4ada-8d85-6518d9d03d08
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_4b71b39f-7bd2-4b65-af4a-15893ae1f433
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_b25d5e42-286e-452b-a3be-fde2fc52d253
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_9760e0ee-a32c-49b0-8d0c-a2492500f623
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_b2ac92ec-8e5b-41cf-b5ac-21e7337177eb
