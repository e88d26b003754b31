# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Parametric Map
table: A.75-1
section: A.75.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_fce1724c-2e2d-4c53-a080-db1aba0fe3dc
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_92e00163-f69d-46d8-aa11-d880029fb193
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_e248c799-0878-4aaf-a306-9e5a6d14bcb1
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_05a557c0-6922-4e8d-89f6-df22f272c31d
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_97cbd261-f326-4005-bfd7-ec5629c53323
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_5fc0049e-9372-4675-aab2-e4800f77c9a7
  - module: parametric_map_series
    entity: Series
    usage: M
    paragraph: para_ea02c0dc-65cc-467e-8570-bac8d4f2eaef
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_1523f0cf-faae-4dc3-ba5b-4102f7bae84d
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_37d94007-c7c1-4753-8079-db29b4736cd1
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_e9c34bff-d731-489b-aeed-96cf0baf1294
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a34d17eb-2a8c-4a1a-9983-73bdbb09fae5
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_7b5a3fc4-161b-4851-a877-47a9e4e7f2a4
  - module: general_acquisition
    entity: Acquisition
    usage: U
    paragraph: para_3a3772a7-f15f-4bc4-869b-075aacc7d3e3
  - module: multi_resolution_pyramid
    entity: Multi-Resolution Pyramid
    usage: U
    paragraph: para_d7390d25-91a3-4cc5-9f6b-130e74dc764c
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_013bc4ce-c7d4-45c0-accb-797bb1ffdf81
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_fde75919-11a5-4b55-be34-dcc38230a7b3
  - module: microscope_slide_layer_tile_organization
    entity: Image
    usage: C
    required_if: DimensionOrganizationType == "TILED_FULL"
    otherwise: allowed
    sentence: "115248220348"
    paragraph: para_b49fd047-a237-4458-974b-3807f53510a3
  - module: image_pixel
    entity: Image
    usage: C
    required_if: absent(FloatPixelData) and absent(DoubleFloatPixelData)
    otherwise: allowed
    sentence: 2f02e5931cbb
    origin: reading
    paragraph: para_e533d92d-a6b2-4d33-b3f1-b7a204ee1c31
  - module: floating_point_image_pixel
    entity: Image
    usage: C
    required_if: present(FloatPixelData) or (BitsAllocated == 32 and absent(PixelData) and absent(PixelDataProviderURL))
    otherwise: allowed
    sentence: e09bb9fe5315
    origin: reading
    paragraph: para_944a06dc-b0b0-4d6e-bffc-e6f10f61315a
  - module: double_floating_point_image_pixel
    entity: Image
    usage: C
    required_if: present(DoubleFloatPixelData) or (BitsAllocated == 64 and absent(PixelData) and absent(PixelDataProviderURL))
    otherwise: allowed
    sentence: b5d23a4aae5c
    origin: reading
    paragraph: para_f3c92576-4a7c-4027-94d3-fd68b46b3f51
  - module: parametric_map_image
    entity: Image
    usage: M
    paragraph: para_3501e032-ed9e-4e46-80ae-b822f8e49034
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_82bd664d-a4ac-42ec-a973-93862b7d70b5
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_fd933093-3173-412a-99f1-9d66a77a5bf6
  - module: palette_color_lookup_table
    entity: Image
    usage: C
    required_if: top.PixelPresentation == "COLOR_RANGE" and absent(PaletteColorLookupTableUID)
    sentence: 02c00de737e9
    paragraph: para_9bbdab6d-bbaa-47c2-a3b9-03e238bd97e3
  - module: cardiac_synchronization
    entity: Image
    usage: U
    paragraph: para_e2ffc5a7-9405-4beb-a739-07c2aae54b13
  - module: respiratory_synchronization
    entity: Image
    usage: U
    paragraph: para_b7c18098-c67e-4316-87eb-ab34fa1346bc
  - module: bulk_motion_synchronization
    entity: Image
    usage: U
    paragraph: para_6079d4ed-be20-4b65-80d9-165fea90c6f6
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_03eb4f50-db7a-43db-8480-653dea91382f
  - module: device
    entity: Image
    usage: U
    paragraph: para_d894fc39-18bc-4e09-acaa-2ccf5f8402c3
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_059f305f-e312-40bc-b4c2-5cc17f807b2f
  - module: common_instance_reference
    entity: Image
    usage: C
    required_if: group_present(referenced_image) or group_present(derivation_image)
    sentence: 4854a6b22a62
    paragraph: para_15f5f4fc-f06c-4268-9fe3-6cc55c2bc09d
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_5ece370f-9164-44fe-8c50-22501a83589f
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_f3b9ee4b-9f51-44c1-890f-0759fd54353e
groups_table: A.75-2
groups:
  - macro: pixel_measures
    usage: M
    paragraph: para_dca1fd4f-ad2d-445f-8e8a-6af52e58133f
  - macro: plane_position_patient
    usage: C
    required_if: not (has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator == "SLIDE_CORNER") and ((absent(frame.PlanePositionSlideSequence) and absent(top.ImageOrientationSlide) and absent(top.TotalPixelMatrixRows) and absent(top.ContainerIdentifier) and ((has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator not in ("CORNEAL_VERTEX_R", "CORNEAL_VERTEX_L")) or group_present(plane_position_patient) or group_present(plane_orientation_patient))) or fact(patient_coordinates))
    otherwise: unknown
    sentence: 55ca32ed71e0
    origin: reading
    paragraph: para_32ae6baf-23ab-44ec-b197-631074c4d590
  - macro: plane_orientation_patient
    usage: C
    required_if: not (has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator == "SLIDE_CORNER") and ((absent(frame.PlanePositionSlideSequence) and absent(top.ImageOrientationSlide) and absent(top.TotalPixelMatrixRows) and absent(top.ContainerIdentifier) and ((has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator not in ("CORNEAL_VERTEX_R", "CORNEAL_VERTEX_L")) or group_present(plane_position_patient) or group_present(plane_orientation_patient))) or fact(patient_coordinates))
    otherwise: unknown
    sentence: 55ca32ed71e0
    origin: reading
    paragraph: para_95a377b3-2c19-4b2f-9e0b-0f8b7eaccdcd
  - macro: plane_position_slide
    usage: C
    required_if: (top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")
    otherwise: top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)
    sentence: a3791412b316
    origin: reading
    paragraph: para_76b3bef2-fc82-439b-8872-2ab3338d58f8
  - macro: referenced_image
    usage: U
    paragraph: para_6507bf5f-b78b-4e2c-a4b2-47d732739943
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_b35be938-40fa-4c34-8f63-e774d1277a35
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_7c9d1211-317b-4a79-87c8-e212d8b31c39
  - macro: cardiac_synchronization_macro
    usage: U
    paragraph: para_86222e7e-1b93-4710-bcfa-1d89c56b400a
  - macro: frame_anatomy
    usage: U
    paragraph: para_bc869c25-c3d1-4fde-b9f3-55bee08d47d7
  - macro: identity_pixel_value_transformation
    usage: M
    paragraph: para_af7fb323-8d24-4a3b-934b-65cb07568357
  - macro: frame_voi_lut_with_lut
    usage: M
    paragraph: para_c87ecba9-53b1-4120-ab8d-caaa5e6664fc
  - macro: real_world_value_mapping_macro
    usage: M
    paragraph: para_4f1c5b2b-53cb-4e5e-ac06-cfbf13a43761
  - macro: contrast_bolus_usage
    usage: U
    paragraph: para_9c559f65-f59b-47fa-bbdb-cc7b26457cad
  - macro: respiratory_synchronization_macro
    usage: U
    paragraph: para_31a80d9c-4d83-48dc-a424-1f197ac15ae6
  - macro: stored_value_color_range
    usage: C
    required_if: top.PixelPresentation == "COLOR_RANGE"
    otherwise: unknown
    sentence: 03961bab902f
    paragraph: para_309f299b-44db-4b75-b15c-95581321131d
  - macro: parametric_map_frame_type
    usage: M
    paragraph: para_876e179a-e2a5-45f6-a575-0e42d03a2df3
  - macro: unassigned_shared_converted_attributes
    usage: U
    side: shared
    paragraph: para_468ff6d7-3fc8-42ae-9b7a-db5b61cefee6
  - macro: unassigned_per_frame_converted_attributes
    usage: U
    side: per_frame
    paragraph: para_1d74ed25-7589-4e62-8451-76b6671c7c5b
