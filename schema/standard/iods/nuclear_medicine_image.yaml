# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Nuclear Medicine Image
table: A.5-1
section: A.5.4
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_ef7a1aae-3377-4368-8cad-afa232691931
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_d916b037-83af-45c4-84bc-f6f7385237ab
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_fbffe29e-8b0a-44a8-bacb-b1945fc79c95
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_b1e256dd-e67f-45b8-93f7-c280e579f99b
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_9aa0d9e3-7f8a-4d24-b680-465c4e4ec49a
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_d9160d24-7411-4fb7-8a06-e6b33c781747
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_dc94c537-a12a-47a5-a252-ea29f42675da
  - module: nm_pet_patient_orientation
    entity: Series
    usage: M
    paragraph: para_a23e2324-098c-4ab7-abdd-f3a72fbc67be
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
    paragraph: para_200f65d3-91f1-4e8d-af60-f49cf56fc600
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_afca70d0-5e23-402d-a400-c57f9190bd54
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_61573638-784e-4f98-afdc-5e5e9337d8d5
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_bd450df6-a900-49e4-a8dc-75bed6c9612a
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_7e0f17c9-68f6-440f-9e47-8f412c7cf09b
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_1550c660-9cdc-4709-aadb-46b614722a92
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_9009b3c2-aefd-485a-8654-98b49b2ab521
  - module: acquisition_context
    entity: Image
    usage: U
    paragraph: para_18fdd33e-7b9c-4b60-9292-df7dc139930f
  - module: device
    entity: Image
    usage: U
    paragraph: para_4612201e-b6a3-44e1-96b2-fbfecbe59e1f
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_78a060be-1e83-461d-a368-c39ed0da3662
  - module: nm_image_pixel
    entity: Image
    usage: M
    paragraph: para_9f867df9-5ae1-4602-b0e7-133b447782bf
  - module: multi_frame
    entity: Image
    usage: M
    paragraph: para_89da7351-c5c9-4a88-9086-badaf38c8af0
  - module: nm_multi_frame
    entity: Image
    usage: M
    paragraph: para_24a3407f-4353-453f-9c2e-aa13b7328034
  - module: nm_image
    entity: Image
    usage: M
    paragraph: para_27c55d3d-5b07-440a-ad69-e3cfded6e70a
  - module: nm_isotope
    entity: Image
    usage: M
    paragraph: para_832d6c2d-502f-4c55-af7f-0cfa53ddebb0
  - module: nm_detector
    entity: Image
    usage: M
    paragraph: para_ae85f240-67dd-4b4f-aad0-b7e31aeefeaa
  - module: nm_tomo_acquisition
    entity: Image
    usage: C
    required_if: ImageType[3] in ("TOMO", "GATED TOMO", "RECON TOMO", "RECON GATED TOMO")
    sentence: 44d8a4e786ac
    paragraph: para_c8280dd7-eb06-4b1d-91ad-02b543ea6430
  - module: nm_multi_gated_acquisition
    entity: Image
    usage: C
    required_if: ImageType[3] in ("GATED", "GATED TOMO", "RECON GATED TOMO")
    sentence: fbed5c95cdc7
    paragraph: para_2b7e3b8b-e215-4dcb-acdf-876b361efb1a
  - module: nm_phase
    entity: Image
    usage: C
    required_if: ImageType[3] == "DYNAMIC"
    sentence: f8bba8981a69
    paragraph: para_c3878113-3ff5-4392-9d0f-07bb8cd6070d
  - module: nm_reconstruction
    entity: Image
    usage: C
    required_if: ImageType[3] in ("RECON TOMO", "RECON GATED TOMO")
    sentence: 646d8f27913e
    paragraph: para_3efd1c44-3b13-4f37-b7cc-f48db0e3634f
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_42d50162-7ae5-47c1-9189-ce01b72a8cc4
  - module: multi_frame_overlay
    entity: Image
    usage: U
    paragraph: para_4ddee3cc-fd2a-498b-9492-5480d4ec29ba
  - module: voi_lut
    entity: Image
    usage: U
    paragraph: para_96bbc519-ef2c-4189-9ec0-23fbf44a3409
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_e5bf589e-5da7-4a1c-962c-9a20e5c7ddcf
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_2e53587b-f07f-41fe-8fa2-9fee23843d56
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_c8bc9d8d-33c0-45da-8006-7dc328a8ed01
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_4a23740c-a705-4b7f-9a45-a8226f134774
