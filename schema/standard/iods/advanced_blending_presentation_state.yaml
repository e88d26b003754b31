# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Advanced Blending Presentation State
table: A.33.7-1
section: A.33.7.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_dab6de70-cf79-423b-9bff-d805d0bf7d27
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_b19dee72-13d1-40f5-a0d8-26e4f3ad3dfa
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_63d92ad6-c3c3-45b7-a5de-7bccd0db3dac
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_a192d52f-690b-412e-b392-b8697401dbe2
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_a76b8718-7cd9-4360-8efc-178772908147
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_15afd171-2a8f-48ad-bbdc-604c469cbe10
  - module: presentation_series
    entity: Series
    usage: M
    paragraph: para_c546391f-ad0e-4fd9-98b5-5ba2223200f2
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_8da6d88c-ded2-4f72-8c26-0285a5728e7a
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_3492e6f7-989a-4694-b7c8-42c69a40d71c
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_3fdd9b69-1af5-4b96-8665-c36ca44d75ca
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_bb0c04bc-1f77-4fa8-ba94-2bc657f204fb
  - module: presentation_state_identification
    entity: Presentation State
    usage: M
    paragraph: para_767748d1-7c52-499d-9bbb-e8859a86340f
  - module: advanced_blending_presentation_state
    entity: Presentation State
    usage: M
    paragraph: para_bb927701-738f-407b-bef6-6442c9b47661
  - module: advanced_blending_presentation_state_display
    entity: Presentation State
    usage: M
    paragraph: para_9682f8ec-c8d6-4f4a-9a44-1b24030e6c17
  - module: displayed_area
    entity: Presentation State
    usage: U
    paragraph: para_d9d7b19f-02ff-4fbd-847c-cb3f574b17b1
  - module: graphic_annotation
    entity: Presentation State
    usage: U
    paragraph: para_73bef806-cd37-4576-9193-8245927aeecc
  - module: spatial_transformation
    entity: Presentation State
    usage: C
    required_if: fact(rotated_or_flipped)
    sentence: d202763c3ab9
    paragraph: para_c5ed74e6-a06a-44a3-a874-1830028e9d80
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: module_present(graphic_annotation)
    sentence: f02c332ff5ac
    paragraph: para_e5d31a7e-3301-4f14-8272-a24e223cf24d
  - module: graphic_group
    entity: Presentation State
    usage: U
    paragraph: para_a6d5dfab-83e4-4b9c-9ea2-3416ef1338d0
  - module: icc_profile
    entity: Presentation State
    usage: M
    paragraph: para_7f22a849-76ca-4285-b157-e61249c73957
  - module: common_instance_reference
    entity: Presentation State
    usage: M
    paragraph: para_3d9bfd7b-a07e-4c3f-8026-94a1ccf6c42c
  - module: specimen
    entity: Presentation State
    usage: U
    paragraph: para_b7f67e23-fc31-4f39-9a77-b0c9c000b226
  - module: sop_common
    entity: Presentation State
    usage: M
    paragraph: para_d3b704d5-093d-482f-98e9-a2f4e0b56de6
