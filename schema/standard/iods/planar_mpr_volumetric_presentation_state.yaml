# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Planar MPR Volumetric Presentation State
table: A.80.1-1
section: A.80.1.3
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
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: volumetric_presentation_state_identification
    entity: Presentation State
    usage: M
  - module: volumetric_presentation_state_relationship
    entity: Presentation State
    usage: M
  - module: volume_cropping
    entity: Presentation State
    usage: C
    required_if: GlobalCrop == "YES" or any(x.Crop == "YES" for x in VolumetricPresentationStateInputSequence)
    sentence: c880a8e3f1be
    origin: reading
  - module: presentation_view_description
    entity: Presentation State
    usage: M
  - module: multi_planar_reconstruction_geometry
    entity: Presentation State
    usage: M
  - module: mpr_volumetric_presentation_state_display
    entity: Presentation State
    usage: M
  - module: volumetric_graphic_annotation
    entity: Presentation State
    usage: U
  - module: graphic_annotation
    entity: Presentation State
    usage: U
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: any(present(x.GraphicLayer) for x in GraphicAnnotationSequence) or any(present(x.GraphicLayer) for x in VolumetricAnnotationSequence) or any(present(x.GraphicLayer) for x in VolumetricPresentationInputAnnotationSequence)
    sentence: 919310fc7c14
    origin: reading
  - module: graphic_group
    entity: Presentation State
    usage: U
  - module: presentation_animation
    entity: Presentation State
    usage: U
  - module: sop_common
    entity: Presentation State
    usage: M
  - module: common_instance_reference
    entity: Presentation State
    usage: M
