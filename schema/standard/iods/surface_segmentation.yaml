# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Surface Segmentation
table: A.57-1
section: A.57.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_60991698-8659-4d77-ba15-737d648e82ba
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_377a23b4-27bd-4f86-aba8-fbfb7966fcb7
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_1a1fd949-0595-4e66-92b0-99a8e025ebc8
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_077f2686-8841-4916-8eb8-92b04548f458
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_872c1637-21d1-43f6-b381-c0988c4b352a
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_f16bb466-f40e-4de8-9046-d20f66871408
  - module: segmentation_series
    entity: Series
    usage: M
    paragraph: para_aaa8f75c-ae03-466f-9085-a3a0890420cb
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_4f1c520c-77d2-4839-9734-d7e372f8c4a8
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_8844296d-7644-4a8f-802b-e1b8a83e7f13
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c256d097-f3c3-482c-9e57-6bb33e2e271a
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_47add1a5-e4bd-44df-ba69-a3c417958e27
  - module: surface_segmentation
    entity: Surface
    usage: M
    paragraph: para_a144dfed-7b41-4786-91b4-8022f4a9b4ce
  - module: surface_mesh
    entity: Surface
    usage: M
    paragraph: para_deb0ef9a-16f8-4a12-a066-3a65bf590048
  - module: common_instance_reference
    entity: Surface
    usage: C
    required_if: fact(derived_from_instances)
    sentence: dd26662f41ae
    paragraph: para_56ceb62d-951e-4c0a-8f22-b6f3ee754071
  - module: general_reference
    entity: Surface
    usage: U
    paragraph: para_356eaa52-855c-41b2-9612-08516f4bef16
  - module: sop_common
    entity: Surface
    usage: M
    paragraph: para_1b2d5375-8093-40cd-9899-38f1195bc68c
