# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Variable Modality LUT Softcopy Presentation State
table: A.33.8-1
section: A.33.8.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_3e257eed-3f3c-4e8f-841a-28f279af8676
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_4e29fade-df17-4b9b-ac3f-8d067eb39b17
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_d3d53bd9-5e31-4769-9304-f341a1006060
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_e39440c3-00f3-4870-8972-1622d003cbb7
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_06c1fda8-efd1-415f-a07b-b72badca8ba9
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_a8b5a41b-4a06-4be3-881a-37f567f60d26
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_3b1e45c8-942e-45c2-94bb-e49a3e4eff8f
  - module: presentation_series
    entity: Series
    usage: M
    paragraph: para_cc57fbaf-8a98-4d01-b1ee-8ed072538d0f
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_f81da89c-76cd-486e-ae89-baf10712e2fa
  - module: presentation_state_identification
    entity: Presentation State
    usage: M
    paragraph: para_eb5108e0-e5aa-4a72-b85a-0e748599fe76
  - module: presentation_state_relationship
    entity: Presentation State
    usage: M
    paragraph: para_79336b4c-4e10-4bdc-be94-ddbc9bbb6e08
  - module: presentation_state_shutter
    entity: Presentation State
    usage: M
    paragraph: para_f135e8ed-0c8b-4980-90de-1b827bf74cd7
  - module: presentation_state_mask
    entity: Presentation State
    usage: M
    paragraph: para_0beea687-0bdd-4209-a101-bb40e0dc529e
  - module: mask
    entity: Presentation State
    usage: C
    required_if: fact(subtraction_applied)
    sentence: 3756da241f5e
    paragraph: para_70c4f68b-7268-4531-b457-b37f198de4a2
  - module: display_shutter
    entity: Presentation State
    usage: C
    required_if: fact(shutter_applied) and not module_present(bitmap_display_shutter)
    sentence: 4cee2527638f
    paragraph: para_a47ee447-6524-4a23-b728-40dafcb13f1f
  - module: bitmap_display_shutter
    entity: Presentation State
    usage: C
    required_if: fact(shutter_applied) and not module_present(display_shutter)
    sentence: c8a950dc4943
    paragraph: para_d3a8c0ce-35ec-428a-8b5c-dfbfde79af40
  - module: overlay_plane
    entity: Presentation State
    usage: C
    required_if: fact(overlay_applied) or module_present(bitmap_display_shutter)
    sentence: e5f1c2d9058e
    paragraph: para_a66029ca-4119-4453-ac3b-56757da55e58
  - module: overlay_activation
    entity: Presentation State
    usage: C
    required_if: fact(overlay_shown)
    sentence: 781eca806375
    paragraph: para_35e22706-3b7c-4ed2-9196-c40e83cf0af4
  - module: displayed_area
    entity: Presentation State
    usage: M
    paragraph: para_da46fb9d-340d-4ffb-b28b-e01becb74137
  - module: graphic_annotation
    entity: Presentation State
    usage: C
    required_if: fact(graphics_applied)
    sentence: d49f8817c70e
    paragraph: para_2acc1da9-c07d-4022-9d62-d0c72565b112
  - module: spatial_transformation
    entity: Presentation State
    usage: C
    required_if: fact(rotated_or_flipped)
    sentence: 232b5e80308a
    paragraph: para_faaf1694-70ae-419b-aa79-e8650cdbfd0e
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: fact(graphics_or_overlays_applied)
    sentence: 115f61d2bace
    paragraph: para_dae31dd5-94c0-4f1e-b91d-d101ee0eceb6
  - module: graphic_group
    entity: Presentation State
    usage: U
    paragraph: para_bd2cd700-c779-4db2-b42e-c8aad2598fa6
  - module: variable_modality_lut
    entity: Presentation State
    usage: C
    required_if: fact(modality_lut_applied)
    sentence: 6a73b4137c54
    paragraph: para_34249527-b887-4da3-b493-99cf517aa440
  - module: softcopy_voi_lut
    entity: Presentation State
    usage: C
    required_if: fact(voi_lut_applied)
    sentence: d620c5b72d65
    paragraph: para_10977f29-4a70-41d1-b889-34cb925a55b2
  - module: softcopy_presentation_lut
    entity: Presentation State
    usage: C
    required_if: absent(top.RedPaletteColorLookupTableDescriptor)
    otherwise: unknown
    sentence: 37c26f544f3d
    origin: reading
    paragraph: para_3717fad8-fcee-4a4d-9e32-5c471d3a8548
  - module: icc_profile
    entity: Presentation State
    usage: C
    required_if: present(top.RedPaletteColorLookupTableDescriptor)
    otherwise: unknown
    sentence: 25ffd2b66991
    origin: reading
    paragraph: para_b056c073-4291-4b9d-949a-64e6508f8a51
  - module: specimen
    entity: Presentation State
    usage: U
    paragraph: para_21472c00-6eb4-47d3-95b9-b9e52e74a1f6
  - module: sop_common
    entity: Presentation State
    usage: M
    paragraph: para_7d47262e-2167-4d68-8430-3ffdd8199e59
