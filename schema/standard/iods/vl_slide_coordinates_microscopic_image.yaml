# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: VL Slide-Coordinates Microscopic Image
table: A.32.1-3
section: A.32.3.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_942a531d-6718-4b10-ad0d-7887613c02eb
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_174fd25f-8dd8-4567-a398-a9cd857eb5f4
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_11237ebc-ec78-4b79-a0cf-9f8e45089903
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_cf084ceb-2cd6-4cf0-914c-10e3cd8819b5
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_ce8557aa-ecf7-43d9-9612-9f40c589da63
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_ebee9e72-d4fd-4c99-a997-8f1ef8c5cd3c
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_541b878f-8450-4a38-a537-935485fa9b2a
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_fa9631cf-0161-4b7c-8db6-f64256117bb2
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_ae017102-0b69-4028-98cc-4fd4980dc5a1
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_35cdadd7-e9ff-4a06-9973-c675f60f9f65
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_5d7ce07c-09b4-4e78-8388-8afb7d6ce57e
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_8caeabcf-4c8d-4044-8f3c-7539d743d6a5
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_85cb2819-872c-45a0-a722-5ba7e81e2d92
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_6df8dd24-f90a-4631-9dac-c84fc1509935
  - module: device
    entity: Image
    usage: U
    paragraph: para_8d8942f8-6720-4604-8f14-72a9085f8fed
  - module: specimen
    entity: Image
    usage: M
    paragraph: para_2f38dbec-dbea-45f6-8089-ef1ccc30f16e
  - module: vl_image
    entity: Image
    usage: M
    paragraph: para_78219f0e-42e3-4449-8287-dcc5336f3f74
  - module: slide_coordinates
    entity: Image
    usage: M
    paragraph: para_771c46d1-7b4b-4762-9590-a0d7014ba98b
  - module: optical_path
    entity: Image
    usage: U
    paragraph: para_2fb22b80-3874-4302-9906-1782c6927b70
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_83bac86c-4236-45a8-81fe-58886b561494
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_93d099dd-b8cc-4335-bfeb-e03a24dbb3a5
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_266fb523-6d32-4457-8480-288778e78f51
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_34552e90-4be5-4dfc-87ce-fcc95699e844
