# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: VL Whole Slide Microscopy Image
table: A.32.8-1
section: A.32.8.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_4a504b48-eab1-4980-a5b1-14019f96c3b6
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_5f24067a-a59a-447f-bf04-122394e66f26
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_3b675d7b-e7ec-448f-8279-e4a1b13bb774
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_d4b5c158-89e5-4b7a-9d0b-c842f4228811
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_e8bb0c4c-6b28-4c08-b099-16a8be6a3aa5
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_1f4d3383-6770-469d-b743-63e10616c06b
  - module: whole_slide_microscopy_series
    entity: Series
    usage: M
    paragraph: para_dddf9296-1c3e-44d2-b8a8-45f6b15e6bd9
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_95c0ab6b-7540-4e4d-9b95-337bb933a4b7
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_1d08a784-8e38-45b4-917d-17875f6cf8e7
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_7b5fbb2b-65f7-4e83-a9d3-f106d6befa62
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_24325e10-ce95-4553-a3b8-b1d711c8bd51
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_d5f98bd9-5ddc-427e-a8d4-fa23b8d0aaca
  - module: multi_resolution_pyramid
    entity: Multi-Resolution Pyramid
    usage: U
    otherwise: allowed
    forbidden_if: not (ImageType[3] in ("VOLUME", "THUMBNAIL"))
    sentence: 173de98c5b97
    paragraph: para_16dca78e-36ab-419d-95e4-6e65220fba98
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_f20a33ce-5b09-4dd7-8c69-37b2e0cda0b6
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_97029079-24ab-4cd7-b101-6fdcd1b04311
  - module: microscope_slide_layer_tile_organization
    entity: Image
    usage: M
    paragraph: para_8d3ca43f-22a2-429c-bc3b-584f6d069f26
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_2f883737-c2c7-4972-a4da-e70c019fb143
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_d4596786-626f-462f-a32e-9c49a173f46c
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_e15cd9e7-d68f-44eb-953d-540e0b4ca2b2
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_746402a4-0af5-4630-a9d1-a654727e401c
  - module: specimen
    entity: Image
    usage: M
    paragraph: para_528f7ec0-77fc-4cf0-9971-08a704e580bf
  - module: whole_slide_microscopy_image
    entity: Image
    usage: M
    paragraph: para_5e1d6075-346d-4a57-b0ec-52a2234b92d7
  - module: optical_path
    entity: Image
    usage: M
    paragraph: para_4e3fc080-f518-4077-bb11-b7441c9a9925
  - module: slide_label
    entity: Image
    usage: C
    required_if: ImageType[3] == "LABEL"
    otherwise: allowed
    sentence: 316f2f081ad1
    paragraph: para_4d77831d-26a2-466b-bd25-e8d29fb6b64a
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_fc1ca4b1-fd53-4b9d-8561-fcb30736d654
  - module: common_instance_reference
    entity: Image
    usage: M
    paragraph: para_eb5e5f65-414e-4d97-ae1c-0f9ed2c6d328
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_f14b76a7-69e2-4628-b35e-b9425325544c
groups_table: A.32.8-2
groups:
  - macro: pixel_measures
    usage: M
    side: shared
    paragraph: para_eb389343-b64d-4efe-a32f-71e091518fb8
  - macro: frame_content
    usage: U
    side: per_frame
    paragraph: para_fa7cff4f-5a24-4b9d-9643-63f2878c0b06
  - macro: referenced_image
    usage: U
    paragraph: para_06fee48c-e13a-4a73-a2b0-3f7095a05e60
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_e1a55ba2-e0d7-4c80-a9c9-5388750afd25
  - macro: real_world_value_mapping_macro
    usage: U
    otherwise: allowed
    forbidden_if: not (PhotometricInterpretation == "MONOCHROME2")
    sentence: 1f11efdcc584
    paragraph: para_d4f78b1f-ad51-4f90-9a8f-22a269acc18a
  - macro: plane_position_slide
    usage: C
    required_if: absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL"
    otherwise: allowed
    sentence: d34763f77202
    origin: reading
    paragraph: para_b8936e04-89ca-4496-a36d-f7bfa6c6c7b5
  - macro: optical_path_identification
    usage: C
    required_if: absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL"
    otherwise: allowed
    sentence: d34763f77202
    origin: reading
    paragraph: para_6ec616ba-a4ef-4b20-82c4-ca8bee1a3f30
  - macro: specimen_reference
    usage: U
    paragraph: para_f50e43da-7a34-46de-932c-cc33b8fc980e
  - macro: whole_slide_microscopy_image_frame_type
    usage: M
    side: shared
    paragraph: para_76a2565a-9dfa-4d85-b438-e5c5ca8713b6
