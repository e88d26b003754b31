# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: XA/XRF Grayscale Softcopy Presentation State
table: A.33.6-1
section: A.33.6.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_c4066b42-aba7-429e-8736-61bd9faf6e74
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_a7ab40f0-8c2a-401d-aecd-1cef6b8a5461
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_292814b7-fe7b-4839-b430-4eb790216d88
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_68e605d5-db17-40c4-acf4-a53df04e26c3
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_fbc61044-4f2c-4588-b545-90c9f5b497eb
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_630c30e3-53ff-46d8-bb38-c6707a5aaf24
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_5e80436c-8cfb-4c32-8ea4-ea93fc1022f1
  - module: presentation_series
    entity: Series
    usage: M
    paragraph: para_22294303-bfad-40b5-b66f-8fb949d15b96
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_0e199b94-fa6e-4045-b13a-1e3e12697b13
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_b0d7d6c6-5a41-4e32-aa7d-770557b40adf
  - module: presentation_state_identification
    entity: Presentation State
    usage: M
    paragraph: para_4ef16f36-4945-4f89-a24e-46bc9d3ec6ea
  - module: presentation_state_relationship
    entity: Presentation State
    usage: M
    paragraph: para_b9e13b8e-b152-427d-84a7-cc61a9927e38
  - module: presentation_state_shutter
    entity: Presentation State
    usage: M
    paragraph: para_500b7e59-ec34-471e-b947-5a46b0375296
  - module: bitmap_display_shutter
    entity: Presentation State
    usage: C
    required_if: fact(shutter_applied) and not module_present(xa_xrf_presentation_state_shutter)
    sentence: aa1247948404
    paragraph: para_afdf5714-2dee-47c8-8d65-ee3cf6d6dc75
  - module: overlay_plane
    entity: Presentation State
    usage: C
    required_if: fact(overlay_applied) or module_present(bitmap_display_shutter)
    sentence: e5f1c2d9058e
    paragraph: para_7f870624-d3ab-419f-a45d-c178eae5fab1
  - module: overlay_activation
    entity: Presentation State
    usage: C
    required_if: fact(overlay_shown)
    sentence: 781eca806375
    paragraph: para_48d0d265-af2e-4872-aa9e-745862952055
  - module: displayed_area
    entity: Presentation State
    usage: M
    paragraph: para_203c7b0f-a77b-4600-aa9c-44e7fb3e1e05
  - module: graphic_annotation
    entity: Presentation State
    usage: C
    required_if: fact(graphics_applied)
    sentence: d49f8817c70e
    paragraph: para_bddaa1be-a91e-43df-904f-aa7536fb1e0c
  - module: spatial_transformation
    entity: Presentation State
    usage: C
    required_if: fact(rotated_or_flipped)
    sentence: 232b5e80308a
    paragraph: para_cfae4937-3edb-4f09-8574-8b93dff07f98
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: fact(graphics_or_overlays_applied)
    sentence: 115f61d2bace
    paragraph: para_e40ba0d2-e278-4f7f-9f40-37e4ccb12cfa
  - module: softcopy_voi_lut
    entity: Presentation State
    usage: C
    required_if: fact(voi_lut_applied)
    sentence: d620c5b72d65
    paragraph: para_447706a9-8f46-4802-b68c-70ab57957a26
  - module: xa_xrf_presentation_state_mask
    entity: Presentation State
    usage: C
    required_if: fact(subtraction_applied)
    sentence: eb8f85d59281
    paragraph: para_6d1ffa56-f0a9-4808-9e81-b07cbd7a194c
  - module: xa_xrf_presentation_state_shutter
    entity: Presentation State
    usage: C
    required_if: fact(shutter_applied) and not module_present(bitmap_display_shutter)
    sentence: 4cee2527638f
    paragraph: para_bd50e582-7470-45f3-9b49-fef38407ca81
  - module: xa_xrf_presentation_state_presentation
    entity: Presentation State
    usage: C
    required_if: fact(display_preference_given)
    sentence: c28387a57891
    paragraph: para_6b706d68-6868-44ae-9896-8a65772ce51f
  - module: softcopy_presentation_lut
    entity: Presentation State
    usage: M
    paragraph: para_059e7df1-6715-4a8e-8f6f-5ff387622642
  - module: specimen
    entity: Presentation State
    usage: U
    paragraph: para_10a1cbbe-41de-42b1-aab6-71d1b7e61b18
  - module: sop_common
    entity: Presentation State
    usage: M
    paragraph: para_3c142460-720c-46ff-9f0e-513f93e30c41
