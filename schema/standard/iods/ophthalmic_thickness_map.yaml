# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Thickness Map
table: A.67.3-1
section: A.67.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_e82aff46-d62a-4c15-99c0-1bb0c830957f
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_2c6d92c5-787d-444c-91f3-ab07d57cf9ba
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_58160374-b6af-4914-afec-6e6d8c88432d
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_7bee143b-50bc-48ec-baea-0bb9c7288592
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_555bd078-7197-4514-9c59-948bb4afdbed
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_509f00d0-61b2-4b24-94c6-b51c30c0a0bd
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_672255a2-4aef-4c41-97be-7f253eb7acb9
  - module: ophthalmic_thickness_map_series
    entity: Series
    usage: M
    paragraph: para_a97ddc82-3eda-4387-8d7a-520f1a85da3a
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_07ed5c0a-34ce-4d4f-9712-c7c6b460a327
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_828d4d00-eeea-46e2-99dc-2d5c8a1d427c
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_951daab9-e73b-4834-9582-639cff9dcfd4
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_d1911093-d940-4d08-8e37-e7200d4f216a
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_6cdead56-c5cc-463c-9eba-d6dcb50e63bb
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_7b6ac087-ca0b-4695-96d3-0e32f06eca1c
  - module: supplemental_palette_color_lookup_table
    entity: Image
    usage: C
    required_if: PixelPresentation == "COLOR"
    sentence: 1c629c5e4b49
    paragraph: para_8d6673e4-0b44-4ef7-9949-53a55cf6a974
  - module: bitmap_display_shutter
    entity: Image
    usage: C
    required_if: fact(image_has_shutter)
    sentence: 94146ef2a73b
    paragraph: para_0e49cbcb-baf9-4d8b-8ff3-934c354707eb
  - module: ophthalmic_thickness_map
    entity: Image
    usage: M
    paragraph: para_518b365e-af11-4f14-bbe5-ae819a56e934
  - module: ophthalmic_thickness_map_quality_rating
    entity: Image
    usage: C
    required_if: fact(quality_rated)
    sentence: ed2d23052367
    paragraph: para_9e1af042-93e8-48d9-b464-bc5061ac019c
  - module: ophthalmic_photography_acquisition_parameters
    entity: Image
    usage: M
    paragraph: para_c3d8a657-7b43-4575-937d-c421e5458516
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_57d05922-2055-44ee-bbff-43d73c494dbb
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_566072e4-ccea-4b8e-b07c-1fa3a75ab646
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_c9d44b82-f26c-4ec5-91ac-85b1720dd9e7
