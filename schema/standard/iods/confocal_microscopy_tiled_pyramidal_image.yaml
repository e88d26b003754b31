# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Confocal Microscopy Tiled Pyramidal Image
table: A.90.2.3-1
section: A.90.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_78d10fb6-ad0e-4598-b442-e12e551e00b8
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_6c7e63b5-4374-4cea-8782-e20348b5e2f2
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_acd73ecf-517e-4cb5-90b7-1d10ff0a879d
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_1c1005a8-9379-4049-9544-7131d0a68ec8
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_efb8b462-e605-48d0-8bd8-3354cf2f69c8
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_297d36b6-8c05-4844-af13-8af68d8f30ad
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_a4bbb068-720c-49d4-8bc5-f45bb5099cce
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_e0d71ca5-dc30-4aad-80f1-c68cfd15fb9e
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_c80d189f-08a1-4ea9-8b5f-4a9af4fda104
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_ccd11ab4-1f96-4211-9c70-c9ffe1ccd2ab
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_5cb46226-8a31-4a90-99d5-964e90779280
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_8470be72-1410-4a39-8d88-ffa61dde859d
  - module: multi_resolution_pyramid
    entity: Multi-Resolution Pyramid
    usage: U
    otherwise: allowed
    forbidden_if: not (ImageType[3] in ("VOLUME", "THUMBNAIL"))
    sentence: 173de98c5b97
    paragraph: para_7856912b-4eab-4252-a886-f979c071ced1
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_d639bdc3-c5e3-416c-bdb3-b4d8a18370ca
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_47d7ef05-a91b-42b3-9863-dcc45af29a88
  - module: microscope_slide_layer_tile_organization
    entity: Image
    usage: C
    required_if: fact(slide_microscopy)
    otherwise: allowed
    sentence: 6dec9282b1a8
    paragraph: para_dcc733a4-3f44-4095-b7d6-b7604fa0c4a4
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_eedc9d65-3596-4ba5-830d-88ab42c8c836
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_91c87afe-ee7f-4996-b8a5-d466d0866b71
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_ad154aef-4a92-4642-8e06-a868da34f7eb
  - module: specimen
    entity: Image
    usage: C
    required_if: fact(subject_is_specimen)
    sentence: 00d182429a5a
    paragraph: para_a1b51721-c217-4e9d-9168-928c42fbb792
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_fe18935a-842a-41f2-9692-86018bc81bdb
  - module: confocal_microscopy_image
    entity: Image
    usage: M
    paragraph: para_7fd1e33e-052a-472d-abdc-59781b7c33e8
  - module: confocal_microscopy_tiled_pyramidal_image
    entity: Image
    usage: M
    paragraph: para_a069296b-95e2-46f6-862f-85f593d428b0
  - module: cutaneous_confocal_microscopy_image_acquisition_parameters
    entity: Image
    usage: C
    required_if: fact(skin_microscopy)
    sentence: 26aacf830e09
    paragraph: para_f30732b7-2c48-476f-a6ef-60506e40abc2
  - module: optical_path
    entity: Image
    usage: M
    paragraph: para_7f24b720-631d-4a90-a171-fa5985a1cd43
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_bd846b7e-c1a7-4e44-93bf-ab1a425c7b12
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_497e960c-f3d7-47c1-a20b-cfef799f64e4
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_a888af88-fa38-499d-a9b2-11de7f4fa1de
groups_table: A.90.2.5-1
groups:
  - macro: pixel_measures
    usage: M
    side: shared
    paragraph: para_705d3322-a0e9-4a12-88b2-21a23e2bbaf1
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_174c7757-c9f9-424b-828c-f5d2f1142963
  - macro: optical_path_identification
    usage: C
    required_if: absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL"
    otherwise: allowed
    sentence: d34763f77202
    origin: reading
    paragraph: para_58d41c23-f4b7-43c8-bd9f-ffa008ac002c
  - macro: specimen_reference
    usage: U
    paragraph: para_cb871f7e-cc6a-40a7-b534-8e58b798ed62
  - macro: referenced_image
    usage: C
    required_if: fact(planned_on_image)
    otherwise: allowed
    sentence: 7ec03196bc88
    paragraph: para_bdb302c0-3596-41a1-9174-4b8e3db4002c
  - macro: frame_content
    usage: U
    side: per_frame
    paragraph: para_75af4a7b-0841-480b-8e74-1661730c395d
  - macro: real_world_value_mapping_macro
    usage: U
    otherwise: allowed
    forbidden_if: not (PhotometricInterpretation == "MONOCHROME2")
    sentence: 1f11efdcc584
    paragraph: para_20c7b908-5d72-45c1-825e-7d00af172d69
  - macro: plane_position_slide
    usage: C
    required_if: (top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")
    otherwise: unknown
    sentence: 1b2208d9a0d2
    origin: reading
    paragraph: para_60a7cecc-876a-4e60-9504-f375ffe81772
  - macro: confocal_microscopy_image_frame_type
    usage: M
    paragraph: para_6c6d9c13-eb80-4347-95be-d80349ed95e4
  - macro: frame_anatomy
    usage: M
    paragraph: para_a2bd83b5-f7f3-4fa0-9d3f-1da5a958d2d5
