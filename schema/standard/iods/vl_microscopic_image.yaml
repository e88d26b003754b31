# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: VL Microscopic Image
table: A.32.1-2
section: A.32.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_25a3745e-39ad-4cf2-b10a-0d85f625f14d
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_5006f8d8-904b-4a72-9bc6-057f51d2ad3a
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_dace752a-4f80-4624-865b-12e0d2285624
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_067c8fcd-a2a1-4341-817a-eb2056edcc18
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_d48fa040-cc48-4848-9d75-6654917de589
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_8ab57e1b-020a-4739-bb30-19337a6da4da
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_9e5683db-878d-4400-8800-2e8573e763e3
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_cbb3cf4b-34e0-433e-b8cc-9bf7482a263f
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_1b46c5b7-af45-4e86-a99e-7bdbe4e2b8a3
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_9b9c666f-bfdd-410d-a1aa-b2275509c4ab
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_23d493e2-b63c-4050-93be-39412a54bc87
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_6aeb7f79-0402-4f5f-8f21-041c332a5b79
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_1d1d878c-9818-478e-8f2d-d56af679d09c
  - module: device
    entity: Image
    usage: U
    paragraph: para_665bb734-b90d-4dd5-a935-cce0c3b2627a
  - module: specimen
    entity: Image
    usage: C
    required_if: fact(subject_is_specimen)
    sentence: 9192789466c9
    paragraph: para_8c4d311e-aee2-46e9-911f-92d65402a2f9
  - module: vl_image
    entity: Image
    usage: M
    paragraph: para_ee26c167-13f3-4225-bc7b-b884fb02653b
  - module: optical_path
    entity: Image
    usage: U
    paragraph: para_bc640415-90d6-4c6e-9b7a-6aaad072fcf2
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_0af5ab6b-5483-4c3c-9460-275ba3f7de7a
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_681fc025-96e1-4bec-b7d3-1011343b97bc
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_a670edd1-4ddb-469d-9842-781967355363
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_440e14b4-91f0-4f7e-b5c9-fce69810e762
