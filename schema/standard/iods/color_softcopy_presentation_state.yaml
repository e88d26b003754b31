# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Color Softcopy Presentation State
table: A.33.2-1
section: A.33.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_f6d73b56-fc4e-430d-a098-c3144f2d425d
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_e7208dd7-c257-46f5-aa23-570c5135c1b2
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_02436e66-b4fc-4c1b-a9ad-139d20161edd
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_b4edd67b-e5ad-416e-805a-2b85ec77bf25
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_1fdee4e1-32fd-485f-8a6f-0a01dcfb50d0
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_4a19465f-9a93-4236-9fd1-61ae55633e1b
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_fd7addca-622d-457c-a4d5-e16b331988af
  - module: presentation_series
    entity: Series
    usage: M
    paragraph: para_d5c6fe33-db35-4c24-9838-4fcccecc3a3d
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_1b4d79ac-1081-4474-a5aa-f9387af916a9
  - module: presentation_state_identification
    entity: Presentation State
    usage: M
    paragraph: para_1814856b-69a3-4a79-8dae-232096c57f27
  - module: presentation_state_relationship
    entity: Presentation State
    usage: M
    paragraph: para_f38e4fb8-0901-47d9-94f6-a0e9ac45a7cd
  - module: presentation_state_shutter
    entity: Presentation State
    usage: M
    paragraph: para_160c893d-35e9-45e1-b6b0-01c0e5c60c07
  - module: display_shutter
    entity: Presentation State
    usage: C
    required_if: fact(shutter_applied) and not module_present(bitmap_display_shutter)
    sentence: 4cee2527638f
    paragraph: para_65987d74-c9fb-4b05-8216-1f5b294fb347
  - module: bitmap_display_shutter
    entity: Presentation State
    usage: C
    required_if: fact(shutter_applied) and not module_present(display_shutter)
    sentence: c8a950dc4943
    paragraph: para_ab3f52fb-64fe-429b-9f3c-025eeb19cf9a
  - module: overlay_plane
    entity: Presentation State
    usage: C
    required_if: fact(overlay_applied) or module_present(bitmap_display_shutter)
    sentence: e5f1c2d9058e
    paragraph: para_d2788400-06c7-489f-aa49-d1db6246c842
  - module: overlay_activation
    entity: Presentation State
    usage: C
    required_if: fact(overlay_shown)
    sentence: 781eca806375
    paragraph: para_422e0395-4687-4eeb-98fe-bec62c1b635f
  - module: displayed_area
    entity: Presentation State
    usage: M
    paragraph: para_acdff4b2-5996-4e10-9939-47006bf8386a
  - module: graphic_annotation
    entity: Presentation State
    usage: C
    required_if: fact(graphics_applied)
    sentence: d49f8817c70e
    paragraph: para_fe46ce64-2b1f-4657-93e6-1879d64ffc04
  - module: spatial_transformation
    entity: Presentation State
    usage: C
    required_if: fact(rotated_flipped_or_magnified)
    sentence: 2b60880fedd0
    paragraph: para_c2c51cbd-b053-40db-bfc0-eeb69c48cbdf
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: fact(graphics_or_overlays_applied)
    sentence: 115f61d2bace
    paragraph: para_29df82ac-d280-41fa-a68e-c068002ee313
  - module: graphic_group
    entity: Presentation State
    usage: U
    paragraph: para_50e1697c-2251-4bfc-a9d3-de029cc1d85f
  - module: icc_profile
    entity: Presentation State
    usage: M
    paragraph: para_9c6369e9-5a08-46c4-923f-0070c8589965
  - module: specimen
    entity: Presentation State
    usage: U
    paragraph: para_4b33ef16-daa7-4c62-aa78-11e8139f53bb
  - module: sop_common
    entity: Presentation State
    usage: M
    paragraph: para_99611fb2-a165-44e1-ba5b-efe2c12edf82
