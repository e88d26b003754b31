# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Radiofluoroscopic Image
table: A.16-1
section: A.16.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_86e6d11b-8b75-4f09-96a8-fff42c832a48
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_72f53126-f940-4737-940b-59178ee7478c
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_062eab3a-b322-44d7-a3a5-85c2df71cbc2
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_fe43876e-178d-4d54-87ff-76581de6d366
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_8a24f4c8-7b34-4003-b3cf-d6ccd94ec9f3
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_4fbe520f-7858-4c67-bfee-0c291ae3ec78
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_d6e738f8-1032-44b0-afc3-a868d6f95fb3
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_f0de54b9-dc7d-4d84-a144-2a256186f8de
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_8d3e6c63-832e-4bbc-8db4-014b54000f38
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_e6f2f94e-11db-48c4-968d-e7579b52300e
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_067ceb00-f2b4-4f0f-83e5-f7f951fd0bf7
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_40b0c87f-e1be-479c-8d6e-3807bfee1da9
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_1683b784-5aef-4876-be1b-927c974f7bae
  - module: contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 760834c116c5
    paragraph: para_47fc13c8-f57e-4cff-8c71-624bda0c25da
  - module: cine
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1 and fact(frames_in_time_order)
    otherwise: allowed
    sentence: 20cadf71a7d7
    origin: reading
    paragraph: para_750e3866-6c17-4711-808c-e3ab6c0b61e2
  - module: multi_frame
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1 and fact(frames_in_time_order)
    otherwise: allowed
    sentence: 20cadf71a7d7
    origin: reading
    paragraph: para_7fd4bb2d-f868-49e6-9c15-57cfcf6cf896
  - module: frame_pointers
    entity: Image
    usage: U
    paragraph: para_d3d0b480-3d17-4c51-ad4a-3e2cf727f3e2
  - module: mask
    entity: Image
    usage: C
    required_if: fact(subtraction_possible)
    sentence: dccdd1ae350a
    paragraph: para_3c40a994-bb71-41ea-b121-eeec899d5f82
  - module: display_shutter
    entity: Image
    usage: U
    paragraph: para_0bd95836-568f-42d2-899e-0c479432d377
  - module: device
    entity: Image
    usage: U
    paragraph: para_0e091f40-23ec-4f23-ac89-312fbcd6f93a
  - module: intervention
    entity: Image
    usage: U
    paragraph: para_c77863e8-cc14-4df5-a1da-a41576943803
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_adcbeb6b-e160-4ac1-a5b6-72077e0a0498
  - module: x_ray_image
    entity: Image
    usage: M
    paragraph: para_99ec29fc-2638-4ff0-abdc-e0e422424cdf
  - module: x_ray_acquisition
    entity: Image
    usage: M
    paragraph: para_6f39fbbd-36d8-4658-ae77-462d19cde10d
  - module: x_ray_collimator
    entity: Image
    usage: U
    paragraph: para_e0126c24-5e00-4742-9153-38bb36b67f91
  - module: x_ray_table
    entity: Image
    usage: U
    paragraph: para_cbab0d64-3d53-4ea4-b43e-7b57e8bc8d3d
  - module: xrf_positioner
    entity: Image
    usage: U
    paragraph: para_c28f2b72-48f7-4a94-a2e7-0bb920a29508
  - module: x_ray_tomography_acquisition
    entity: Image
    usage: C
    required_if: ScanOptions == "TOMO"
    sentence: f00ca0d1629e
    paragraph: para_0f517020-2b8a-42c8-8b2b-98fe961367e7
  - module: dx_detector
    entity: Image
    usage: U
    paragraph: para_aa22cf44-5a6b-4885-8f89-5fec0291fe39
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_f998fd00-7b53-4a04-861d-23735a1ca0c1
  - module: multi_frame_overlay
    entity: Image
    usage: C
    required_if: fact(overlay_has_frames)
    sentence: 08880226c091
    origin: reading
    paragraph: para_ee9e76b4-74d5-468f-956d-4ff8e6ea0602
  - module: modality_lut
    entity: Image
    usage: C
    required_if: PixelIntensityRelationship == "LOG"
    otherwise: PixelIntensityRelationship == "DISP"
    sentence: 2cf62e2c65b6
    paragraph: para_49531024-f095-40c5-ac71-79699cb9db5b
  - module: voi_lut
    entity: Image
    usage: U
    paragraph: para_d43f961b-721f-43b0-82d0-cc36b68730fe
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_612bd663-1da4-461b-a66c-9d6a170f1094
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_41a15639-3544-4628-ab77-e75455102c64
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_d10161c2-9e0a-40db-b42a-984584531ba7
