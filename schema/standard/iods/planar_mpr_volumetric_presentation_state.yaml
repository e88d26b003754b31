# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Planar MPR Volumetric Presentation State
table: A.80.1-1
section: A.80.1.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_d4579293-b4d0-44c7-b807-21a5438a7e66
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_55637d75-d950-44ae-aea6-b249d016513f
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_4d102e2b-273f-4736-a37e-d6aa09a910f5
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_3d1afdfa-589e-432f-bde1-d756d19f9227
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_6f2c74b1-1160-4828-a7e4-8477243855e4
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_876d81ed-f744-486a-ab22-b0b9be31234c
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_1162bd6c-140f-4fa1-9579-d88e04ad6f1a
  - module: presentation_series
    entity: Series
    usage: M
    paragraph: para_cdfd5dd5-86bd-4c92-bbd9-5cdab5c6f80f
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_2d0dba64-af56-415e-b2e2-48b8f18ba97a
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a39ddeb9-c221-4a84-94da-54d912c09a48
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_aca7aefc-e31c-4bef-acc9-ce4c96ecc83b
  - module: volumetric_presentation_state_identification
    entity: Presentation State
    usage: M
    paragraph: para_31138cad-df84-49cc-87eb-2917df56f4c8
  - module: volumetric_presentation_state_relationship
    entity: Presentation State
    usage: M
    paragraph: para_47b1d800-c2ee-44f8-920b-bef13f96cc41
  - module: volume_cropping
    entity: Presentation State
    usage: C
    required_if: GlobalCrop == "YES" or any(x.Crop == "YES" for x in VolumetricPresentationStateInputSequence)
    sentence: c880a8e3f1be
    origin: reading
    paragraph: para_e88fba8d-abb2-4a79-8df2-1405604f9581
  - module: presentation_view_description
    entity: Presentation State
    usage: M
    paragraph: para_2ca0accf-b18f-4783-85e6-8805c9d74f0a
  - module: multi_planar_reconstruction_geometry
    entity: Presentation State
    usage: M
    paragraph: para_2924fbdd-d7cb-4df2-9b84-6ed4774f1389
  - module: mpr_volumetric_presentation_state_display
    entity: Presentation State
    usage: M
    paragraph: para_350cbf0f-55c5-4233-bf47-68622b94f8e3
  - module: volumetric_graphic_annotation
    entity: Presentation State
    usage: U
    paragraph: para_54eb447b-4c72-4ee4-99f2-0e7329799001
  - module: graphic_annotation
    entity: Presentation State
    usage: U
    paragraph: para_5599f7ca-3a7c-4f13-947b-cabc290cfc9e
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: any(present(x.GraphicLayer) for x in GraphicAnnotationSequence) or any(present(x.GraphicLayer) for x in VolumetricAnnotationSequence) or any(present(x.GraphicLayer) for x in VolumetricPresentationInputAnnotationSequence)
    sentence: 919310fc7c14
    origin: reading
    paragraph: para_88824b1b-f8ac-4480-aef3-8dc2799540cc
  - module: graphic_group
    entity: Presentation State
    usage: U
    paragraph: para_f46cd52b-71c4-4de1-ab30-a3990e454d96
  - module: presentation_animation
    entity: Presentation State
    usage: U
    paragraph: para_4e7de060-882d-4779-8a05-da4f98759875
  - module: sop_common
    entity: Presentation State
    usage: M
    paragraph: para_9ed3af9b-3363-4cfe-bc8d-f16751f0fde6
  - module: common_instance_reference
    entity: Presentation State
    usage: M
    paragraph: para_3b1673bc-b8cb-4242-92a0-111c0c96a7a3
