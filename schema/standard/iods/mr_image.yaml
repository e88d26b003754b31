# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Image
table: A.4-1
section: A.4.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_846711a7-9d44-4d54-a5ea-9165d3b76d28
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_70c9634f-d101-4685-80d8-dfa4ed9324de
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_c5fb7a4f-2871-4485-a86d-f9fb036f445f
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_bf4da4e6-8caf-4fb9-b83a-32b487da11b0
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_6cca6669-c968-4051-af0f-3620ff9497fb
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_c89df97e-94a2-4e01-9503-59b441629668
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_4359fade-f13b-4357-8a27-e30638f6a0fb
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_88da47cc-34f8-46ec-9a22-0cb014063d8c
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_e7266e66-78e5-4c49-842e-3d3e0ecab53f
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_16cb8b45-5659-441a-9b76-a7867fb5a6ec
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_767c2fc7-07c9-4e5e-b32c-0422fac7b97e
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_72ae96bd-0947-49d9-b0bd-a21db81362b4
  - module: image_plane
    entity: Image
    usage: M
    paragraph: para_4544645f-98a6-4e3a-a68b-05b7c6e5937b
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_a43c35ae-22b2-404d-ac77-c1d005f69006
  - module: contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 760834c116c5
    paragraph: para_a407979f-34ea-4c7c-a2aa-3d18522f3948
  - module: device
    entity: Image
    usage: U
    paragraph: para_14c47ad0-25a2-4c5f-958c-3061114d423d
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_89c224da-291a-4485-bb3a-4451c484b4c5
  - module: mr_image
    entity: Image
    usage: M
    paragraph: para_a12c8e38-cb5f-4f91-a520-f665fcbae650
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_fdabf1f5-f0ce-4f1e-8eb9-5c1064b07b79
  - module: voi_lut
    entity: Image
    usage: U
    paragraph: para_bd577da0-601e-4c48-ac36-f66fb09226ee
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_4abd41d2-0bae-4899-804b-d87a39e5c454
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_a3da2499-c2b7-48b0-b20d-b98ca285d94d
