# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: VL Photographic Image
table: A.32.4-1
section: A.32.4.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_249f7d11-b77b-4754-8014-6e6dcabf16c1
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_e8a1e46e-2807-41a2-81a7-b4e216ba1ee7
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_8ccadb13-91a5-4e5f-86a9-06bf7c6089c7
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_9cc21b03-e2fa-46ec-a93e-1bae78adb941
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_eb5a03d5-01c8-49e1-8be0-41da58d82a0c
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_a86eda0e-aeec-42ce-8453-dbb1b2bc56db
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_2ff8787c-db81-4a4b-a94d-33ed26feb87f
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c4538603-6ab1-490b-b187-7cf928eb2e7c
  - module: vl_photographic_equipment
    entity: Equipment
    usage: U
    paragraph: para_83bf7420-58de-44b6-8770-205e958c9c40
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_b4314c15-f518-4f24-b919-d41b22b8f4c8
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_a58986b5-ceda-4fa6-a4e7-86fd131abd5b
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_b8b34240-e7ab-47ce-88ae-3fae8abe457b
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_074d95a5-297d-4cc2-8c58-c2cbce94535a
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_53e753bf-9703-4ee3-a1db-adb1305f7ac5
  - module: device
    entity: Image
    usage: U
    paragraph: para_0d76e93c-6a14-4f67-8e37-ae87469d386e
  - module: specimen
    entity: Image
    usage: C
    required_if: fact(subject_is_specimen)
    sentence: 9192789466c9
    paragraph: para_75d3ccda-bb08-4e61-b640-c2e3780017ae
  - module: vl_image
    entity: Image
    usage: M
    paragraph: para_d3201d87-fd42-4911-bf94-30a7239593f7
  - module: vl_photographic_acquisition
    entity: Image
    usage: U
    paragraph: para_c86ec1fb-27e4-46ce-a0cb-496cdd17c084
  - module: vl_photographic_geolocation
    entity: Image
    usage: U
    paragraph: para_11d7b075-c5c6-4660-8d17-0b8f3618789c
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_bc8e168e-14e8-447f-85f6-5ee2a819b3bd
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_64f0aad2-0f77-4cf1-85d6-21b5707f67ed
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_fe92f138-b354-4e01-8356-e467804fcded
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_8eda1291-caec-4399-a2de-5d62c0dbd3b4
