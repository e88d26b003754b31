# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Computed Radiography Image
table: A.2-1
section: A.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_bc79bc38-fded-4e83-b6cf-358317aeb7a2
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_834fae3d-253a-4360-9a6f-94aee097dc49
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_3afefb6d-8eb6-4cf9-92fa-c6cb50873da8
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_393f2483-ba32-4664-ab6c-30c0392cc918
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_c00649d9-1926-4bd8-8605-90e358146f75
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_17e3d9a6-d0c7-4756-9582-1eb16888a744
  - module: cr_series
    entity: Series
    usage: M
    paragraph: para_7e390a4d-c5fd-46f1-8e83-79fc72edc07e
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_f74f3bf3-db94-431e-987c-421ca1743d8a
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_02a38e1d-d322-4686-9342-039323a86f6d
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_d65836d7-57f9-460a-b6dc-7162e0d25146
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_5909a777-a45b-4d16-a16f-6c41a5ac1749
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_03db6e34-50ed-4c56-953d-9abbb7b3752d
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_5fa7ace6-ca0e-4c83-8612-4b97cdf3dcb5
  - module: contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 760834c116c5
    paragraph: para_941c1f1e-49cb-44ef-8b7d-5763953ab041
  - module: display_shutter
    entity: Image
    usage: U
    paragraph: para_051d483d-1cef-4f58-b728-5186848916ae
  - module: device
    entity: Image
    usage: U
    paragraph: para_9e7645e3-a0cc-4d61-ae20-1da01ffe6e31
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_f0e92fe2-8733-4658-9126-852b167b4089
  - module: cr_image
    entity: Image
    usage: M
    paragraph: para_207abe81-d5ba-4695-8b18-1c92a70f3cc5
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_d564e827-8274-47d3-b641-933aa4e9f2f9
  - module: modality_lut
    entity: Image
    usage: U
    paragraph: para_09e8b2e3-f555-40f9-85b5-98909e2e9249
  - module: voi_lut
    entity: Image
    usage: U
    paragraph: para_b33b14c6-87ae-479f-908a-eaf0884be908
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_522a9b46-2fc2-4482-b248-c43fe2208257
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_d015b873-dcd2-44f7-bb47-51903f0f3c55
