# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ultrasound Multi-frame Image
table: A.7-1
section: A.7.4
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_8d2efa26-dd5d-475f-a4fe-b8866c3cc2f8
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_0cfa7271-220a-4a76-a660-1de7715a1842
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_2d2b8f92-6d3c-4586-8432-ddd6a2bb36f2
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_acbfb987-f773-4e8a-a115-e511e2628245
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_3a5e156c-f4c7-425e-a777-15a18e8006e1
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_0d60cb76-d836-49ec-acd7-67d82eb1035e
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_f010d3e5-3bca-4ccd-bec9-03af0ead3415
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
    paragraph: para_b6221e5b-4e92-47f3-b3ba-6864f737adec
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: Modality == "IVUS"
    otherwise: allowed
    sentence: 0f1f5cb97bb3
    paragraph: para_739e4f4d-f0b4-4051-92dc-165043ff854c
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_f613099e-bc7d-4ed0-a0e6-201504b5d504
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_1f66770e-5160-4c5b-a647-3b32b3235ec6
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_bfaec1e6-d46e-4dcc-99cf-afeef575a882
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_6e571360-7c3b-4b0c-8a82-5e2ac9d84d26
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_ce24ec85-3892-4767-a93b-d77c267398df
  - module: contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 760834c116c5
    paragraph: para_d2e847c5-b0f9-4651-8273-ca3b91fc30b8
  - module: cine
    entity: Image
    usage: M
    paragraph: para_9a72cbe1-5a75-4a3c-972c-bb0ea89543a1
  - module: multi_frame
    entity: Image
    usage: M
    paragraph: para_221e9828-2a90-449c-a062-d6b287959ed7
  - module: frame_pointers
    entity: Image
    usage: U
    paragraph: para_08571d6e-766d-42d7-8d02-7ef47e18b6d8
  - module: palette_color_lookup_table
    entity: Image
    usage: C
    required_if: PhotometricInterpretation == "PALETTE COLOR"
    sentence: e421a5a1867b
    paragraph: para_207191d7-f97c-45f0-afa4-80ac4890280c
  - module: device
    entity: Image
    usage: U
    paragraph: para_1c8aa046-7209-4104-859b-53a5b428bc0d
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_9dcce66d-9428-4bb6-98b4-41b843d65814
  - module: us_region_calibration
    entity: Image
    usage: U
    paragraph: para_4efb826a-dd63-4d77-83fb-03b96589fe20
  - module: us_image
    entity: Image
    usage: M
    paragraph: para_9f1ef40a-6d30-4aac-a437-862117f85357
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_c625b3da-b09c-41e0-907b-3a4e25844f7e
  - module: multi_frame_overlay
    entity: Image
    usage: U
    paragraph: para_136665ee-2c8f-418a-b6fe-c9fa153ba755
  - module: voi_lut
    entity: Image
    usage: U
    paragraph: para_48be2b34-85dc-4b75-aa1e-d5cd4729ee2a
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_88fc9e43-32be-4dd3-b9dc-a179c2f8ce50
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_ed60d090-c848-4c5b-ad87-807716988a87
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_e27e392a-9b40-4984-81ac-1e9f12fab931
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_8751788c-dd62-4f8d-b8df-578802e9dfb4
