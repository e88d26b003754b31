# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: XA/XRF Grayscale Softcopy Presentation State
table: A.33.6-1
section: A.33.6.3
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
  - module: enhanced_general_equipment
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
  - module: bitmap_display_shutter
    entity: Presentation State
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 96f21c34ac11
  - module: overlay_plane
    entity: Presentation State
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: b7e6b6a24d70
  - module: overlay_activation
    entity: Presentation State
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 201687bd6a84
  - module: displayed_area
    entity: Presentation State
    usage: M
  - module: graphic_annotation
    entity: Presentation State
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 9a1971bd149a
  - module: spatial_transformation
    entity: Presentation State
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 0a7946dcbc1f
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: b3064736b3fb
  - module: softcopy_voi_lut
    entity: Presentation State
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 19a67fd4dc7a
  - module: xa_xrf_presentation_state_mask
    entity: Presentation State
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 2c8bf13bf280
  - module: xa_xrf_presentation_state_shutter
    entity: Presentation State
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 96f21c34ac11
  - module: xa_xrf_presentation_state_presentation
    entity: Presentation State
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 9fbedd7c51ba
  - module: softcopy_presentation_lut
    entity: Presentation State
    usage: M
  - module: specimen
    entity: Presentation State
    usage: U
  - module: sop_common
    entity: Presentation State
    usage: M
