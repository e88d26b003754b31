# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Pseudo-Color Softcopy Presentation State
table: A.33.3-1
section: A.33.3.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_fd06af84-b6fe-4dcb-a44f-acfa0dfe7ca7
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_d2c959cc-54b6-4102-8de1-cfed1ef382ea
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_bb313ede-8f43-4567-9781-2ce1113dbfab
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_da1573b5-1d0e-488f-ac4e-0b79916e2cda
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_55b85e55-c057-4b29-997d-1878fbe7f0e4
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_31f6ed9c-89a6-41a4-a56d-1f2e4bbdca1c
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_8f1327e9-70ba-4ccf-a925-fcd669319311
  - module: presentation_series
    entity: Series
    usage: M
    paragraph: para_e0c21b4b-92e7-4322-b865-f6f17cf36215
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_64d366a3-ea7f-48b0-914a-6e1e60637013
  - module: presentation_state_identification
    entity: Presentation State
    usage: M
    paragraph: para_15a4a50c-ce9a-4080-af31-25e98941b527
  - module: presentation_state_relationship
    entity: Presentation State
    usage: M
    paragraph: para_6fa840be-d30c-4409-864e-e14277c9f615
  - module: presentation_state_shutter
    entity: Presentation State
    usage: M
    paragraph: para_9776e3b0-516a-4782-aebe-7ca197358341
  - module: presentation_state_mask
    entity: Presentation State
    usage: M
    paragraph: para_dc14ac49-cbc4-4441-b2c4-1a50180dad2d
  - module: mask
    entity: Presentation State
    usage: C
    required_if: fact(subtraction_applied)
    sentence: 3756da241f5e
    paragraph: para_466e320f-1a80-42c2-a834-033ba19881aa
  - module: display_shutter
    entity: Presentation State
    usage: C
    required_if: fact(shutter_applied) and not module_present(bitmap_display_shutter)
    sentence: 4cee2527638f
    paragraph: para_b0906157-018c-4e2c-8523-7be3ee236830
  - module: bitmap_display_shutter
    entity: Presentation State
    usage: C
    required_if: fact(shutter_applied) and not module_present(display_shutter)
    sentence: c8a950dc4943
    paragraph: para_f2d85aba-0221-4008-8a2e-437cd929d4da
  - module: overlay_plane
    entity: Presentation State
    usage: C
    required_if: fact(overlay_applied) or module_present(bitmap_display_shutter)
    sentence: e5f1c2d9058e
    paragraph: para_fa2a98dd-7138-4bc1-a7e1-7dd16bf37e2e
  - module: overlay_activation
    entity: Presentation State
    usage: C
    required_if: fact(overlay_shown)
    sentence: 781eca806375
    paragraph: para_2b655e5d-1a37-4ba1-9d2e-86abc7d4e785
  - module: displayed_area
    entity: Presentation State
    usage: M
    paragraph: para_615cf3c0-322c-4c71-b90a-308b3c18e2db
  - module: graphic_annotation
    entity: Presentation State
    usage: C
    required_if: fact(graphics_applied)
    sentence: d49f8817c70e
    paragraph: para_c777ed1a-3c64-44c1-ae80-ffd5cb4ac390
  - module: spatial_transformation
    entity: Presentation State
    usage: C
    required_if: fact(rotated_or_flipped)
    sentence: 232b5e80308a
    paragraph: para_a4491c70-c441-488d-ba08-861fdb8e33cf
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: fact(graphics_or_overlays_applied)
    sentence: 115f61d2bace
    paragraph: para_029deb6f-3a85-49b5-9e41-ff8b8d2af37d
  - module: graphic_group
    entity: Presentation State
    usage: U
    paragraph: para_d953992b-026a-4359-aece-1d60adfd121e
  - module: modality_lut
    entity: Presentation State
    usage: C
    required_if: fact(modality_lut_applied)
    sentence: 6a73b4137c54
    paragraph: para_a883c56a-6201-463e-a9f8-df8ccf631d58
  - module: softcopy_voi_lut
    entity: Presentation State
    usage: C
    required_if: fact(voi_lut_applied)
    sentence: d620c5b72d65
    paragraph: para_6775fa2d-9276-4a03-838f-00ce8d81ec7b
  - module: palette_color_lookup_table
    entity: Presentation State
    usage: M
    paragraph: para_9d7289c9-6f20-4491-8a54-4a6d4b6d7d99
  - module: icc_profile
    entity: Presentation State
    usage: M
    paragraph: para_7ac819de-a3f2-4292-9810-787a04783ef6
  - module: specimen
    entity: Presentation State
    usage: U
    paragraph: para_faccda73-b584-45bc-83d8-05ac1d94d781
  - module: sop_common
    entity: Presentation State
    usage: M
    paragraph: para_26826516-b0e4-48aa-ba9d-8e67be2bf4c7
