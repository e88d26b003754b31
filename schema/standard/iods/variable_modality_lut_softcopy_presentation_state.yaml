# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Variable Modality LUT Softcopy Presentation State
table: A.33.8-1
section: A.33.8.3
modules:
  - module: patient
    entity: Patient
    usage: M
  - module: clinical_trial_subject
    entity: Patient
    usage: U
  - module: general_study
    entity: Study
    usage: M
  - module: patient_study
    entity: Study
    usage: U
  - module: clinical_trial_study
    entity: Study
    usage: U
  - module: general_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: presentation_series
    entity: Series
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: presentation_state_identification
    entity: Presentation State
    usage: M
  - module: presentation_state_relationship
    entity: Presentation State
    usage: M
  - module: presentation_state_shutter
    entity: Presentation State
    usage: M
  - module: presentation_state_mask
    entity: Presentation State
    usage: M
  - module: mask
    entity: Presentation State
    usage: C
    required_if: fact(subtraction_applied)
    sentence: 3756da241f5e
  - module: display_shutter
    entity: Presentation State
    usage: C
    required_if: fact(shutter_applied) and unknown
    otherwise: unknown
    sentence: c4936a744387
    origin: reading
  - module: bitmap_display_shutter
    entity: Presentation State
    usage: C
    required_if: fact(shutter_applied) and unknown
    otherwise: unknown
    sentence: c4936a744387
    origin: reading
  - module: overlay_plane
    entity: Presentation State
    usage: C
    required_if: fact(overlay_applied) or unknown
    sentence: 8376e5ebd53a
    origin: reading
  - module: overlay_activation
    entity: Presentation State
    usage: C
    required_if: fact(overlay_shown)
    sentence: 781eca806375
  - module: displayed_area
    entity: Presentation State
    usage: M
  - module: graphic_annotation
    entity: Presentation State
    usage: C
    required_if: fact(graphics_applied)
    sentence: d49f8817c70e
  - module: spatial_transformation
    entity: Presentation State
    usage: C
    required_if: fact(rotated_or_flipped)
    sentence: 232b5e80308a
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: fact(graphics_or_overlays_applied)
    sentence: 115f61d2bace
  - module: graphic_group
    entity: Presentation State
    usage: U
  - module: variable_modality_lut
    entity: Presentation State
    usage: C
    required_if: fact(modality_lut_applied)
    sentence: 6a73b4137c54
  - module: softcopy_voi_lut
    entity: Presentation State
    usage: C
    required_if: fact(voi_lut_applied)
    sentence: d620c5b72d65
  - module: softcopy_presentation_lut
    entity: Presentation State
    usage: C
    required_if: absent(top.RedPaletteColorLookupTableDescriptor)
    otherwise: unknown
    sentence: 37c26f544f3d
    origin: reading
  - module: icc_profile
    entity: Presentation State
    usage: C
    required_if: present(top.RedPaletteColorLookupTableDescriptor)
    otherwise: unknown
    sentence: 25ffd2b66991
    origin: reading
  - module: specimen
    entity: Presentation State
    usage: U
  - module: sop_common
    entity: Presentation State
    usage: M
