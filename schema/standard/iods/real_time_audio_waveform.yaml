# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Real-Time Audio Waveform
table: A.34.11-1
section: A.34.11.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_f9556386-cac2-4486-8f95-e0cf972629ae
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_d3d1f618-9c01-42e0-83a4-69ee76df132b
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_91f5e7df-2d39-48e3-97bc-94db9c9d5c32
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_4f5e21c1-68fa-4c12-bf44-11e14c700633
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_85978df9-d134-4b3e-a4dc-cea179b0114b
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_863a9076-ec54-4625-a1e7-3fd608fbe31a
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_7a0e2650-73da-44c2-8eb9-e1af408083b5
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_00a7fed7-df33-475e-aa9a-595689a168e3
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_588db5b2-e3f3-47f8-99ca-f443507d81af
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_2b16f663-93f5-4819-a5a0-9d6353e9599b
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_fda9eb49-ae4e-44ca-87ed-705db7ebb4d6
  - module: real_time_bulk_data_flow
    entity: Waveform
    usage: M
    paragraph: para_501ea41e-7f53-4323-ad51-5a73ad9c7837
  - module: acquisition_context
    entity: Waveform
    usage: M
    paragraph: para_c70253f5-422f-482d-aae1-46f085dd67ed
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_0e0f86bc-3909-431d-a194-a95676ac603d
  - module: current_frame_functional_groups
    entity: Waveform
    usage: M
    paragraph: para_49bd56a6-b467-4cfc-92b9-2b7d39da94b0
groups_table: A.34.11-2
groups:
  - macro: time_of_frame
    usage: M
    side: per_frame
    paragraph: para_01927fe1-d951-41e3-bb1e-a93d7aa6fdd0
