# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Grayscale Softcopy Presentation State
table: A.33.1-1
section: A.33.1.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_78a926a4-766e-44e8-91c2-045b01796267
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_264b7c14-ebdd-4196-bebb-aabe6a8935ce
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_8116ce11-0757-4054-a2f9-8d2b83012114
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_21c7c346-5ff4-465d-a968-086f6cf1c84e
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_7db3dd75-bcfb-4591-a223-4f909ff26e2a
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_8a247ecc-4b79-4e21-8ab5-b088bea3fc6a
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_9a35a324-5337-4c0f-80a2-4eb3054bcf3f
  - module: presentation_series
    entity: Series
    usage: M
    paragraph: para_bdaa1d0f-fee3-44cd-afb2-ab9b4d641b66
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c4673bcf-3aac-48d3-9cd3-1070305f0ca1
  - module: presentation_state_identification
    entity: Presentation State
    usage: M
    paragraph: para_bf60cd86-93f3-489b-8fe2-d9b7bccc6f2a
  - module: presentation_state_relationship
    entity: Presentation State
    usage: M
    paragraph: para_0a916fdf-d11a-4a5b-a1a2-617713014ecb
  - module: presentation_state_shutter
    entity: Presentation State
    usage: M
    paragraph: para_1cc14532-a162-4657-a334-89cb7d4c6251
  - module: presentation_state_mask
    entity: Presentation State
    usage: M
    paragraph: para_d6f6c9e3-effc-4186-a0e0-1213cc7b0c69
  - module: mask
    entity: Presentation State
    usage: C
    required_if: fact(subtraction_applied)
    sentence: 3756da241f5e
    paragraph: para_54b1c4be-246f-4809-950f-65959322da69
  - module: display_shutter
    entity: Presentation State
    usage: C
    required_if: fact(shutter_applied) and not module_present(bitmap_display_shutter)
    sentence: 4cee2527638f
    paragraph: para_fcba05c5-2bfc-41b6-9fea-ec2179cdccb0
  - module: bitmap_display_shutter
    entity: Presentation State
    usage: C
    required_if: fact(shutter_applied) and not module_present(display_shutter)
    sentence: c8a950dc4943
    paragraph: para_f4c860e1-dc21-45c0-ab78-f72a20d99d0d
  - module: overlay_plane
    entity: Presentation State
    usage: C
    required_if: fact(overlay_applied) or module_present(bitmap_display_shutter)
    sentence: e5f1c2d9058e
    paragraph: para_6b604a4b-083e-42a4-b099-a26285b0ec6d
  - module: overlay_activation
    entity: Presentation State
    usage: C
    required_if: fact(overlay_shown)
    sentence: 781eca806375
    paragraph: para_cbfecbec-d016-490b-a9c4-61b0f9eaab24
  - module: displayed_area
    entity: Presentation State
    usage: M
    paragraph: para_a5615053-3b14-4bdf-a3cd-7c1f73a55b60
  - module: graphic_annotation
    entity: Presentation State
    usage: C
    required_if: fact(graphics_applied)
    sentence: d49f8817c70e
    paragraph: para_7387141b-aaaa-4e80-8689-0da64cdda7f2
  - module: spatial_transformation
    entity: Presentation State
    usage: C
    required_if: fact(rotated_or_flipped)
    sentence: 232b5e80308a
    paragraph: para_bc228e08-61e1-4749-ac7c-725a59047a62
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: fact(graphics_or_overlays_applied)
    sentence: 115f61d2bace
    paragraph: para_db9b0565-f326-4322-a5ce-4419816d4841
  - module: graphic_group
    entity: Presentation State
    usage: U
    paragraph: para_4b4ce54c-2b31-4067-9d53-d37052d891cb
  - module: modality_lut
    entity: Presentation State
    usage: C
    required_if: fact(modality_lut_applied)
    sentence: 6a73b4137c54
    paragraph: para_ea3ec44d-6d67-4d9c-bfee-cb33d0a33e95
  - module: softcopy_voi_lut
    entity: Presentation State
    usage: C
    required_if: fact(voi_lut_applied)
    sentence: d620c5b72d65
    paragraph: para_05cd4829-7779-4e9e-b63d-516b0747ad53
  - module: softcopy_presentation_lut
    entity: Presentation State
    usage: M
    paragraph: para_93b8fd68-7cbd-4342-b12a-b2baa1f3b4c0
  - module: specimen
    entity: Presentation State
    usage: U
    paragraph: para_20c1ed2d-cde4-430f-8c49-76a6a43579fa
  - module: sop_common
    entity: Presentation State
    usage: M
    paragraph: para_dd73ebe0-361b-4240-b43b-7380bc975cad
