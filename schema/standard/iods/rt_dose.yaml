# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Dose
table: A.18.3-1
section: A.18.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_6d97e644-377b-4bc1-8047-650186c6a683
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_e0967d11-83e1-42e8-b0c9-2520181e254a
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_441d31a2-47b8-4d0c-bb36-b3d9762b05a2
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_93ade81d-da30-45d7-bb6e-ff8cbfd760be
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_6d013f24-0f7c-48ef-8eca-a1211496b4c7
  - module: rt_series
    entity: Series
    usage: M
    paragraph: para_c4e34293-00a3-48d3-97b4-b5a6db1b0540
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_83b1e902-8f83-49b5-a0cb-27c9a2edfcb8
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_5d29d6ac-63ea-4eeb-be4e-66ea9c68a48a
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_04d5ec96-1aad-4687-8c95-edcf3d156071
  - module: general_image
    entity: Dose
    usage: C
    required_if: present(PixelData) or fact(dose_is_grid)
    sentence: d22979a68d31
    origin: reading
    paragraph: para_db5fa12e-92b5-4ffa-9198-ee101d0e4523
  - module: image_plane
    entity: Dose
    usage: C
    required_if: present(PixelData) or fact(dose_is_grid)
    sentence: d22979a68d31
    origin: reading
    paragraph: para_67c0d49a-2ff5-4b20-9735-1de28be27e27
  - module: image_pixel
    entity: Dose
    usage: C
    required_if: present(PixelData) or fact(dose_is_grid)
    sentence: d22979a68d31
    origin: reading
    paragraph: para_4f86e774-d552-4e7b-bd76-87190b25d916
  - module: multi_frame
    entity: Dose
    usage: C
    required_if: present(PixelData) and NumberOfFrames > 1
    otherwise: allowed
    sentence: cd3b48b0cc0e
    origin: reading
    paragraph: para_c798d56a-a3d2-4099-9cc0-760a1f8c9ab9
  - module: rt_dose
    entity: Dose
    usage: M
    paragraph: para_89691f4b-53b1-49a7-bba9-0b6fcdfd3928
  - module: rt_dvh
    entity: Dose
    usage: U
    paragraph: para_72b7edfd-6833-47b4-bf3f-8b2fc59a6aef
  - module: sop_common
    entity: Dose
    usage: M
    paragraph: para_c779fe15-f6f6-4930-ad1a-b75f5546633a
  - module: common_instance_reference
    entity: Dose
    usage: U
    paragraph: para_f0c5be64-4678-4459-b5c3-6e3496173b94
  - module: frame_extraction
    entity: Dose
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_17addc2b-c4fc-4dba-b672-a02556a2844d
