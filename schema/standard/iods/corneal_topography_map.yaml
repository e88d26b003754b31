# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Corneal Topography Map
table: A.73.3-1
section: A.73.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_65856af6-99e1-4c2e-b633-87996c1a33a7
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_c4a0851b-28de-455e-84df-c794f602c892
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_179bdaee-7544-4c6b-951e-a5ad72b19fec
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_8db13bf7-da65-4d85-a926-a52ece62f692
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_9e475c89-b853-4cb3-817b-ffce706c30fb
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_a9f06acc-eb22-45d9-9094-caf7a670b960
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_92505fd2-67a8-4234-b31a-923ec772aac2
  - module: corneal_topography_map_series
    entity: Series
    usage: M
    paragraph: para_f2e6b68c-e57b-4afd-8f27-e54fcea074e4
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_ee4d15db-a6cf-4582-aacc-81f2f7b815ea
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_1a906b92-73e0-4269-8478-571ae2336719
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_f9f71c7b-36f9-4c11-8462-f32a02153b6c
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_bcdf57ff-a1fb-42b3-be4d-e3a2c9f89e97
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_920d4cf9-9073-4e4a-b287-ef9de391d2a5
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_657a4463-9105-4d7d-b24d-697ff154034b
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_90388064-f7b5-454f-b1fb-1da14208f19b
  - module: palette_color_lookup_table
    entity: Image
    usage: M
    paragraph: para_4d75f134-826e-4bac-9e1e-5e01a722cf67
  - module: corneal_topography_map_image
    entity: Image
    usage: M
    paragraph: para_7c2da9c7-0bae-4103-8a5d-dca86fa2aa75
  - module: corneal_topography_map_analysis
    entity: Image
    usage: M
    paragraph: para_dc888f16-bed9-44b9-9b10-a519f48bc4a0
  - module: ophthalmic_photography_acquisition_parameters
    entity: Image
    usage: M
    paragraph: para_c2db68b8-05ef-49bb-8ea8-570154d5f64b
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_61806ac7-b51b-4486-be3a-dcf5f56c7781
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_aca6c262-e756-4664-97e3-ed83866d72d3
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_574eebd5-7dca-4927-8184-dc0a7a5090c5
