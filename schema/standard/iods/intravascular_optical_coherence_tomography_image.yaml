# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intravascular Optical Coherence Tomography Image
table: A.66.3-1
section: A.66.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_d4b03741-1864-4dca-b55a-6ebc776c7da0
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_3779fa06-c0d9-4128-8a2c-c14b327f0f83
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_ebfbf4b3-33bf-44b0-9b0a-0baeb1e6f1ea
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_f878bcb7-465a-463c-9f17-5bc35c79d0fa
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_9a2bb01f-5a13-42ea-8066-f895da530017
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_b22485ca-cfce-4000-95d5-edb5201d6d3a
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_611b21b7-1aef-472d-8050-d7a6fbee3fa6
  - module: intravascular_oct_series
    entity: Series
    usage: M
    paragraph: para_445f1a77-025b-47dd-9c2b-f565f0f8359a
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_19c827f3-70f0-46b5-b9f0-570938fb493e
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_8922a556-c4b7-4094-a469-7ea1056b3c79
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_294772cb-422d-4d12-9605-c28fb1c9e613
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_6a579902-bf37-40f1-9b61-13320148f1ad
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_de088509-892a-47a8-b8e2-51c2be95132a
  - module: supplemental_palette_color_lookup_table
    entity: Image
    usage: C
    required_if: top.PixelPresentation == "COLOR"
    sentence: 1e15c429932c
    paragraph: para_360a0fa0-7697-4065-a1aa-66f39bcde379
  - module: enhanced_contrast_bolus
    entity: Image
    usage: M
    paragraph: para_2601d107-ddf2-43c8-9f40-6a245c134368
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_8b50825b-2ebd-4791-a01b-07fd882412e0
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_6f9a3605-0625-4c94-b143-638d456df089
  - module: device
    entity: Image
    usage: U
    paragraph: para_9c94f513-a75b-4257-896a-01156a03a6dd
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_72cd9ccc-5777-4c19-9d9e-611489405cac
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 3cbacba813c1
    paragraph: para_56331634-4036-4475-9bc4-00b8578c2713
  - module: intravascular_oct_image
    entity: Image
    usage: M
    paragraph: para_da545a73-824b-4582-a302-6f1a28861186
  - module: intravascular_oct_acquisition_parameters
    entity: Image
    usage: M
    paragraph: para_67600e31-438d-4bf3-860c-99ca56460a1b
  - module: intravascular_oct_processing_parameters
    entity: Image
    usage: C
    required_if: PresentationIntentType == "FOR PROCESSING"
    sentence: 55dd424d78fb
    paragraph: para_ec25c211-f3cc-47e5-b13f-b012d751840d
  - module: intravascular_image_acquisition_parameters
    entity: Image
    usage: M
    paragraph: para_4bd76f80-4da5-4804-955b-57187c214e50
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_62c236af-49e6-4dfe-bfd3-5699ea61744e
  - module: common_instance_reference
    entity: Image
    usage: M
    paragraph: para_1e5269c6-2dbf-418e-909e-9ff320068db5
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_628b58a6-e8df-4901-b29f-b8187b305f68
groups_table: A.66.4.3-1
groups:
  - macro: pixel_measures
    usage: C
    required_if: PresentationIntentType == "FOR PRESENTATION"
    otherwise: unknown
    sentence: b784279701c0
    paragraph: para_4b90394b-3693-4197-b8c8-659b9d686326
  - macro: frame_content
    usage: M
    side: per_frame
    paragraph: para_194142a7-7a19-457c-ad92-431463fedbcf
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
    paragraph: para_24899c5d-c3de-417e-9a33-2f239a046769
  - macro: frame_anatomy
    usage: M
    paragraph: para_344910e1-a609-499d-9ecb-1779d296855b
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: CardiacSynchronizationTechnique != "NONE"
    otherwise: allowed
    sentence: 1122d8785f26
    paragraph: para_41c19cae-1cf6-4597-945e-a4b67f0debe0
  - macro: frame_voi_lut
    usage: U
    paragraph: para_609d430c-f910-4776-a815-efc53366e806
  - macro: pixel_intensity_relationship_lut
    usage: C
    required_if: PixelIntensityRelationship == "LOG"
    otherwise: allowed
    sentence: 7b059b09efba
    paragraph: para_73f29385-ff35-4c2c-912a-c97db235aeb1
  - macro: intravascular_oct_frame_type
    usage: M
    paragraph: para_45357a0d-4e53-4c33-bd8f-b0c274458336
  - macro: intravascular_frame_content
    usage: C
    required_if: top.IVUSAcquisition == "MEASURED" or top.PresentationIntentType == "FOR PRESENTATION"
    otherwise: unknown
    sentence: 8f73a191f2ab
    origin: reading
    paragraph: para_1f98ec40-5e74-4da3-90ad-a0492857e5d3
  - macro: intravascular_oct_frame_content
    usage: C
    required_if: PresentationIntentType == "FOR PROCESSING"
    otherwise: unknown
    sentence: 17de05ad4e1d
    paragraph: para_681c0ba9-8a0d-40a0-904e-2942cac783f7
