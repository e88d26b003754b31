# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Optical Coherence Tomography En Face Image
table: A.83-1
section: A.83.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_58d56d31-8d77-4edf-a6f5-c08716c2b626
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_e634c814-fcbe-418c-933b-ae6ca305b77c
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_41935322-ace1-4991-8472-358695bea316
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_029888c1-4d3a-478a-9130-b06efe36b2c1
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_c01a86a7-69ea-4f60-a487-d8db10b2623b
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_06a824f1-557d-4082-9703-44d8dddfff26
  - module: ophthalmic_tomography_en_face_series
    entity: Series
    usage: M
    paragraph: para_0b9fa457-4e15-4ded-98c0-adba321bd4bc
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_db7c3850-cb08-414f-93ad-955d29a372f4
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_25159075-766e-46ea-9b5a-20deb6164866
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_d268fcff-290d-4a07-8599-82a1fb7b103c
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_ec1abb02-8269-4ee2-88f4-1b81958e2e9a
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_aa8fd800-71b5-4acd-809a-e14b28c5469f
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_b6df517c-a7e2-4c1d-b522-3a139dabc878
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_4f03a9d7-dc2a-4080-b3c9-418d76d6f301
  - module: palette_color_lookup_table
    entity: Image
    usage: C
    required_if: PhotometricInterpretation == "PALETTE COLOR"
    sentence: e421a5a1867b
    paragraph: para_9a49fdae-258a-45f3-88ec-3d81c6dac73c
  - module: ophthalmic_optical_coherence_tomography_en_face_image
    entity: Image
    usage: M
    paragraph: para_c124c79c-e657-43d3-b062-b4af1c28cb3a
  - module: ocular_region_imaged
    entity: Image
    usage: M
    paragraph: para_68edc97b-7e8f-4705-90d9-abf9f92ad9a3
  - module: ophthalmic_optical_coherence_tomography_en_face_image_quality_rating
    entity: Image
    usage: C
    required_if: fact(quality_rated)
    sentence: f223adc6d1df
    paragraph: para_65f08d3b-143a-4109-80ce-9818db239c50
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_1514d33d-bc83-4592-8233-693a55595c1e
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_dc6cda70-84db-49bf-a60c-2aa9c4e6735a
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_c0e57218-4eec-4060-8572-3e5c5106257e
