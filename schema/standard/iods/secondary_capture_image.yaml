# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Secondary Capture Image
table: A.8-1
section: A.8.1.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_097779b7-42ea-4c65-88d0-76328abb9eef
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_882d7392-f204-4359-8f52-b1e30a49f5f7
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_438eb3b4-a5ac-4c1f-90f5-8fd8ed271dc7
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_d4e56f45-d8c8-4d48-be6a-bc23d8b50461
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_cc3a40b8-ddd8-4eb3-a009-90108f68f3fe
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_3ed2d6d8-49f4-496e-934f-52d6e9e7253b
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_2a1de3b3-7369-4f0c-8d7e-cfe8b8e9fc3e
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: present(ImagePositionPatient) or present(ImageOrientationPatient)
    otherwise: allowed
    sentence: d67456914068
    paragraph: para_1de49a3d-06b3-4ca1-b625-eee16e85b7c8
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_41fe0dc0-572f-470a-8924-cc82ebd45f37
  - module: general_equipment
    entity: Equipment
    usage: U
    paragraph: para_6c12d79c-326b-47bf-ada7-36ba7e91574f
  - module: sc_equipment
    entity: Equipment
    usage: M
    paragraph: para_6b9ed7c3-6ca9-42c8-a2fb-cc2d77201f6a
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_9ba00ae1-4b1a-4e7d-a256-219e81dfdb71
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_2f2fc6e0-7adb-49aa-92dd-cba38c18d502
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_228fd454-0ae0-4994-959c-4dc32eb266e4
  - module: image_plane
    entity: Image
    usage: U
    paragraph: para_59fa451a-4fe3-4692-9da3-bf1c210f0b24
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_82be4f17-af80-412d-a356-45c149930886
  - module: device
    entity: Image
    usage: U
    paragraph: para_b345b2f2-6fee-4fbf-bd7c-02693e514820
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_309f03aa-773f-4a59-8e4a-c5b45d61752d
  - module: sc_image
    entity: Image
    usage: M
    paragraph: para_26b5d065-95c2-421a-92aa-e286af9023b9
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_dd2499a8-38c4-41b7-a5e5-22d60753029b
  - module: modality_lut
    entity: Image
    usage: U
    paragraph: para_71afe214-cef7-4a96-85a8-7194e8d5a459
  - module: voi_lut
    entity: Image
    usage: U
    paragraph: para_5927cab7-f2ce-441b-b8ee-c436c4167e2f
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_3a633b2e-3a56-4297-b55f-f3b4416382a7
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_6be8583d-e156-49ef-96b9-e4aaf72c4f7b
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_e881f951-6fff-4f9f-907a-b51ee1814430
