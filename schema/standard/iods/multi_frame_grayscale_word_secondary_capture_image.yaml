# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-frame Grayscale Word Secondary Capture Image
table: A.8-4
section: A.8.4.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_b8fa44b8-08f2-49bb-8fa7-f2930a23294a
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_7cced10e-6af4-439b-9169-529252b264ac
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_cb875e28-2510-473f-85b4-e8b26bd44d84
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_9ec4c7fa-53b5-40b5-98c6-c6a05e2c05b0
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_b4fa4486-0b51-49f1-8498-3b02cb2eff79
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_10e0b4e9-384e-44ec-9b4b-f84421b6dea2
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_5c7718aa-a869-4603-8b01-770d0cd3de5f
  - module: general_equipment
    entity: Equipment
    usage: U
    paragraph: para_449a084f-b309-4e65-a840-f03ebdafdc05
  - module: sc_equipment
    entity: Equipment
    usage: M
    paragraph: para_836802e9-da70-4f5e-b78d-85e9ee77665c
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: group_present(pixel_measures) or group_present(plane_position_patient) or group_present(plane_orientation_patient)
    sentence: b53dd359a6e6
    paragraph: para_086a125c-e94f-4953-a671-8a8e589563f5
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_36831e66-e4d2-448c-beb8-612ce1486278
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_22a0c2d1-43f3-4dda-8d6f-be1b5bc232f0
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_c9cbdb77-e56c-4b9c-9835-e05acf6bb23b
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_925575c9-a48c-4959-9e58-33b7c0745aa8
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_54aba25c-a703-450b-a717-c290052750b9
  - module: cine
    entity: Image
    usage: C
    required_if: FrameIncrementPointer in (tag(FrameTime), tag(FrameTimeVector))
    sentence: 7581c7e5b2bf
    paragraph: para_2495ee96-cc94-42f4-b381-4343b4d55f97
  - module: multi_frame
    entity: Image
    usage: M
    paragraph: para_e056902c-ca76-4ef6-aa73-a6a463d36ae6
  - module: frame_pointers
    entity: Image
    usage: U
    paragraph: para_0860a537-737c-4a84-b104-e56e2c1d5b2e
  - module: device
    entity: Image
    usage: U
    paragraph: para_7a1bfffc-188d-4c42-9af1-d585f7317f00
  - module: multi_frame_functional_groups
    entity: Image
    usage: U
    paragraph: para_cec948d5-972f-4b91-97c4-afe09e4bbf85
  - module: multi_frame_dimension
    entity: Image
    usage: U
    paragraph: para_d4fbd247-25d7-4a64-ba95-290629daec22
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_934690dd-e3ae-4920-a039-e6ce978da0f7
  - module: sc_image
    entity: Image
    usage: U
    paragraph: para_82efc9e5-f719-4fd7-add2-7b4828e91af3
  - module: sc_multi_frame_image
    entity: Image
    usage: M
    paragraph: para_de083820-8934-4f30-9d5e-7829eaed877b
  - module: sc_multi_frame_vector
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1
    sentence: 12fac7fa6ded
    paragraph: para_a7a8d83b-ceb8-4407-ae70-370db3714b05
  - module: voi_lut
    entity: Image
    usage: C
    required_if: fact(voi_not_identity)
    sentence: e4a235dd5219
    paragraph: para_704c398c-ddb5-4a47-ac35-41ddbf493c41
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_dbab4485-d546-4b7b-abc0-90c185b223a5
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_62535268-79c2-48bb-a855-30d8cb866ef2
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_2dab69c9-9b45-4364-9ba8-afa3649b0c8b
groups_table: A.8-4b
groups:
  - macro: pixel_measures
    usage: C
    required_if: group_present(plane_position_patient) or group_present(plane_orientation_patient)
    otherwise: unknown
    sentence: 4b7cd2280582
    paragraph: para_e7108540-dd26-487b-94ae-f6998fbddd80
  - macro: plane_position_patient
    usage: C
    required_if: group_present(pixel_measures) or group_present(plane_orientation_patient)
    otherwise: unknown
    sentence: 7aab5be0c801
    paragraph: para_d74b5ba9-7635-469b-9278-af7d694d27ce
  - macro: plane_orientation_patient
    usage: C
    required_if: group_present(pixel_measures) or group_present(plane_position_patient)
    otherwise: unknown
    sentence: 2d654c2c5f10
    paragraph: para_4fa3b3d4-a61e-467e-a46f-07110dd14f48
