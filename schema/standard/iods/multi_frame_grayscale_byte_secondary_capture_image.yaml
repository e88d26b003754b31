# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-frame Grayscale Byte Secondary Capture Image
table: A.8-3
section: A.8.3.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_568951d3-c52c-4b37-bf0b-06f65e0fdf11
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_bca4cd8d-6393-4d8b-884b-88cc50083704
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_25148270-8772-4c28-80d9-14c9578130b0
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_beff161a-0cdc-4531-ab55-6448760244b9
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_c7bcb4e9-2394-43e5-b110-fe3ec11e30da
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_2e9ffb87-28bf-4160-b011-553b20e66e52
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_91bc7cdb-06af-4d13-a7da-2463d15217ea
  - module: general_equipment
    entity: Equipment
    usage: U
    paragraph: para_d670c764-1af9-4ee4-9893-657cc2195f7b
  - module: sc_equipment
    entity: Equipment
    usage: M
    paragraph: para_b2775c22-617b-408f-997b-dc8c0a46a5d8
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: group_present(pixel_measures) or group_present(plane_position_patient) or group_present(plane_orientation_patient)
    sentence: b53dd359a6e6
    paragraph: para_78428c33-2feb-4205-aa7d-37b686cf504d
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_df9295d6-47a9-40dd-a778-9ecd7e8d4515
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_720b1186-5815-4a85-9f52-c00d81445a82
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_57a54214-7a64-4660-9688-a47a3e87d647
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_4846231d-440b-478e-95f8-6d8d26332c1d
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_0b322be6-75c5-427e-b4fe-1538f352ad36
  - module: cine
    entity: Image
    usage: C
    required_if: FrameIncrementPointer in (tag(FrameTime), tag(FrameTimeVector))
    sentence: 7581c7e5b2bf
    paragraph: para_1fed3bc2-15e3-4ed9-a4c5-616cb4ed9a56
  - module: multi_frame
    entity: Image
    usage: M
    paragraph: para_3063815d-d717-4cdc-87ec-7309764acb75
  - module: frame_pointers
    entity: Image
    usage: U
    paragraph: para_bae821a9-0358-4c41-9b07-90d4c401ae5d
  - module: device
    entity: Image
    usage: U
    paragraph: para_4832eb31-2f0e-441a-980e-32b981d2ebf7
  - module: multi_frame_functional_groups
    entity: Image
    usage: U
    paragraph: para_5a952494-16d2-40e3-b037-b95023b4ad45
  - module: multi_frame_dimension
    entity: Image
    usage: U
    paragraph: para_889efbb2-7463-41e9-96db-8ee2eb4e856b
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_dbe46608-9bcf-4714-9ff8-5d943dd73513
  - module: sc_image
    entity: Image
    usage: U
    paragraph: para_4d6c26ed-18d4-4ce1-8702-5ba271bc5c61
  - module: sc_multi_frame_image
    entity: Image
    usage: M
    paragraph: para_6a621630-b30c-42e8-acb1-edc433c4b715
  - module: sc_multi_frame_vector
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1
    sentence: 12fac7fa6ded
    paragraph: para_a086fcf3-5064-46d7-8500-8ac694604241
  - module: voi_lut
    entity: Image
    usage: C
    required_if: fact(voi_not_identity)
    sentence: e4a235dd5219
    paragraph: para_f93c3d3f-8bc1-4fd6-9542-4a2d35cb04c6
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_cb8b3e79-b4d9-4132-872b-3e2e4491a09c
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_4b65dc79-7a49-41f4-9654-4c55ddd21cc5
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_a85ef795-985e-4250-adc6-e15f48b9c5e4
groups_table: A.8-3b
groups:
  - macro: pixel_measures
    usage: C
    required_if: group_present(plane_position_patient) or group_present(plane_orientation_patient)
    otherwise: unknown
    sentence: 4b7cd2280582
    paragraph: para_99a1a2c8-179d-4480-81c0-006fe811c4e6
  - macro: plane_position_patient
    usage: C
    required_if: group_present(pixel_measures) or group_present(plane_orientation_patient)
    otherwise: unknown
    sentence: 7aab5be0c801
    paragraph: para_ab5338e0-530f-403c-b29d-70085512bda6
  - macro: plane_orientation_patient
    usage: C
    required_if: group_present(pixel_measures) or group_present(plane_position_patient)
    otherwise: unknown
    sentence: 2d654c2c5f10
    paragraph: para_4f13f951-2745-485c-a921-45852cb7cbd6
