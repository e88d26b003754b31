# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Angiographic Image
table: A.14-1
section: A.14.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_c77c77ef-25fd-436c-ab07-ac6f7efb5b0f
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_074c0352-a182-45d3-917c-9e28330e1c81
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_6df8bb1b-84f3-4d83-88ab-77e2b7bac240
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_dad77a4f-7ea5-48a1-9f72-c493f7ca0439
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_a97ddd5f-e956-4a90-877c-21e61c8d41fa
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_eff40873-2e14-4065-8a58-312701e089d6
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_1ea00286-53ec-44c1-a77e-3239d36d7a7c
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_fd2f96b0-0749-46bc-aaa7-a4283b3eb7d0
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_b1aca8f4-84f5-43fc-a632-9133f5c5b468
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_bc7ec4e7-2023-476b-9153-9f18e957622f
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_3b3afdd3-660e-4261-8af8-876ef6a2b9da
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_9526e686-19e9-44e4-bc37-71e6e4c65f42
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_f1b8068a-8454-4fab-8bf2-06da35dc062e
  - module: contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 760834c116c5
    paragraph: para_a735bb10-c628-4519-8658-ce14e1aa520f
  - module: cine
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1 and fact(frames_in_time_order)
    otherwise: allowed
    sentence: 20cadf71a7d7
    origin: reading
    paragraph: para_5838bd8f-178c-485a-b3e8-75ead8777b5e
  - module: multi_frame
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1 and fact(frames_in_time_order)
    otherwise: allowed
    sentence: 20cadf71a7d7
    origin: reading
    paragraph: para_e44767b7-0737-442c-9e88-d880d9ef3d96
  - module: frame_pointers
    entity: Image
    usage: U
    paragraph: para_3c06ab6f-80e9-46f7-93e0-1f63d4d8d1a6
  - module: mask
    entity: Image
    usage: C
    required_if: fact(subtraction_possible)
    sentence: dccdd1ae350a
    paragraph: para_da8b9ce6-b10f-43cb-ad7e-37d82d169822
  - module: display_shutter
    entity: Image
    usage: U
    paragraph: para_3e077ee9-8986-4e67-88fd-4e0c68093fae
  - module: device
    entity: Image
    usage: U
    paragraph: para_84446783-f3b9-4a5e-a704-d6b3ab29de22
  - module: intervention
    entity: Image
    usage: U
    paragraph: para_e081740e-eb91-4ca5-ad03-0cced1ffe736
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_4d3d7f50-ee88-470f-bee1-96d502150dc6
  - module: x_ray_image
    entity: Image
    usage: M
    paragraph: para_763da87c-182a-413a-be67-d442990d5ca0
  - module: x_ray_acquisition
    entity: Image
    usage: M
    paragraph: para_61bf5bb3-5aef-41dd-9ab9-86c6c0017726
  - module: x_ray_collimator
    entity: Image
    usage: U
    paragraph: para_a0595d50-188f-4126-b0e4-090a562739e6
  - module: x_ray_table
    entity: Image
    usage: C
    required_if: fact(table_moves)
    otherwise: allowed
    sentence: 71bd76b20067
    paragraph: para_a093c326-c7f9-4871-a9ff-238f51789d3d
  - module: xa_positioner
    entity: Image
    usage: M
    paragraph: para_fb686d37-dc70-4f6c-9d3d-2c7864173460
  - module: dx_detector
    entity: Image
    usage: U
    paragraph: para_5999d5dd-ae2f-4ed9-8224-1e1fa41bd345
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_83af45df-ab0e-4bdf-b4e8-067e87cc23b9
  - module: multi_frame_overlay
    entity: Image
    usage: C
    required_if: fact(overlay_has_frames)
    sentence: 08880226c091
    origin: reading
    paragraph: para_da3fa171-4953-4df5-9cc5-358850b8d05a
  - module: modality_lut
    entity: Image
    usage: C
    required_if: PixelIntensityRelationship == "LOG"
    otherwise: PixelIntensityRelationship == "DISP"
    sentence: 2cf62e2c65b6
    paragraph: para_411c3c2d-cbe8-44cb-b898-e6172ad7dfd3
  - module: voi_lut
    entity: Image
    usage: U
    paragraph: para_b423ba40-9dd4-4b3d-bb0d-327dc51da989
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_84e39c71-dbaf-4abd-8c5f-04f2e31a80b6
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_e2359b9e-46ba-4088-a5ab-5beb6811d54c
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_7da67bb1-cc84-4971-bf5b-fc8b7b9e9c0b
