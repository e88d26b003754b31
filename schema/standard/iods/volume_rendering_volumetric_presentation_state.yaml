# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Volume Rendering Volumetric Presentation State
table: A.80.2.3-1
section: A.80.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_3fafb15e-d2d1-4928-8c14-fba817c59049
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_1d592c52-35c3-4b95-ae34-6eb7e186a699
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_eee52ab7-cd84-4696-bf49-58cf9a13ceda
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_11910bc0-3493-44c9-ad44-b752575b24fd
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_e6d657b7-55ea-45cc-8bb7-d23b51a4e401
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_5334b124-00c3-423a-a2b7-0d030c61270b
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_ce384d69-f63f-43ae-9af5-5cad276c531d
  - module: presentation_series
    entity: Series
    usage: M
    paragraph: para_9c6af8f1-f05f-4213-af62-ad9434fff987
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_4929fcce-66ab-47a7-ac44-fc3417a8bc66
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_9bc30b8e-62c8-4c02-bfc8-8b5de4ad9994
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_b3528ebe-22fe-4308-a695-e03c21bb8749
  - module: volumetric_presentation_state_identification
    entity: Presentation State
    usage: M
    paragraph: para_c73b2bc3-05fe-4ae6-9941-df9991a6dff4
  - module: volumetric_presentation_state_relationship
    entity: Presentation State
    usage: M
    paragraph: para_f3993a68-cc58-4430-9532-a1637624a4f4
  - module: volume_cropping
    entity: Presentation State
    usage: C
    required_if: GlobalCrop == "YES" or any(x.Crop == "YES" for x in VolumetricPresentationStateInputSequence)
    sentence: c880a8e3f1be
    origin: reading
    paragraph: para_782e5dcd-86dc-4757-8066-290d7549cca1
  - module: presentation_view_description
    entity: Presentation State
    usage: M
    paragraph: para_70896fa6-fd64-4ef5-aaf9-992881538b1c
  - module: volume_render_geometry
    entity: Presentation State
    usage: M
    paragraph: para_c41e8b65-40d0-4b0a-818c-9d7fdaae3db7
  - module: render_shading
    entity: Presentation State
    usage: U
    paragraph: para_75ee4637-2850-4d55-a528-27eac01d2b8a
  - module: render_display
    entity: Presentation State
    usage: M
    paragraph: para_f14f6eba-8e67-4458-a249-7039dd10d671
  - module: volumetric_graphic_annotation
    entity: Presentation State
    usage: U
    paragraph: para_8763f46a-bc78-41bb-883a-b28a590062fe
  - module: graphic_annotation
    entity: Presentation State
    usage: U
    paragraph: para_8dc1106a-9344-498e-9ffc-da8322588901
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: any(present(x.GraphicLayer) for x in GraphicAnnotationSequence) or any(present(x.GraphicLayer) for x in VolumetricAnnotationSequence) or any(present(x.GraphicLayer) for x in VolumetricPresentationInputAnnotationSequence)
    sentence: 9a05835fb9b1
    origin: reading
    paragraph: para_e561d70f-6183-404e-a715-15f2d6c0f7f3
  - module: graphic_group
    entity: Presentation State
    usage: U
    paragraph: para_d4c9f58d-2eaf-4886-8f75-4a3dede5efa4
  - module: presentation_animation
    entity: Presentation State
    usage: U
    paragraph: para_2ad8a918-7d9a-4839-bcc2-007a21bd4ea0
  - module: sop_common
    entity: Presentation State
    usage: M
    paragraph: para_0d868f94-916a-451f-a702-c1530dbf83a1
  - module: common_instance_reference
    entity: Presentation State
    usage: M
    paragraph: para_c1d97b34-d9f0-4a9f-a41e-fac05e5d646d
