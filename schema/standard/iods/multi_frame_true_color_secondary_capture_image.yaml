# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-frame True Color Secondary Capture Image
table: A.8-5
section: A.8.5.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_4e5d1bb3-388a-4bcd-859a-bc064608bfb3
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_9075487a-dc8c-4f66-9c10-3c3497eac699
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_7b334402-2502-4ee2-8476-48cfd4d08700
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_d81c9497-96db-4bba-872f-3a9093a2bb28
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_b514ec21-b6ec-4285-a32c-654003ebe388
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_bd295ab4-63b3-499a-809a-1a77a404b4c8
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_74e38295-d1e7-406d-8ddf-d8183797cecd
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: group_present(pixel_measures) or group_present(plane_position_patient) or group_present(plane_orientation_patient)
    sentence: b53dd359a6e6
    paragraph: para_0af2dfc3-7a7b-43c4-ad7c-8bf857058fab
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_514fd97b-d8ea-4030-8565-19ff5c73eb6d
  - module: general_equipment
    entity: Equipment
    usage: U
    paragraph: para_2b30b1f8-7d81-4904-af1b-94761cd18606
  - module: sc_equipment
    entity: Equipment
    usage: M
    paragraph: para_d34d27bc-65bc-43b0-9b80-455158ae2dc3
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_08586332-a1ed-4678-8c80-c346e587f17d
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_0edd2604-952f-4e41-9644-5902c1a8f61a
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_769d893f-4d18-4e23-bd4c-f9de4266c1b4
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_07782e98-606a-4745-b3dc-d3e20be162ed
  - module: cine
    entity: Image
    usage: C
    required_if: FrameIncrementPointer in (tag(FrameTime), tag(FrameTimeVector))
    sentence: 7581c7e5b2bf
    paragraph: para_e600d1a7-d9a7-495e-96c5-29964a56394c
  - module: multi_frame
    entity: Image
    usage: M
    paragraph: para_a4cd8de4-429c-4ae1-90a7-44c70c494794
  - module: frame_pointers
    entity: Image
    usage: U
    paragraph: para_efa8f779-63aa-4ef0-b20a-f9af78c94e2f
  - module: device
    entity: Image
    usage: U
    paragraph: para_7f284558-7752-4284-8888-ad0aebe66317
  - module: multi_frame_functional_groups
    entity: Image
    usage: U
    paragraph: para_4c14860e-2131-4a46-96ac-1f2f0c16c702
  - module: multi_frame_dimension
    entity: Image
    usage: U
    paragraph: para_e9d713ae-1056-4604-815a-9cd338e84ec3
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_f174e779-94f1-411c-8fd5-fa53d9ddff2e
  - module: sc_image
    entity: Image
    usage: U
    paragraph: para_659cce6a-5993-47b6-ad12-379297813d3e
  - module: sc_multi_frame_image
    entity: Image
    usage: M
    paragraph: para_30a28379-52fa-4a41-bf88-7a04c94f2a3f
  - module: sc_multi_frame_vector
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1
    sentence: 12fac7fa6ded
    paragraph: para_3ead2274-f114-46f6-a1ca-5f182c456e82
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_4b70ff5e-1b11-4c34-a263-8532ea57bfaf
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_e6d7a098-8a6f-4f5c-b12f-f526bd5ed2aa
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_b6b38660-64df-4204-a36d-fd75c2047ccb
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_b60ae1fb-0887-46d9-a47e-3eb489db42ac
groups_table: A.8-5b
groups:
  - macro: pixel_measures
    usage: C
    required_if: group_present(plane_position_patient) or group_present(plane_orientation_patient)
    otherwise: unknown
    sentence: 4b7cd2280582
    paragraph: para_bc30b048-f98f-459f-975c-d1ec888ea9a6
  - macro: plane_position_patient
    usage: C
    required_if: group_present(pixel_measures) or group_present(plane_orientation_patient)
    otherwise: unknown
    sentence: 7aab5be0c801
    paragraph: para_1cee7c42-f07d-4366-9950-4b270afc729f
  - macro: plane_orientation_patient
    usage: C
    required_if: group_present(pixel_measures) or group_present(plane_position_patient)
    otherwise: unknown
    sentence: 2d654c2c5f10
    paragraph: para_9bc5f29c-60b4-4982-842c-e3a5722d1c4e
